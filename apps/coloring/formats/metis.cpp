// METIS: `N M [fmt [ncon]]`, and then a line for each vertex that lists its neighbors from 1. An
// empty line is an isolated vertex, and `%` starts a comment.

#include <fmt/core.h>

#include <algorithm>

#include "base/core/index_table.hpp"
#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;
using base::take_word;

constexpr std::string_view kHeader = "'N M [fmt [ncon]]', for N vertices and M edges";

struct MetisHeader {
  std::string_view vertices;
  std::int64_t edges;
  std::int64_t vertex_weights;  // The numbers that open each line.
  bool edge_weights;            // One follows each neighbor.
};

bool is_metis_comment(std::string_view line) {
  return base::trim(line).starts_with('%');
}

bool is_natural(std::string_view word) {
  return !word.empty() && std::ranges::all_of(word, base::is_digit);
}

std::optional<MetisHeader> read_metis_header(Lines& lines) {
  do {
    if (!lines.next_filled()) return std::nullopt;
  } while (is_metis_comment(lines.line()));
  const auto words = base::split_words(lines.line());
  if (words.size() < 2 || words.size() > 4 || !std::ranges::all_of(words, is_natural)) return {};
  const std::string_view flags = words.size() > 2 ? words[2] : "0";
  const auto edges = base::parse_integer(words[1]);
  const auto weights = words.size() > 3 ? base::parse_integer(words[3]) : 1;
  if (flags.size() > 3 || flags.find_first_not_of("01") != std::string_view::npos) return {};
  if (!edges || !weights || *weights > base::kMostDeclaredItems) return {};
  const auto has = [&](std::size_t place) {
    return place < flags.size() && flags[flags.size() - 1 - place] == '1';
  };
  const std::int64_t constraints = std::max<std::int64_t>(*weights, 1);  // 0 stands for 1.
  return MetisHeader{words[0], *edges, (has(2) ? 1 : 0) + (has(1) ? constraints : 0), has(0)};
}

// Calls `visit` on each neighbor's word. False if it refuses one, or if a weight is missing.
template <typename Visit>
bool for_each_neighbor(std::string_view line, const MetisHeader& header, Visit visit) {
  if (base::trim(line).empty()) return true;
  for (std::int64_t index = 0; index < header.vertex_weights; ++index) {
    if (take_word(line).empty()) return false;
  }
  for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
    if (!visit(word) || (header.edge_weights && take_word(line).empty())) return false;
  }
  return true;
}

// Counts the arcs, and sums their hashes so that an arc and its reverse cancel.
struct Balance {
  void add(std::uint64_t from, std::uint64_t to) {
    const auto hash = [](auto first, auto second) {
      return base::mix_hash(base::mix_hash(0, first), second);
    };
    sum += hash(from, to) - hash(to, from);
    arcs += from == to ? 0 : 1;
  }
  [[nodiscard]] bool has_edges(std::int64_t edges) const {
    return arcs % 2 == 0 && arcs / 2 == edges;
  }

  std::uint64_t sum = 0;
  std::int64_t arcs = 0;
};

// A line too many or too few shifts all that follow, and shows as an edge with only one direction.
void check_symmetry(const base::Input& input, std::vector<Edge>& arcs) {
  std::ranges::sort(arcs);
  for (const auto& [from, to] : arcs) {
    if (std::ranges::binary_search(arcs, Edge{to, from})) continue;
    throw input.error(fmt::format(
        "vertex {0} lists {1}, but {1} does not list {0}; expected each edge on the lines of both "
        "its ends, and an empty line only for an isolated vertex",
        from + 1, to + 1));
  }
}

bool has_metis_name(const base::Input& input) {
  const std::string extension = base::extension_of(input.name());
  return extension == ".graph" || extension == ".metis";
}

// Whether the lines below the header differ in length, or are as many as the vertices and name no
// other.
bool is_unlike_edge_list(Lines lines, std::int64_t count) {
  std::size_t width = 0;
  std::int64_t rows = 0;
  bool in_range = true;
  while (lines.next_filled()) {
    if (is_metis_comment(lines.line()) || lines.line().starts_with('#')) continue;
    std::string_view rest = lines.line().substr(0, lines.line().find_first_of("#{"));
    std::size_t words = 0;
    for (auto word = take_word(rest); !word.empty(); word = take_word(rest), ++words) {
      const std::int64_t neighbor = base::parse_integer(word).value_or(0);
      in_range = in_range && neighbor >= 1 && neighbor <= count;
    }
    if (words == 1 || (rows++ > 0 && words != width)) return true;
    width = words;
  }
  return in_range && rows == count;
}

}  // namespace

bool is_metis(const base::Input& input) {
  Lines lines(input);
  const auto header = read_metis_header(lines);
  if (!header) return false;
  const std::int64_t count = base::parse_integer(header->vertices).value_or(0);
  if (has_metis_name(input) && is_unlike_edge_list(lines, count)) return true;
  std::int64_t vertex = 0;
  Balance balance;
  const auto add = [&](std::string_view word) {
    const std::int64_t neighbor = base::parse_integer(word).value_or(0);
    balance.add(vertex, neighbor);
    return vertex <= count && neighbor >= 1 && neighbor <= count && neighbor != vertex;
  };
  while (lines.next()) {
    if (is_metis_comment(lines.line())) continue;
    ++vertex;
    if (!for_each_neighbor(lines.line(), *header, add)) return false;
  }
  // Lines are not symmetric by chance, so a wrong number of edges is only a fault of the header.
  if (balance.arcs > 0) return balance.sum == 0;
  // Without its empty lines, a graph with no edges is the edge from N to 0.
  return header->edges == 0 && count > 1 && vertex >= count;
}

Listing read_metis(const base::Input& input) {
  Lines lines(input);
  const auto header = read_metis_header(lines);
  if (!header) throw lines.unexpected(lines.line(), kHeader);
  const Lines header_line = lines;
  const Vertex count = parse_vertex_count(lines, header->vertices);
  Listing listing{"METIS", VertexNames::numbered(count)};
  Balance balance;
  Vertex vertex = 0;
  const auto add = [&](std::string_view word) {
    balance.add(vertex,
                listing.edges.emplace_back(vertex, parse_vertex(lines, word, count)).second);
    return true;
  };
  while (lines.next()) {
    if (is_metis_comment(lines.line())) continue;
    if (vertex == count) {
      if (base::trim(lines.line()).empty()) continue;
      throw lines.unexpected(lines.line(),
                             fmt::format("only {} lines, one for each vertex", count));
    }
    if (!for_each_neighbor(lines.line(), *header, add)) {
      throw lines.unexpected(lines.line(), "the weights that the header's third number promises");
    }
    ++vertex;
  }
  if (balance.sum != 0) check_symmetry(input, listing.edges);
  if (!balance.has_edges(header->edges)) {
    throw header_line.error(fmt::format("found {} in all; expected two for each of {}",
                                        base::counted(balance.arcs, "neighbor"),
                                        base::counted(header->edges, "edge")));
  }
  std::erase_if(listing.edges, [](const Edge& arc) { return arc.first < arc.second; });
  return listing;
}

}  // namespace nfold::coloring
