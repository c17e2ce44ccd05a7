#include "coloring/formats/tables/edge_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "coloring/formats/tables/cell_kinds.hpp"

namespace nfold::coloring {
namespace {

std::vector<Vertex> count_ends(const Listing& listing) {
  std::vector<Vertex> counts(listing.names.size());
  for (const auto& [first, second] : listing.edges) {
    ++counts[first];
    ++counts[second];
  }
  return counts;
}

// How the names with edges are written.
struct Habits {
  Habits(const VertexNames& names, const std::vector<Vertex>& ends) {
    for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
      if (ends[vertex] == 0) continue;
      const std::string name = names[vertex];
      are_numbers = are_numbers && is_number(name);
      has_marks = has_marks || has_mark(name);
      most_spaces = std::max(most_spaces, std::ranges::count(name, ' '));
    }
  }

  static bool has_mark(std::string_view name) { return name.find_first_of(",;:\t") != name.npos; }

  [[nodiscard]] bool admit(const std::string& name, const VertexNames& names) const {
    const auto words = base::split_words(name);
    const auto is_vertex = [&](std::string_view word) { return names.find(word).has_value(); };
    const bool is_edge = words.size() == 2 && std::ranges::all_of(words, is_vertex);
    const bool is_total = !words.empty() && (base::equals_ignoring_case(words[0], "total") ||
                                             base::equals_ignoring_case(name, "sum"));
    return !is_edge && !is_total && (!are_numbers || is_number(name)) &&
           (has_marks || !has_mark(name)) && std::ranges::count(name, ' ') <= most_spaces + 1;
  }

  bool are_numbers = true;
  bool has_marks = false;
  std::ptrdiff_t most_spaces = 0;
};

bool lists_every_pair(const Listing& listing) {
  const std::size_t count = listing.names.size();
  const std::size_t rows = listing.edges.size();
  // A smaller complete graph may well be meant as one.
  constexpr std::size_t kLeastForHalf = 5;
  const bool is_half = rows == count * (count - 1) / 2 || rows == count * (count + 1) / 2;
  if (rows != count * count && rows != count * (count - 1) &&
      !(is_half && count >= kLeastForHalf)) {
    return false;
  }
  const auto pairs = Graph(listing.names.size(), listing.edges).edge_count();
  return std::cmp_equal(pairs, count * (count - 1) / 2);
}

}  // namespace

std::string find_mark_for_nothing(const Listing& listing) {
  for (const char* mark : {"NA", "N/A", "n/a", "#N/A", "nan", "NaN", "None", "none", "NULL", "-"}) {
    const auto vertex = listing.names.find(mark);
    if (!vertex) continue;
    const std::vector<Vertex> ends = count_ends(listing);
    const auto speaks_against = [&](const Edge& edge) {
      return edge.first == vertex || (edge.second == vertex && ends[edge.first] > 1);
    };
    if (ends[*vertex] > 0 && std::ranges::none_of(listing.edges, speaks_against)) return mark;
  }
  return {};
}

void check_lone_names(const Body& body, bool is_literal, EdgeRows& rows) {
  const base::Input& input = body.table->input;
  Listing& listing = rows.listing;
  if (listing.names.size() == 0) throw input.empty_error("edges below the header");
  if (rows.lone.empty()) return;
  const auto refusal = [&](const EdgeRows::Lone& row, std::string_view advice) {
    return input.error(row.line, fmt::format("found {}; expected an edge: two vertex names{}",
                                             base::quote(listing.names[row.vertex]), advice));
  };
  if (listing.edges.empty()) {
    const bool is_tuple = listing.names[0].find_first_of("([") == 0;
    throw refusal(rows.lone[0], is_tuple ? " without brackets around them" : "");
  }
  if (!is_literal || !body.table->is_delimited()) {
    const std::vector<Vertex> ends = count_ends(listing);
    const Habits habits(listing.names, ends);
    for (const EdgeRows::Lone& row : rows.lone) {
      if (!body.table->is_delimited() && ends[row.vertex] > 0) throw refusal(row, "");
      if (ends[row.vertex] > 0 || habits.admit(listing.names[row.vertex], listing.names)) continue;
      throw refusal(row, ", or one like the others (put # before a remark)");
    }
  }
  listing.warnings.push_back(
      {fmt::format("{}:{}: a row with one name is a vertex of its own, as {} here ({} in all)",
                   input.name(), rows.lone[0].line, base::quote(listing.names[rows.lone[0].vertex]),
                   base::counted(rows.lone.size(), "such row")),
       true});
}

void warn_of_a_word_among_numbers(const base::Input& input, Listing& listing) {
  constexpr Vertex kLeastNumbers = 4;
  const VertexNames& names = listing.names;
  if (names.size() <= kLeastNumbers || names.are_numbers()) return;
  std::optional<Vertex> word;
  for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
    if (is_number(names[vertex])) continue;
    if (word) return;
    word = vertex;
  }
  if (!word) return;
  listing.warnings.push_back(
      {fmt::format("{}: {} was read as a vertex, though all others are numbers", input.name(),
                   base::quote(names[*word]))});
}

void refuse_second_header(const Body& body, ColumnPair ends) {
  const std::span<const SampleRow> rows = body.rows();
  const auto numbers_in = [&](const SampleRow& row) {
    return (is_number(cell_at(row, ends.first)) ? 1 : 0) +
           (is_number(cell_at(row, ends.second)) ? 1 : 0);
  };
  const auto has_numbers = [&](const SampleRow& row) { return numbers_in(row) == 2; };
  if (body.header_line == 0 || rows.size() < 3 || numbers_in(rows[0]) > 0 ||
      !std::ranges::all_of(rows.subspan(1), has_numbers)) {
    return;
  }
  throw body.table->input.error(
      rows[0].line, "this looks like a second header, above numbered vertices; put # before it");
}

void drop_weightless_pairs(const Table& table, EdgeRows& rows) {
  if (rows.weightless.empty()) return;
  Listing& listing = rows.listing;
  const std::string count = base::counted(rows.weightless.size(), "row");
  if (!lists_every_pair(listing)) {
    listing.warnings.push_back(
        {fmt::format("{}: each row is an edge, whatever its value; that includes {} with 0",
                     table.input.name(), count),
         true});
    return;
  }
  for (const std::size_t edge : rows.weightless) listing.edges[edge].first = kNoVertex;
  std::erase_if(listing.edges, [](const Edge& edge) { return edge.first == kNoVertex; });
  listing.warnings.push_back(
      {fmt::format("{}: every pair has a row, so the value 0 was read as no edge, in {}; if these "
                   "are edges, give --format {}",
                   table.input.name(), count, table.edge_format())});
}

}  // namespace nfold::coloring
