// Finds out how a delimited file separates its cells, from the rows at its top.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "common/input.hpp"
#include "common/records.hpp"
#include "lobbying/formats/vocabulary.hpp"

namespace lobbying {

using common::Cells;
using common::Dialect;
using common::Records;

struct SampleRow {
  std::vector<std::string> cells{};
  std::size_t line = 0;
  std::string_view from_here{};  // The text from this row on.

  [[nodiscard]] std::size_t filled() const;
  // The number of cells up to the last filled one.
  [[nodiscard]] std::size_t extent() const;
  // Of the filled cells.
  [[nodiscard]] std::size_t count_votes(const Vocabulary& words) const;
  [[nodiscard]] std::size_t count_yes_or_no(const Vocabulary& words) const;
};

// The first rows that have a filled cell.
struct Sample {
  Dialect dialect{};
  std::vector<SampleRow> rows{};
  std::size_t width = 0;  // The most common number of cells.
};

// Heeds a spreadsheet's `sep=;` line. Rows of one word, such as 01101, come spread into cells, and
// without the headings above them.
[[nodiscard]] Sample sample_table(const common::Input& input, const Vocabulary& words);

// The first row, near the top and under any delimiter, that passes the test or holds all these
// headings. It is the sample's only row.
[[nodiscard]] std::optional<Sample> find_header(
    const common::Input& input, const std::function<bool(const SampleRow&)>& is_header);
[[nodiscard]] std::optional<Sample> find_header(const common::Input& input, Cells headings);

// Case and the marks between words do not matter: "Cast code" is cast_code.
[[nodiscard]] std::optional<std::size_t> find_heading(const std::vector<std::string>& headings,
                                                      std::string_view heading);

}  // namespace lobbying
