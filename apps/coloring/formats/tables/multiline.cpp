// NetworkX's multiline adjacency lists: a line with a vertex and a count, and then so many lines,
// each with a neighbor and perhaps its edge's attributes.

#include <fmt/core.h>

#include <algorithm>

#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

std::optional<std::int64_t> count_of(Cells cells) {
  const auto count = cells.size() == 2 ? base::parse_integer(cells[1]) : std::nullopt;
  return count >= 0 ? count : std::nullopt;
}

bool is_neighbor(Cells cells) {
  return cells.size() == 1 || (cells.size() == 2 && is_attributes(cells[1]));
}

// Plain lists can follow the counts by chance, but start only one row with each name.
bool fits(const Table& table) {
  std::int64_t due = 0;
  bool has_neighbors = false;
  bool has_attributes = false;
  std::vector<std::string_view> names;
  for (const SampleRow& row : table.sample.rows) {
    const std::vector<std::string_view> cells(row.cells.begin(), row.cells.end());
    has_attributes = has_attributes || (cells.size() == 2 && is_attributes(cells[1]));
    if (due > 0 ? !is_neighbor(cells) : !count_of(cells)) return has_neighbors && has_attributes;
    has_neighbors = has_neighbors || due > 0;
    due = due > 0 ? due - 1 : *count_of(cells);
    names.push_back(cells[0]);
  }
  if (!has_neighbors) return due == 0 && declares_adjacency(table);
  return has_attributes || (count_distinct(names) < names.size() && (due == 0 || !table.is_whole));
}

Listing read_multiline(const Table& table) {
  DeclaredNodes nodes(table.input, "multiline adjacency lists");
  Rows rows = Body(table, 0, false).cursor();
  const base::Lines& lines = rows.lines();
  while (rows.next()) {
    const Cells head = rows.split();
    const auto count = count_of(head);
    if (!count) {
      throw lines.unexpected(lines.line(),
                             "a vertex and its count, as in multiline adjacency lists");
    }
    const std::string name(head[0]);
    nodes.add_node(name, lines.line());
    for (std::int64_t index = 0; index < *count; ++index) {
      const Cells cells = rows.next() ? rows.split() : Cells();
      if (!is_neighbor(cells)) {
        throw lines.unexpected(cells.empty() ? "" : lines.line(),
                               fmt::format("neighbor {} of {} in the adjacency list of {}",
                                           index + 1, *count, base::quote(name)));
      }
      nodes.add_edge(name, cells[0], lines.line());
    }
  }
  Listing listing = std::move(nodes).finish();
  listing.inspection.format = "adjlist";
  return listing;
}

}  // namespace

std::optional<Reading> multiline_reading(const Table& table) {
  if (!fits(table)) return std::nullopt;
  return Reading{{"multiline adjacency lists", "--format adjlist"},
                 [&table] { return read_multiline(table); }};
}

}  // namespace nfold::coloring
