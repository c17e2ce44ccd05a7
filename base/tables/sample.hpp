// The table reader of all tools: the first rows of a delimited file or a workbook's sheet, under
// the delimiter that fits them best. Readings are weighed on such a sample; `Records` then reads
// the rest.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/records.hpp"

namespace nfold::base {

struct SampleRow {
  std::vector<std::string> cells{};
  std::size_t line = 0;
  std::string_view from_here{};  // The text from this row on.

  [[nodiscard]] std::size_t filled() const;
  // The number of cells up to the last filled one.
  [[nodiscard]] std::size_t extent() const;
};

// The first rows that have a filled cell.
struct Sample {
  Dialect dialect{};
  std::vector<SampleRow> rows{};
  std::size_t width = 0;  // The most common number of cells.

  // Of `width` cells.
  [[nodiscard]] std::size_t usual_rows() const;
};

// Enough to tell a column's kind, and little beside the reading of a large file.
inline constexpr std::size_t kSampleRows = 100;

// `text` is part of the input, from that line on. Throws InputError if a row has too many cells.
[[nodiscard]] Sample take_sample(const Input& input, std::string_view text, std::size_t first_line,
                                 Dialect dialect, std::size_t most_rows = kSampleRows);

// The sample of a file that says how it is delimited: a workbook, or text under a `sep=;` line.
[[nodiscard]] std::optional<Sample> declared_sample(const Input& input);

// Under the declared delimiter, or else the best of tab, semicolon, bar and comma: the one that
// gives the most cells in rows of one width. Those for which `is_expected` holds count twice. The
// width is below 2 if none fits, and the caller may then try blanks.
[[nodiscard]] Sample sample_table(const Input& input,
                                  const std::function<bool(std::string_view)>& is_expected = {});

// The first row, near the top and under any delimiter, that passes the test or holds all these
// headings. It is the sample's only row.
[[nodiscard]] std::optional<Sample> find_header(
    const Input& input, const std::function<bool(const SampleRow&)>& is_header);
[[nodiscard]] std::optional<Sample> find_header(const Input& input, Cells headings);

// Whether, from the sample's row `first_row` on, the column counts up by one from `start`: pandas
// numbers its rows from 0, and R from 1.
[[nodiscard]] bool counts_rows(const Sample& sample, std::size_t first_row, std::size_t column,
                               std::size_t start);

}  // namespace nfold::base
