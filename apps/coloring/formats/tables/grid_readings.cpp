// Whether a table that is no adjacency matrix is a grid all the same, and so no edge list.

#include <algorithm>
#include <set>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/enrolment_grid.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/matrix_rows.hpp"
#include "coloring/formats/tables/matrix_sample.hpp"
#include "coloring/formats/tables/readings.hpp"

namespace nfold::coloring {
namespace {

// Whether the column has little but zeros, ones, marks and gaps, below the first row.
bool is_mostly_marks(const Body& all, std::size_t column) {
  const auto has_mark = [&](const SampleRow& row) { return is_mark(cell_at(row, column)); };
  const auto rows = all.rows().subspan(1);
  return 4 * std::ranges::count_if(rows, has_mark) >= 3 * std::ssize(rows);
}

// Whether most rows start with a word that heads a column, as a matrix with totals does.
bool has_labels_in_header(const Body& all) {
  const std::vector<std::string>& top = all.rows()[0].cells;
  const std::set<std::string_view> headings(top.begin(), top.end());
  const auto rows = all.rows().subspan(1);
  const auto is_labeled = [&](const SampleRow& row) {
    const std::string_view label = cell_at(row, all.first_column);
    return !is_number(label) && headings.contains(label) &&
           is_number(cell_at(row, all.first_column + 1));
  };
  return 2 * std::ranges::count_if(rows, is_labeled) > std::ssize(rows);
}

// A grid of marks that is not square, and a matrix with a row or a column too many or too few,
// would pass for the edge list of a tiny graph.
bool is_other_grid(const Body& all) {
  const std::size_t width = all.width - all.first_column;
  if (width <= kLeastSize || all.rows().size() < kLeastSize) return false;
  if (find_end_headings(all.rows()[0].cells) || declares_adjacency(*all.table)) return false;
  if (has_labels_in_header(all)) return true;
  const auto is_full = [&](const SampleRow& row) { return row.cells.size() == all.width; };
  const bool is_even = std::ranges::all_of(all.rows().subspan(1), is_full);
  if (!is_even && !all.table->is_delimited()) return false;
  const Entries inner(Body(*all.table, all.first_row, true), all.first_column + 1);
  if (inner.are_valid && is_even && inner.has_zero_diagonal && inner.is_symmetric &&
      3 * inner.zeros > inner.edges && inner.edges >= kLeastSize) {
    return true;
  }
  std::size_t marked = 0;
  std::size_t mixed = 0;
  for (std::size_t column = all.first_column; column < all.width; ++column) {
    if (!is_mostly_marks(all, column)) continue;
    ++marked;
    std::set<bool> seen;
    for (const SampleRow& row : all.rows().subspan(1))
      seen.insert(entry_of(cell_at(row, column)).value_or(false));
    mixed += seen.size() - 1;
  }
  const bool has_short_rows_only = !is_even && inner.edges < kLeastSize;
  return is_mostly_marks(all, all.first_column + 1) && 2 * marked > width && mixed >= 2 &&
         !has_short_rows_only;
}

}  // namespace

std::vector<Reading> grid_readings(const Table& table, const ReadOptions& options) {
  const Body all = below_titles(table);
  const bool is_grid = is_other_grid(all);
  std::vector<Reading> readings;
  if (options.header.value_or(true))
    readings = enrolment_grid_readings(Body(table, all.first_row, true), is_grid);
  if (readings.empty() && is_grid) readings.push_back(refusal_of_grid(all));
  return readings;
}

}  // namespace nfold::coloring
