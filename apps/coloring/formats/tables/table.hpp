// A file that shows no format of its own, seen as rows of cells: an edge list, adjacency lists, a
// matrix or an enrolment table. Which of them it is, is weighed on its first rows.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/inspection.hpp"
#include "base/tables/sample.hpp"
#include "coloring/formats/tables/rows.hpp"

namespace nfold::coloring {

using base::SampleRow;

struct Table {
  // `format` is that of --format. Throws InputError if there is no row.
  Table(const base::Input& file, std::string_view format);

  [[nodiscard]] char separator() const { return sample.dialect.delimiter; }
  [[nodiscard]] bool is_delimited() const { return separator() != kBlanks; }
  // The rows at the top that have one cell: titles, a count, or vertices without edges.
  [[nodiscard]] std::size_t lone_rows_at_top() const;
  // "--format edges" or "--format csv" reads it as an edge list.
  [[nodiscard]] std::string edge_format() const;

  const base::Input& input;
  base::Sample sample;    // Its rows end with a filled cell.
  bool is_whole = false;  // The sample has all rows.
};

// A table below its titles and its header.
struct Body {
  // From the sample's row `top` on, which may be a header.
  Body(const Table& whole, std::size_t top, bool has_header);

  [[nodiscard]] std::span<const SampleRow> rows() const;
  // Over all rows, and not only the sample's.
  [[nodiscard]] Rows cursor() const;
  // The sample's cells in this column that are filled.
  [[nodiscard]] std::vector<std::string_view> column(std::size_t index) const;
  [[nodiscard]] std::string_view heading(std::size_t index) const;
  // The header, and each column with this role, but the empty ones.
  [[nodiscard]] base::Inspection inspection(std::string format, std::string_view role) const;

  const Table* table;
  std::size_t first_row;
  std::size_t header_line = 0;          // 0 if there is none.
  std::vector<std::string> headings{};  // Each above its column.
  std::size_t first_column = 0;         // The columns before it are empty.
  std::size_t width = 0;                // Of the widest row or the header.
};

// Empty past the row's end.
inline std::string_view cell_at(Cells cells, std::size_t column) {
  return column < cells.size() ? cells[column] : std::string_view();
}
inline std::string_view cell_at(const SampleRow& row, std::size_t column) {
  return column < row.cells.size() ? row.cells[column] : std::string_view();
}

[[nodiscard]] std::size_t count_distinct(std::vector<std::string_view> cells);
// Among the sample's rows.
[[nodiscard]] bool repeats_a_name(const Body& body, std::size_t column);

}  // namespace nfold::coloring
