#include "coloring/formats/tables/enrolment_grid.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "coloring/formats/tables/enrolment_rows.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/matrix_rows.hpp"

namespace nfold::coloring {
namespace {

Listing read_mark_grid(const Body& body, const MarkGrid& grid) {
  const base::Input& input = body.table->input;
  Listing listing{grid.rows_are_items ? "enrolment grid: a row for each item"
                                      : "enrolment grid: a column for each item",
                  VertexNames()};
  VertexNames sharers;
  VertexNames& across = grid.rows_are_items ? sharers : listing.names;
  VertexNames& down = grid.rows_are_items ? listing.names : sharers;
  for (const std::size_t column : grid.marks) {
    const Vertex next = across.size();
    if (!body.heading(column).empty() && across.add(body.heading(column)) == next) continue;
    throw input.error(body.header_line,
                      fmt::format("expected a heading of its own for column {}", column + 1));
  }
  std::vector<Edge> enrolments;
  for (Rows rows = body.cursor(); rows.next();) {
    const Cells cells = rows.split();
    const base::Lines& lines = rows.lines();
    const std::string_view label = cell_at(cells, grid.labels);
    if (is_total_heading(label)) continue;
    const bool is_cut = !body.table->is_delimited() && cells.size() < body.headings.size();
    const Vertex row = down.size();
    if (label.empty() || down.add(label) != row || is_cut || cells.size() > body.headings.size())
      throw lines.unexpected(lines.line(), "a new name, and a cell for each heading");
    for (Vertex at = 0; at < grid.marks.size(); ++at) {
      const std::string_view cell = cell_at(cells, grid.marks[at]);
      if (!is_mark(cell)) throw lines.unexpected(cell, "a mark: 1 or x, or else 0 or nothing");
      if (entry_of(cell) == true)
        enrolments.push_back(grid.rows_are_items ? Edge{at, row} : Edge{row, at});
    }
  }
  if (down.size() == 0) throw input.empty_error("rows below the header");
  join_items(input, std::move(enrolments), listing);
  listing.inspection = body.inspection(body.table->edge_format(), "ignored");
  listing.inspection.title = "an enrolment grid";
  std::vector<base::Inspection::Column>& columns = listing.inspection.columns;
  const std::string shared = "shared: joins the vertices that it marks";
  columns[grid.labels].role = grid.rows_are_items ? "the vertices" : shared;
  for (const std::size_t column : grid.marks)
    columns[column].role = grid.rows_are_items ? shared : "a vertex";
  return listing;
}

}  // namespace

Reading mark_grid_reading(const Body& body, const MarkGrid& grid,
                          std::vector<std::string> evidence) {
  const std::string labels = std::to_string(grid.labels + 1);
  const std::string marks = fmt::format("{}-{}", grid.marks.front() + 1, grid.marks.back() + 1);
  return {{grid.rows_are_items ? "a vertex in each row" : "a vertex in each column",
           fmt::format("--header yes --items {} --shared {}", grid.rows_are_items ? labels : marks,
                       grid.rows_are_items ? marks : labels),
           std::move(evidence)},
          [body, grid] { return read_mark_grid(body, grid); }};
}

bool holds_marks(const Body& body, std::size_t column) {
  return std::ranges::all_of(body.rows(), [&](const SampleRow& row) {
    return is_mark(cell_at(row, column)) || is_total_heading(cell_at(row, body.first_column));
  });
}

std::vector<Reading> enrolment_grid_readings(const Body& body, bool is_grid) {
  const std::vector<std::string>& headings = body.headings;
  if (body.rows().size() < 2 || body.width != headings.size() || find_end_headings(headings))
    return {};
  MarkGrid grid;
  std::size_t first = body.width - (is_total_heading(headings.back()) ? 1 : 0);
  for (; first > body.first_column + 1 && holds_marks(body, first - 1); --first) {
    const std::string& heading = headings[first - 1];
    if (heading.empty() || is_mark(heading) || is_value_heading(heading)) return {};
    grid.marks.push_back(first - 1);
  }
  std::ranges::reverse(grid.marks);
  if (grid.marks.size() < 2) return {};
  // Several labels may name a row, but an item beside a sharer is a plain enrolment table.
  const std::set<std::string_view> across(headings.begin() + static_cast<std::ptrdiff_t>(first),
                                          headings.end());
  bool has_sharers = false;
  bool has_items = false;
  grid.labels = body.first_column;
  for (std::size_t column = body.first_column; column < first; ++column) {
    const auto labels = body.column(column);
    const bool is_sharer = !sharer_word(headings[column]).empty();
    const bool is_item = !item_word(headings[column]).empty();
    const bool is_id = headings[column].empty() || is_index_heading(headings[column]);
    const auto heads = [&](std::string_view label) {
      return across.contains(label) && !is_total_heading(label);
    };
    if (repeats_a_name(body, column) || std::ranges::any_of(labels, heads)) return {};
    if (column > body.first_column && !is_id && !is_sharer && !is_item &&
        !base::equals_ignoring_case(headings[column], "name")) {
      return {};
    }
    if ((is_sharer || is_item) && !has_sharers && !has_items) grid.labels = column;
    has_sharers = has_sharers || is_sharer;
    has_items = has_items || is_item;
  }
  if (has_sharers == has_items && (has_items || !is_grid)) return {};
  // Two columns of 0 and 1 beside an item may as well list its neighbors.
  if (has_items && !is_grid) return {};
  std::vector<Reading> readings;
  for (const bool rows_are_items : {false, true}) {
    grid.rows_are_items = rows_are_items;
    std::vector<std::string> evidence{"it is a grid", "its cells are marks"};
    if (rows_are_items ? has_items : has_sharers) evidence.emplace_back("its heading says so");
    readings.push_back(mark_grid_reading(body, grid, std::move(evidence)));
  }
  return readings;
}

}  // namespace nfold::coloring
