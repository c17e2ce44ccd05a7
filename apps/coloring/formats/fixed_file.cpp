#include "coloring/formats/fixed_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/tables/headings.hpp"
#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/table.hpp"
#include "coloring/question.hpp"

namespace nfold::coloring {
namespace {

class VertexFinder {
 public:
  explicit VertexFinder(const NamedGraph& named) : names_(named.names) {
    for (Vertex vertex = 0; vertex < named.labels.size(); ++vertex) {
      by_label_.emplace(named.labels[vertex], vertex);
    }
  }

  // `role` is "vertex" or "label" if a heading says which the cell is.
  Vertex find(const base::Lines& lines, std::string_view cell, std::string_view role) const {
    // --output puts an apostrophe before a name that a spreadsheet would run.
    if (cell.starts_with('\'') && !names_.find(cell) && !by_label_.contains(cell))
      cell.remove_prefix(1);
    const auto by_name = names_.find(cell);
    const std::size_t labeled = cell.empty() ? 0 : by_label_.count(cell);
    if (by_name && (labeled == 0 || role == "vertex")) return *by_name;
    if (labeled == 0) throw lines.unexpected(cell, "a vertex of the graph");
    const Vertex vertex = by_label_.find(cell)->second;
    if (labeled > 1)
      throw lines.error(
          fmt::format("{} labels {} vertices; expected an id", base::quote(cell), labeled));
    if (!by_name || by_name == vertex || role == "label") return vertex;
    throw lines.error(
        fmt::format("{} is the id of one vertex and the label of another; head the column 'vertex' "
                    "for ids, or 'label'",
                    base::quote(cell)));
  }

  [[nodiscard]] bool knows(std::string_view cell) const {
    return names_.find(cell) || by_label_.contains(cell);
  }

 private:
  const VertexNames& names_;
  std::multimap<std::string_view, Vertex> by_label_;
};

std::optional<std::size_t> find_any(const Body& body,
                                    std::initializer_list<std::string_view> words) {
  for (const std::string_view word : words) {
    if (const auto column = base::find_heading(body.headings, word)) return column;
  }
  return std::nullopt;
}

// Titles and a header name no vertex, and end in no number.
Body body_of(const Table& table, const VertexFinder& finder) {
  const std::vector<SampleRow>& rows = table.sample.rows;
  const auto is_data = [&](const SampleRow& row) {
    const auto is_vertex = [&](const std::string& cell) {
      return !cell.empty() && finder.knows(cell);
    };
    return row.filled() > 1 ? std::ranges::any_of(row.cells, is_number)
                            : std::ranges::any_of(row.cells, is_vertex);
  };
  const std::size_t first = std::ranges::find_if(rows, is_data) - rows.begin();
  // Only one row with several cells may stand above the data: any other would be lost in silence.
  const std::size_t top = std::min({table.lone_rows_at_top(), first, rows.size() - 1});
  const bool names_vertex = finder.knows(rows[top].cells[0]) && !rows[top].cells[0].empty();
  return {table, top, top < first && !names_vertex};
}

ColumnPair columns_of(const Body& body) {
  const std::size_t first =
      body.first_column + (body.header_line > 0 && body.heading(body.first_column).empty() &&
                                   body.width > body.first_column + 2
                               ? 1
                               : 0);
  const auto color = find_any(body, {"color", "colour", "slot", "time slot", "period", "group"});
  const std::size_t vertex =
      find_any(body, {"vertex", "node", "label"}).value_or(color == first ? first + 1 : first);
  if (!color && body.width > vertex + 2) {
    throw body.table->input.error(
        "found more than two columns; expected the headings 'vertex' and 'color'");
  }
  return {vertex, color.value_or(vertex + 1)};
}

}  // namespace

std::vector<FixedColor> read_fixed(const base::Input& input, const NamedGraph& named) {
  const Table table(input, "");
  const VertexFinder finder(named);
  const Body body = body_of(table, finder);
  const auto [vertex_column, color_column] = columns_of(body);
  const std::string role = base::to_lower(body.heading(vertex_column));
  std::map<Vertex, Color> colors;
  for (Rows rows = body.cursor(); rows.next();) {
    const Cells cells = rows.split();
    const base::Lines& lines = rows.lines();
    const Vertex vertex = finder.find(lines, cell_at(cells, vertex_column), role);
    const std::string_view cell = cell_at(cells, color_column);
    if (cell.empty() || is_missing(cell)) continue;
    const std::int64_t number = base::parse_integer(without_zero_fraction(cell)).value_or(0);
    if (number < 1 || number > kMostFixedColors) {
      throw lines.unexpected(cell, fmt::format("a color from 1 to {}", kMostFixedColors));
    }
    const Color color = colors.emplace(vertex, number - 1).first->second;
    if (color + 1 == number) continue;
    throw lines.error(fmt::format("{} is fixed to the colors {} and {}; expected one",
                                  base::quote(named.label(vertex)), color + 1, number));
  }
  std::vector<FixedColor> fixed;
  fixed.reserve(colors.size());
  for (const auto& [vertex, color] : colors) fixed.push_back({vertex, color});
  return fixed;
}

}  // namespace nfold::coloring
