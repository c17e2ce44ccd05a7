// Whether a table is an adjacency matrix. Its numbers of rows and columns show whether it has a
// header, labels before its rows, both or neither.

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/matrix_rows.hpp"
#include "coloring/formats/tables/matrix_sample.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

// pandas numbers columns from 0, and R calls them V1, V2 and so on.
bool are_column_numbers(const std::vector<std::string>& names) {
  const auto count_up = [&](std::string_view stem, std::size_t number) {
    return std::ranges::all_of(
        names, [&](const auto& name) { return name == fmt::format("{}{}", stem, number++); });
  };
  return count_up("", 0) || count_up("", 1) || count_up("V", 1);
}

// With a header and labels, if these name the same vertices or one of them only counts.
std::optional<MatrixLayout> labeled_layout(const Table& table, std::size_t top, std::size_t size,
                                           bool is_asked) {
  MatrixLayout layout{Body(table, top, true), size, true};
  Body& body = layout.body;
  const std::size_t corner = body.first_column;
  if (body.headings.size() == corner + size && !body.headings[corner].empty()) {
    // R leaves out the corner. Above rows no wider than itself, a row of numbers is an edge.
    const bool may_be_edge = size < kLeastSize || is_number(body.headings[corner]);
    if (may_be_edge && body.width == body.headings.size() && !is_asked) return {};
    body.headings.emplace(body.headings.begin() + static_cast<std::ptrdiff_t>(corner));
    body.width = std::max(body.width, body.headings.size());
  }
  if (size == 0 || body.width != corner + size + 1 || body.headings.size() != body.width) return {};
  if (is_number(body.headings[corner]) && !is_asked) return {};
  layout.names.assign(body.headings.end() - static_cast<std::ptrdiff_t>(size), body.headings.end());
  const std::set<std::string_view> names(layout.names.begin(), layout.names.end());
  const auto labels = body.column(corner);
  if (!is_asked && (names.size() < size || count_distinct(labels) < body.rows().size())) return {};
  layout.rows_by_name =
      std::ranges::all_of(labels, [&](auto name) { return names.contains(name); });
  const Entries entries(body, corner + 1);
  if (layout.rows_by_name) {
    // The lists of a complete graph have this shape too, but no empty corner.
    const bool fits = entries.are_valid || is_asked || (size > 2 && body.headings[corner].empty());
    return fits ? std::optional(layout) : std::nullopt;
  }
  const bool is_square = entries.are_valid && entries.has_zero_diagonal && entries.is_symmetric;
  if (!is_asked && !(is_square && size >= kLeastSize)) return {};
  // R turns the headings, but not the labels, into names such as X1 and Old.Mill.
  const bool has_numbers = base::counts_rows(table.sample, body.first_row, corner, 0) ||
                           base::counts_rows(table.sample, body.first_row, corner, 1);
  if (!has_numbers || are_column_numbers(layout.names)) layout.names.clear();
  return layout;
}

// Whether a column that no row is named after can be left out: totals, remarks or row numbers.
bool is_aside(const Body& body, std::size_t column) {
  const auto is_entry = [](std::string_view cell) { return entry_of(cell) && !is_missing(cell); };
  return is_total_heading(body.heading(column)) || is_index_heading(body.heading(column)) ||
         std::ranges::none_of(body.column(column), is_entry);
}

// With the labels in this column. Each heads a column, wherever that stands.
std::optional<MatrixLayout> picked_layout(
    const Body& body, std::size_t labels,
    const std::map<std::string_view, std::size_t>& by_heading) {
  MatrixLayout layout{.body = body, .has_labels = true, .rows_by_name = true, .picked = {labels}};
  std::vector<bool> is_picked(body.width);
  is_picked[labels] = true;
  for (Rows rows = body.cursor(); rows.next();) {
    const Cells cells = rows.split();
    const std::string_view label = cell_at(cells, labels);
    const bool is_shifted = !body.table->is_delimited() && cells.size() != body.headings.size();
    if (layout.ends_with_totals || is_shifted || cells.size() > body.width) return {};
    const auto found = by_heading.find(label);
    // A vertex may be called `all`, but only totals have a grand total where a loop would be.
    layout.ends_with_totals =
        is_total_heading(label) &&
        (found == by_heading.end() || entry_of(cell_at(cells, found->second)) == true);
    if (layout.ends_with_totals) continue;
    if (found == by_heading.end() || is_picked[found->second]) return {};
    is_picked[found->second] = true;
  }
  for (std::size_t column = 0; column < body.width; ++column) {
    if (!is_picked[column] && !is_aside(body, column)) return {};
    if (!is_picked[column] || column == labels) continue;
    // One slip is left for the reader to name, but the lists of a complete graph are no matrix.
    const auto cells = body.column(column);
    if (std::ranges::count_if(cells, [](auto cell) { return !entry_of(cell); }) > 1) return {};
    layout.picked.push_back(column);
    layout.names.push_back(body.headings[column]);
  }
  layout.size = layout.names.size();
  return layout.size >= kLeastSize ? std::optional(layout) : std::nullopt;
}

// For a matrix with further columns, totals, or its labels elsewhere than first.
std::optional<MatrixLayout> layout_by_names(const Table& table, std::size_t top) {
  if (top + kLeastSize >= table.sample.rows.size()) return {};
  const Body body(table, top, true);
  std::map<std::string_view, std::size_t> by_heading;
  for (std::size_t column = 0; column < body.headings.size(); ++column) {
    const std::string& heading = body.headings[column];
    if (!heading.empty() && !by_heading.emplace(heading, column).second) return {};
  }
  // Entries may spell numbered headings too, and each try is a pass over the file.
  int tries = 2;
  for (std::size_t column = 0; column < body.headings.size() && tries > 0; ++column) {
    if (is_number(body.headings[column]) || !by_heading.contains(cell_at(body.rows()[0], column)))
      continue;
    --tries;
    if (auto layout = picked_layout(body, column, by_heading)) return layout;
  }
  return {};
}

// With a header, with labels, or with neither.
std::optional<MatrixLayout> plain_layout(const Body& all, std::size_t rows, bool is_asked) {
  const std::size_t width = all.width - all.first_column;
  const bool has_header = rows == width + 1;
  const bool has_labels = rows + 1 == width;
  if (!has_header && !has_labels && rows != width) return {};
  MatrixLayout layout{Body(*all.table, all.first_row, has_header), std::min(rows, width),
                      has_labels};
  std::vector<std::string_view> names;
  if (has_header) {
    const std::vector<std::string>& headings = layout.body.headings;
    layout.names.assign(headings.begin() + static_cast<std::ptrdiff_t>(all.first_column),
                        headings.end());
    if (layout.names.size() != width) return {};
    names.assign(layout.names.begin(), layout.names.end());
  } else if (has_labels) {
    names = all.column(all.first_column);
  }
  if (is_asked) return layout;
  const Entries entries(layout.body, layout.first_entry());
  if (!entries.are_valid || count_distinct(names) < names.size()) return {};
  const bool has_words = !std::ranges::all_of(names, is_number);
  // Without names, short rows of numbers are adjacency lists.
  const auto is_short = [&](const SampleRow& row) { return row.cells.size() < all.width; };
  if (!has_words && std::ranges::any_of(layout.body.rows(), is_short)) return {};
  if (layout.size < kLeastSize) {
    const bool is_plain = entries.has_zero_diagonal && entries.is_symmetric && layout.size == 2 &&
                          (entries.edges == 0 || (has_labels && has_words));
    return is_plain ? std::optional(layout) : std::nullopt;
  }
  const bool fits = entries.has_zero_diagonal
                        ? names.empty() || entries.is_symmetric || entries.are_binary
                        : (entries.are_binary && (names.empty() || has_words)) ||
                              (entries.is_symmetric && layout.size > kLeastSize);
  return fits ? std::optional(layout) : std::nullopt;
}

}  // namespace

std::optional<Reading> matrix_reading(const Table& table, const ReadOptions& options) {
  const bool is_asked = options.format == "matrix";
  const Body all = below_titles(table);
  const std::size_t top = all.first_row;
  const std::size_t width = all.width - all.first_column;
  const std::size_t rows = count_rows(all, width + 2);

  std::optional<MatrixLayout> layout;
  if (options.header.value_or(true)) {
    layout = labeled_layout(table, top, rows - 1, is_asked && options.header);
  }
  const bool is_settled = layout && layout->rows_by_name && !is_total_heading(layout->names.back());
  if (options.header.value_or(true) && !is_settled) {
    auto picked = layout_by_names(table, top);
    // A row of words may group the headings below it.
    if (!picked && std::ranges::none_of(all.rows()[0].cells, is_number))
      picked = layout_by_names(table, top + 1);
    if (picked) layout = std::move(picked);
  }
  const bool is_labeled = layout && layout->rows_by_name;
  if (!layout && options.header.value_or(rows > width) == (rows > width)) {
    layout = plain_layout(all, rows, is_asked);
  }
  base::Candidate candidate{
      "an adjacency matrix", "--format matrix", {"it is square", "its entries fit"}};
  if (is_labeled) candidate.evidence.emplace_back("its rows and columns have the same names");
  if (layout) return Reading{candidate, [layout] { return read_matrix_rows(*layout); }};
  return is_asked ? std::optional(refusal_of_grid(all)) : std::nullopt;
}

}  // namespace nfold::coloring
