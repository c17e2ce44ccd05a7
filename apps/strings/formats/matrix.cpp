// Whether a table is a matrix of letters, and whether it has a header, has labels or is transposed.

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/matrix_rows.hpp"
#include "strings/formats/sheet.hpp"

namespace nfold::strings {
namespace {

// The letters of the body, without its first column of them.
std::set<std::string_view> inner_letters(const Sheet& sheet, const Grid& grid) {
  std::set<std::string_view> letters;
  for (const base::SampleRow& row : sheet.body()) {
    for (std::size_t column = grid.first + 1; column < grid.end; ++column)
      letters.insert(cell_of(row, column));
  }
  return letters;
}

// As A, B, C. Nothing if so few could be letters by chance.
std::optional<bool> follow_the_alphabet(const std::vector<std::string_view>& cells,
                                        const std::set<std::string_view>& letters) {
  const auto breaks = [](std::string_view one, std::string_view next) {
    return one.size() != 1 || next.size() != 1 || !base::is_alphabetic(one[0]) ||
           next[0] != one[0] + 1;
  };
  if (cells.size() < 2 || std::ranges::adjacent_find(cells, breaks) != cells.end()) return false;
  const auto is_base = [](std::string_view cell) {
    return cell.find_first_not_of("ACGTUN-.?") == cell.npos;
  };
  const bool stands_out =
      std::ranges::all_of(letters, is_base) && !std::ranges::all_of(cells, is_base);
  if (cells.size() + (stands_out ? 1 : 0) > 3) return true;
  return stands_out || cells.size() == 3 ? std::nullopt : std::optional(false);
}

// Labels of one character differ from each other, and mostly from all letters. Nothing if they
// could be letters too.
std::optional<bool> are_labels(const std::vector<std::string_view>& cells,
                               const std::set<std::string_view>& letters) {
  const auto foreign =
      std::ranges::count_if(cells, [&](std::string_view cell) { return !letters.contains(cell); });
  const bool digits = std::ranges::any_of(letters, is_number);
  if (!digits && std::ranges::all_of(cells, is_number)) return true;
  const bool lower = std::ranges::any_of(letters, has_lower_case);
  if (std::set(cells.begin(), cells.end()).size() < cells.size()) return false;
  const bool are_foreign = foreign >= 2 && 2 * foreign >= std::ssize(cells);
  if (lower || digits ? are_foreign : std::ranges::all_of(cells, has_lower_case)) return true;
  return follow_the_alphabet(cells, letters);
}

std::vector<std::string_view> cells_in(const Sheet& sheet, const Grid& grid, std::size_t column) {
  std::vector<std::string_view> cells;
  for (const base::SampleRow& row : sheet.rows().subspan(grid.has_header ? 1 : 0))
    cells.push_back(cell_of(row, column));
  return cells;
}

std::optional<bool> judge_matrix_header(const Sheet& sheet, const Grid& grid) {
  if (sheet.rows().size() == 1) return false;
  const base::SampleRow& first = sheet.rows()[0];
  std::vector<std::string_view> cells;
  for (std::size_t column = grid.first; column < grid.end; ++column)
    cells.push_back(cell_of(first, column));
  const auto odd =
      std::ranges::count_if(cells, [](std::string_view cell) { return cell.size() != 1; });
  const std::string_view corner = cell_of(first, 0);
  const bool is_headed = sheet.columns()[0].filled > 0 &&
                         (corner.empty() || ((says_name(corner) || says_site(corner)) &&
                                             std::ranges::none_of(corner, base::is_digit)));
  if (is_headed || 2 * odd >= std::ssize(cells)) return true;
  if (const auto labels = are_labels(cells, inner_letters(sheet, grid)); labels != false)
    return labels;
  if (!sheet.counts_columns(grid.first) && !(odd > 0 && sheet.counts_columns(grid.first + 1)))
    return false;
  return cells.size() > 3 ? std::optional(true) : std::nullopt;
}

// Whether the first column of single characters holds labels. Nothing if it could be either.
std::optional<bool> judge_labels(const Sheet& sheet, const Grid& grid, const ReadOptions& options) {
  if (!options.name_column.empty()) return label_column(sheet, grid, options) == grid.first;
  const std::string_view heading = cell_of(sheet.rows()[0], grid.first);
  if (grid.has_header &&
      (heading.empty() || (says_name(heading) && std::ranges::none_of(heading, base::is_digit))))
    return true;
  const std::vector<std::string_view> cells = cells_in(sheet, grid, grid.first);
  if (const auto labels = are_labels(cells, inner_letters(sheet, grid)); labels != false)
    return labels;
  if (grid.first > 0 || cells.size() < 2 || !sheet.counts_rows(grid.first, grid.has_header))
    return false;
  return cells.size() > 3 ? std::optional(true) : std::nullopt;
}

// Aligned sequences agree at most sites. So the letters of a column are more alike than those of a
// row, unless the matrix is transposed.
bool are_rows_more_alike(const Sheet& sheet, const Grid& grid) {
  constexpr std::size_t kLeastCells = 16;
  constexpr std::size_t kMostColumns = 100;
  constexpr double kMargin = 0.15;  // Unrelated letters reach it only in the smallest matrices.
  const SampleRows rows = sheet.rows();
  const std::size_t width = std::min(grid.end - grid.first, kMostColumns);
  if (rows.size() * width < kLeastCells || rows.size() < 2 || width < 2) return false;
  // The share of equal pairs within each of `lines` lines.
  const auto agreement = [](std::size_t lines, std::size_t length, auto cell_at) {
    std::size_t equal = 0;
    for (std::size_t line = 0; line < lines; ++line) {
      std::map<std::string_view, std::size_t> seen;
      for (std::size_t at = 0; at < length; ++at) equal += seen[cell_at(line, at)]++;
    }
    return 2.0 * static_cast<double>(equal) / static_cast<double>(lines * length * (length - 1));
  };
  const auto across = [&](std::size_t r, std::size_t c) {
    return cell_of(rows[r], grid.first + c);
  };
  const auto down = [&](std::size_t c, std::size_t r) { return across(r, c); };
  return agreement(rows.size(), width, across) > agreement(width, rows.size(), down) + kMargin;
}

// Whether the sequences run down the columns. Nothing if the headings could be sites or names.
std::optional<bool> judge_transposed(const Sheet& sheet, const Grid& grid,
                                     const ReadOptions& options) {
  if (!options.format.empty()) return options.format == "matrix-transposed";
  const base::SampleRow& first = sheet.rows()[0];
  const std::optional<std::size_t> label = label_column(sheet, grid, options);
  if (!grid.has_header) {
    if (label && std::ranges::all_of(cells_in(sheet, grid, *label), says_site)) return true;
    const bool has_names = label && !sheet.columns()[*label].is_integers;
    return !has_names && are_rows_more_alike(sheet, grid) ? std::nullopt : std::optional(false);
  }
  const std::string_view heading = cell_of(first, grid.end - 1);
  if (label && (says_site(cell_of(first, *label)) || says_site(cell_of(sheet.body()[0], *label))))
    return true;
  if (is_number(heading) || says_site(heading) || (label && says_name(cell_of(first, *label))))
    return false;
  if (says_name(heading) || suggests_sequence(heading)) return true;
  return label && !sheet.columns()[*label].is_integers ? std::optional(false) : std::nullopt;
}

// Such a column may hold one letter a cell, as M and F, and is still no site.
bool says_trait(std::string_view heading) {
  return std::ranges::any_of(
      std::array{"sex", "gender", "group", "pop", "population"},
      [&](const char* word) { return base::equals_ignoring_case(heading, word); });
}

std::vector<bool> either(std::optional<bool> judged) {
  return judged ? std::vector{*judged} : std::vector{false, true};
}

}  // namespace

std::vector<Layout> matrix_layouts(const Sheet& sheet, const ReadOptions& options) {
  const std::vector<ColumnLook>& columns = sheet.columns();
  Grid found{columns.size(), 0};
  for (std::size_t column = 0; column < columns.size(); ++column) {
    const bool holds_sequences =
        columns[column].is_surely_sequences() ||
        (says_sequence(cell_of(sheet.rows()[0], column)) && is_molecular(columns[column].look));
    const bool is_headed = suggests_sequence(cell_of(sheet.rows()[0], column)) &&
                           columns[column].length > 1 && column > 0;
    if ((holds_sequences || is_headed) && options.format.empty()) return {};
    const bool is_site =
        columns[column].is_letters() && !says_trait(cell_of(sheet.rows()[0], column));
    // Short labels stand before a column of longer ones, not among the letters.
    if (!is_site && found.end == found.first + 1) found.first = columns.size();
    if (!is_site) continue;
    found = {std::min(found.first, column), column + 1};
  }
  if (found.first + 2 > found.end) {
    if (options.format.empty()) return {};
    found = {std::min(found.first, columns.size() - 1), columns.size()};
  }
  std::vector<Layout> layouts;
  for (const bool has_header :
       either(options.header ? options.header : judge_matrix_header(sheet, found))) {
    found.has_header = has_header;
    const std::optional<bool> labels =
        found.first + 1 < found.end ? judge_labels(sheet, found, options) : false;
    for (const bool is_labelled : either(labels)) {
      Grid grid = found;
      grid.first += is_labelled ? 1 : 0;
      // A frame's index may stand before labels of one letter.
      if (is_labelled && grid.first + 2 < grid.end && sheet.counts_rows(found.first, has_header) &&
          follow_the_alphabet(cells_in(sheet, grid, grid.first), inner_letters(sheet, grid)) ==
              true) {
        ++grid.first;
      }
      // Row numbers beside names of one letter are no matrix.
      if (grid.first + 2 > grid.end && options.format.empty()) continue;
      for (const bool is_transposed : either(judge_transposed(sheet, grid, options))) {
        grid.is_transposed = is_transposed;
        const std::string option =
            fmt::format("--format {} --header {}{}", is_transposed ? "matrix-transposed" : "matrix",
                        has_header ? "yes" : "no",
                        labels        ? ""
                        : is_labelled ? fmt::format(" --name-column {}", found.first + 1)
                                      : " --name-column none");
        layouts.push_back(
            {{.title = is_transposed ? "a column for each sequence" : "a row for each sequence",
              .option = option},
             [&sheet, grid](Draft& draft) { read_grid(draft, sheet, grid); }});
      }
    }
  }
  if (layouts.size() == 1 && options.format.empty()) {
    Grid turned = found;
    turned.first +=
        found.first + 1 < found.end && judge_labels(sheet, found, options) == true ? 1 : 0;
    turned.is_transposed = judge_transposed(sheet, turned, options) == false;
    layouts.push_back(
        {{.title = turned.is_transposed ? "a column for each sequence" : "a row for each sequence",
          .option = turned.is_transposed ? "--format matrix-transposed" : "--format matrix",
          .doubts = {"the labels say otherwise"}},
         [&sheet, turned](Draft& draft) { read_grid(draft, sheet, turned); }});
  }
  return layouts;
}

}  // namespace nfold::strings
