#include "strings/formats/matrix_rows.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

std::optional<std::size_t> label_column(const Sheet& sheet, const Grid& grid,
                                        const ReadOptions& options) {
  if (options.name_column == "none") return std::nullopt;
  if (!options.name_column.empty()) {
    return sheet.find("--name-column", options.name_column, !is_number(options.name_column));
  }
  std::optional<std::size_t> label;
  for (std::size_t column = 0; column < grid.first; ++column) {
    if (sheet.columns()[column].filled > 0 &&
        (!label || sheet.counts_rows(*label, grid.has_header)))
      label = column;
  }
  for (std::size_t column = grid.end; !label && grid.has_header && column < sheet.width();
       ++column) {
    if (says_name(cell_of(sheet.rows()[0], column))) label = column;
  }
  return label;
}

void read_grid(Draft& draft, const Sheet& sheet, const Grid& grid) {
  const std::optional<std::size_t> label = label_column(sheet, grid, draft.context.options);
  const std::vector<std::string> headings = sheet.headings(grid.has_header);
  for (std::size_t column = grid.first; grid.is_transposed && column < grid.end; ++column) {
    draft.add(headings[column], sheet.rows()[0].line);
  }
  sheet.for_each_row(grid.has_header, [&](base::Cells cells, std::size_t line) {
    if (!grid.is_transposed) draft.add(label ? cells[*label] : "", line);
    for (std::size_t column = grid.first; column < grid.end; ++column) {
      if (cells[column].size() != 1 || !is_letter(cells[column][0])) {
        throw draft.input.error(
            line, fmt::format(
                      "found {} in column {}; expected one letter, or a sign such as - or ?",
                      cells[column].empty() ? "nothing" : base::quote(cells[column]), column + 1));
      }
      (grid.is_transposed ? draft.records[column - grid.first] : draft.records.back()).letters +=
          cells[column][0];
    }
  });
  base::Inspection& inspection = draft.inspection;
  inspection.format = grid.is_transposed ? "matrix-transposed" : "matrix";
  inspection.title = grid.is_transposed ? "a matrix with a column for each sequence"
                                        : "a matrix with a row for each sequence";
  inspection.header_line = grid.has_header ? sheet.rows()[0].line : 0;
  for (std::size_t column = 0; column < sheet.width(); ++column) {
    const bool is_letters = grid.first <= column && column < grid.end;
    inspection.columns.push_back(
        {headings[column], is_letters ? (grid.is_transposed ? "a sequence" : "a site")
                           : column == label && !grid.is_transposed ? "names"
                                                                    : "ignored"});
  }
  draft.note(0, fmt::format("read as {}, with its letters in columns {} to {}", inspection.title,
                            grid.first + 1, grid.end));
}

}  // namespace nfold::strings
