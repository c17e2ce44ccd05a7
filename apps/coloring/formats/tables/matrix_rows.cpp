#include "coloring/formats/tables/matrix_rows.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "coloring/formats/tables/cell_kinds.hpp"

namespace nfold::coloring {
namespace {

void add_new(const base::Input& input, std::size_t line, std::string_view name,
             VertexNames& names) {
  const Vertex next = names.size();
  if (!name.empty() && names.add(name) == next) return;
  throw input.error(line, fmt::format("found {}; expected a new name for each vertex of the matrix",
                                      name.empty() ? "nothing" : base::quote(name)));
}

Vertex vertex_of_row(const MatrixLayout& layout, const base::Lines& lines, std::string_view label,
                     Vertex row, VertexNames& names) {
  if (!layout.rows_by_name) {
    if (layout.has_labels && layout.names.empty())
      add_new(lines.input(), lines.number(), label, names);
    return row;
  }
  if (const auto vertex = names.find(label)) return *vertex;
  throw lines.unexpected(label, "a vertex that the matrix's header names");
}

void describe_picked(const MatrixLayout& layout, Listing& listing) {
  std::vector<base::Inspection::Column>& columns = listing.inspection.columns;
  for (auto& column : columns) column.role = "ignored";
  for (const std::size_t column : layout.picked) columns[column].role = "entries";
  columns[layout.picked[0]].role = "vertices";
  if (layout.ends_with_totals) listing.inspection.notes.emplace_back("The last row holds totals.");
}

}  // namespace

std::optional<bool> entry_of(std::string_view cell) {
  if (cell.size() == 1 && base::is_digit(cell[0])) return cell[0] != '0';
  if (is_number(cell)) return !is_zero(cell);
  constexpr std::array<std::string_view, 6> kYes{"true", "x", "yes", "y", "✓", "✔"};
  constexpr std::array<std::string_view, 7> kNo{"", "false", "no", "n", ".", "inf", "∞"};
  const std::string word = base::to_lower(cell);
  if (std::ranges::count(kYes, word) > 0) return true;
  if (std::ranges::count(kNo, word) > 0 || is_missing(cell)) return false;
  return std::nullopt;
}

bool is_mark(std::string_view cell) {
  const auto entry = entry_of(cell);
  return entry && (!*entry || !is_number(cell) || cell == "1" ||
                   (cell.starts_with("1.0") && is_whole(cell)));
}

Listing read_matrix_rows(const MatrixLayout& layout) {
  const Body& body = layout.body;
  const base::Input& input = body.table->input;
  const auto size = static_cast<Vertex>(layout.size);
  const bool is_named = layout.has_labels || !layout.names.empty();
  Listing listing{"adjacency matrix", is_named ? VertexNames() : VertexNames::numbered(size, 0)};
  for (const std::string& name : layout.names)
    add_new(input, body.header_line, name, listing.names);
  std::vector<bool> has_row(size);
  Vertex row = 0;
  std::vector<std::string_view> picked;
  for (Rows rows = body.cursor(); rows.next() && (row < size || !layout.ends_with_totals); ++row) {
    Cells cells = rows.split();
    if (!layout.picked.empty()) {
      picked.assign(body.first_column, {});
      for (const std::size_t column : layout.picked) picked.push_back(cell_at(cells, column));
      cells = picked;
    }
    const base::Lines& lines = rows.lines();
    const std::size_t first = layout.first_entry();
    // Between blanks, a short row does not show which entry is missing, unless it is a triangle's.
    const bool is_cut = !body.table->is_delimited() && cells.size() < first + size &&
                        cells.size() != first + row + 1;
    if (row == size || cells.size() > first + size || is_cut) {
      throw lines.unexpected(lines.line(),
                             fmt::format("a matrix of {0} rows with {0} entries", size));
    }
    const Vertex vertex =
        vertex_of_row(layout, lines, cell_at(cells, body.first_column), row, listing.names);
    if (has_row[vertex]) throw lines.unexpected(lines.line(), "one row for each vertex");
    has_row[vertex] = true;
    for (std::size_t at = first; at < cells.size(); ++at) {
      const auto entry = entry_of(cells[at]);
      if (!entry)
        throw lines.unexpected(cells[at], "an entry of the matrix: a number, x or nothing");
      if (*entry) listing.edges.emplace_back(vertex, at - first);
    }
  }
  if (row < size) {
    throw input.error(
        fmt::format("found {}; expected a matrix of {}", base::counted(row, "row"), size));
  }
  listing.inspection = body.inspection("matrix", "entries");
  listing.inspection.title = "an adjacency matrix";
  if (!layout.picked.empty()) {
    describe_picked(layout, listing);
  } else if (layout.has_labels) {
    const bool are_used = layout.rows_by_name || layout.names.empty();
    listing.inspection.columns[body.first_column].role =
        are_used ? "vertices" : "row numbers: ignored";
  }
  return listing;
}

}  // namespace nfold::coloring
