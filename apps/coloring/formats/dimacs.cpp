// DIMACS .col and PACE .gr: `c` comments, a line `p KIND N M`, and edges among the vertices 1..N.
// DIMACS writes an edge as `e U V`, PACE as `U V`, and binary DIMACS as a bit of a triangle.

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "coloring/formats/number_pair.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;
using base::take_word;

constexpr std::array<std::string_view, 3> kDimacsKinds{"edge", "edges", "col"};
// PACE's word changes with each year's problem, so any is taken but those of other objects.
constexpr std::array<std::string_view, 5> kOtherKinds{"cnf", "wcnf", "sat", "hs", "htd"};
constexpr std::string_view kProblemLine = "'p edge N M', for N vertices and M edges";

bool is_comment(std::string_view line) {
  return base::to_lower(line.front()) == 'c' || line.front() == '#' || line.front() == '%';
}

bool is_letter(std::string_view word, char letter) {
  return word.size() == 1 && base::to_lower(word.front()) == letter;
}

struct Header {
  bool pace;
  Vertex vertices;
  std::int64_t edges;
};

Header read_header(Lines& lines) {
  do {
    if (!lines.next_filled()) throw lines.input().empty_error(kProblemLine);
  } while (is_comment(lines.line()));
  const auto words = base::split_words(lines.line());
  if (words.size() != 4 || !is_letter(words[0], 'p')) {
    throw lines.unexpected(lines.line(), kProblemLine);
  }
  const std::string kind = base::to_lower(words[1]);
  const bool pace = std::ranges::count(kDimacsKinds, kind) == 0;
  if (!base::is_alphabetic(kind[0]) || std::ranges::count(kOtherKinds, kind) > 0) {
    throw lines.unexpected(lines.line(), kProblemLine);
  }
  const Vertex vertices = parse_vertex_count(lines, words[2]);
  const std::int64_t edges = base::parse_integer(words[3]).value_or(-1);
  if (edges < 0) throw lines.unexpected(lines.line(), kProblemLine);
  return {pace, vertices, edges};
}

// One number may follow an edge: its weight.
void check_line_end(const Lines& lines, std::string_view rest) {
  std::string_view word = take_word(rest);
  if (!word.empty() && word.find_first_not_of("0123456789+-.eE") == std::string_view::npos) {
    word = take_word(rest);
  }
  if (!word.empty() && !is_comment(word)) {
    throw lines.unexpected(lines.line(), "one edge on a line");
  }
}

std::optional<Edge> plain_edge(std::string_view line, const Header& header) {
  if (!header.pace && !line.starts_with("e ")) return std::nullopt;
  const auto pair = parse_number_pair(line.substr(header.pace ? 0 : 2));
  // A zero wraps around.
  if (!pair || std::max(pair->first - 1, pair->second - 1) >= header.vertices) return std::nullopt;
  return Edge{pair->first - 1, pair->second - 1};
}

// The `c` and `p` lines, whose length the first line gives.
std::string_view binary_preamble(std::string_view bytes) {
  constexpr std::size_t kLongestLength = 12;
  const std::size_t line_end = bytes.substr(0, kLongestLength).find('\n');
  if (line_end == std::string_view::npos) return {};
  const auto length = base::parse_integer(base::trim(bytes.substr(0, line_end)));
  return length > 0 ? bytes.substr(line_end + 1, *length) : std::string_view();
}

}  // namespace

Listing read_dimacs(const base::Input& input) {
  Lines lines(input);
  const Header header = read_header(lines);
  Listing listing{header.pace ? "PACE" : "DIMACS", VertexNames::numbered(header.vertices)};
  listing.edges.reserve(std::min<std::size_t>(header.edges, lines.rest().size() / 4));
  while (lines.next()) {
    if (const auto edge = plain_edge(lines.line(), header)) {
      listing.edges.push_back(*edge);
      continue;
    }
    std::string_view rest = lines.line();
    std::string_view word = take_word(rest);
    // An `n` line gives a vertex a weight. Ctrl-Z ends old DOS files.
    if (word.empty() || is_comment(word) || is_letter(word, 'n') || word == "\x1a") continue;
    if (is_letter(word, 'e')) {
      word = take_word(rest);
    } else if (!header.pace) {
      throw lines.unexpected(lines.line(), "an edge 'e U V' or a comment 'c ...'");
    }
    const Vertex first = parse_vertex(lines, word, header.vertices);
    listing.edges.emplace_back(first, parse_vertex(lines, take_word(rest), header.vertices));
    if (!rest.empty()) check_line_end(lines, rest);
  }
  // Published files count each edge twice, or list it twice.
  const std::int64_t listed = std::ssize(listing.edges);
  if (listed < header.edges && 2 * listed != header.edges) {
    warn_of_edge_count(input, header.edges, listing);
  }
  return listing;
}

bool is_binary_dimacs(std::string_view bytes) {
  const std::string_view preamble = binary_preamble(bytes);
  return preamble.starts_with("p ") || preamble.find("\np ") != std::string_view::npos;
}

Listing read_binary_dimacs(const std::string& name, std::string_view bytes) {
  const std::string_view preamble = binary_preamble(bytes);
  // The line end keeps the file's own line numbers.
  const base::Input text(name, "\n" + std::string(preamble));
  Lines lines(text);
  const Vertex count = read_header(lines).vertices;
  std::string_view rows = bytes.substr(preamble.data() + preamble.size() - bytes.data());
  const std::size_t full = count / 8;
  const std::size_t needed = count + 4 * full * (full - 1) + full * (count % 8);
  if (rows.size() < needed || !base::trim(rows.substr(needed)).empty()) {
    throw text.error(fmt::format("found {} after the preamble; expected {} for {}",
                                 base::counted(rows.size(), "byte"), needed,
                                 base::counted(count, "vertex", "vertices")));
  }
  Listing listing{"binary DIMACS", VertexNames::numbered(count)};
  for (Vertex row = 0; row < count; rows.remove_prefix(row++ / 8 + 1)) {
    base::heed_reading_limits();
    for (Vertex column = 0; column <= row; ++column) {
      const auto byte = static_cast<unsigned char>(rows[column / 8]);
      if ((byte & (0x80U >> column % 8)) != 0) listing.edges.emplace_back(row, column);
    }
  }
  return listing;
}

}  // namespace nfold::coloring
