#include "coloring/formats/tables/matrix_sample.hpp"

#include <fmt/core.h>

#include <cstdint>

#include "coloring/formats/tables/matrix_rows.hpp"

namespace nfold::coloring {

Entries::Entries(const Body& body, std::size_t first) {
  const std::span<const SampleRow> rows = body.rows();
  bool has_upper = false;
  bool has_lower = false;
  for (std::size_t row = 0; row < rows.size() && are_valid; ++row) {
    for (std::size_t column = 0; first + column < body.width && are_valid; ++column) {
      const std::string_view cell = cell_at(rows[row], first + column);
      const auto entry = entry_of(cell);
      are_valid = entry.has_value();
      if (!entry.value_or(false)) {
        ++zeros;
        continue;
      }
      ++edges;
      are_binary = are_binary && is_mark(cell);
      has_zero_diagonal = has_zero_diagonal && row != column;
      has_upper = has_upper || column > row;
      has_lower = has_lower || column < row;
      if (column < rows.size() && cell_at(rows[column], first + row) != cell) is_symmetric = false;
    }
  }
  is_symmetric = is_symmetric || !has_upper || !has_lower;
}

std::size_t count_rows(const Body& body, std::size_t most) {
  if (body.table->is_whole) return body.rows().size();
  std::size_t count = 0;
  for (Rows rows = body.cursor(); count < most && rows.next();) ++count;
  return count;
}

Body below_titles(const Table& table) {
  const std::size_t lone = table.lone_rows_at_top();
  return {table, lone < table.sample.rows.size() ? lone : 0, false};
}

Reading refusal_of_grid(const Body& all) {
  const auto refuse = [all]() -> Listing {
    throw all.table->input.error(fmt::format(
        "found a grid of {} and {}; expected an adjacency matrix, with a row and a column for each "
        "vertex, or a table with one edge or one enrolment on each row",
        base::counted(count_rows(all, SIZE_MAX), "row"),
        base::counted(all.width - all.first_column, "column")));
  };
  return {{"an adjacency matrix", "--format matrix", {"it is a grid", "its entries fit"}}, refuse};
}

}  // namespace nfold::coloring
