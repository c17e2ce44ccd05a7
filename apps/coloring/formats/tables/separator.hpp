// What separates the cells of a graph's table. base::sample_table seeks rows of one width, which
// adjacency lists lack, and would split names such as (0, 1). So here each line has a vote.
#pragma once

#include <string_view>

#include "base/input/input.hpp"

namespace nfold::coloring {

// A semicolon or a comma outside quotes, brackets and attributes; otherwise kBlanks.
[[nodiscard]] char separator_of(std::string_view line);

// `format` is "edges" for blanks, "csv" for anything else, or any other to allow both. A workbook
// or a `sep=` line overrides it.
[[nodiscard]] char find_separator(const base::Input& input, std::string_view format);

}  // namespace nfold::coloring
