#include "coloring/formats/tables/table.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/input/input_limits.hpp"
#include "coloring/formats/tables/separator.hpp"

namespace nfold::coloring {

Table::Table(const base::Input& file, std::string_view format)
    : input(file), sample{.dialect = {find_separator(file, format)}} {
  // Very wide rows end the sample early, but leave room for titles, a header and some rows.
  constexpr std::size_t kMostCells = 100'000;
  constexpr std::size_t kLeastRows = 12;
  std::size_t cell_count = 0;
  Rows rows(input, separator());
  while (!(is_whole = !rows.next()) && sample.rows.size() < base::kSampleRows &&
         (cell_count < kMostCells || sample.rows.size() < kLeastRows)) {
    const std::size_t line = rows.lines().number();
    const std::string_view text = rows.lines().line();
    const Cells cells = rows.split();
    if (cells.size() > base::kMostColumns) {
      throw input.error(fmt::format("too large: line {} has more than {}", line,
                                    base::counted(base::kMostColumns, "cell")));
    }
    cell_count += cells.size();
    if (base::count_filled(cells) == 0) continue;
    sample.rows.push_back({{cells.begin(), cells.end()}, line, text});
  }
  if (sample.rows.empty()) throw input.empty_error("edges, each a line with two vertex names");
}

std::size_t Table::lone_rows_at_top() const {
  const auto is_wider = [](const SampleRow& row) { return row.filled() > 1; };
  return std::ranges::find_if(sample.rows, is_wider) - sample.rows.begin();
}

std::string Table::edge_format() const {
  return separator() == kBlanks || separator() == '\t' ? "edges" : "csv";
}

Body::Body(const Table& whole, std::size_t top, bool has_header)
    : table(&whole), first_row(top + (has_header ? 1 : 0)), first_column(SIZE_MAX) {
  if (has_header) {
    headings = whole.sample.rows[top].cells;
    header_line = whole.sample.rows[top].line;
  }
  for (const SampleRow& row : std::span(whole.sample.rows).subspan(top)) {
    const auto filled = std::ranges::find_if_not(row.cells, &std::string::empty);
    first_column = std::min<std::size_t>(first_column, filled - row.cells.begin());
    width = std::max(width, row.cells.size());
  }
  first_column = std::min(first_column, width);
}

std::span<const SampleRow> Body::rows() const {
  return std::span(table->sample.rows).subspan(first_row);
}

Rows Body::cursor() const {
  if (!rows().empty()) return {table->input, table->separator(), rows()[0].line};
  return {table->input, table->separator(), table->sample.rows.back().line + 1};
}

std::vector<std::string_view> Body::column(std::size_t index) const {
  std::vector<std::string_view> cells;
  for (const SampleRow& row : rows()) {
    if (!cell_at(row, index).empty()) cells.push_back(cell_at(row, index));
  }
  return cells;
}

std::string_view Body::heading(std::size_t index) const {
  return index < headings.size() ? headings[index] : std::string_view();
}

base::Inspection Body::inspection(std::string format, std::string_view role) const {
  base::Inspection found{.format = std::move(format), .header_line = header_line};
  for (std::size_t index = 0; index < width; ++index) {
    found.columns.push_back(
        {std::string(heading(index)), std::string(index < first_column ? "empty" : role)});
  }
  if (const std::size_t above = first_row - (header_line > 0 ? 1 : 0); above > 0) {
    found.notes.push_back(
        fmt::format("The table starts below line {}.", table->sample.rows[above - 1].line));
  }
  return found;
}

std::size_t count_distinct(std::vector<std::string_view> cells) {
  std::ranges::sort(cells);
  return std::unique(cells.begin(), cells.end()) - cells.begin();
}

bool repeats_a_name(const Body& body, std::size_t column) {
  const std::vector<std::string_view> names = body.column(column);
  return count_distinct(names) < names.size();
}

}  // namespace nfold::coloring
