// How an edge list is laid out: its separator, its header, and the columns that hold the two ends.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "coloring/formats/cells.hpp"
#include "coloring/formats/edge_list.hpp"

namespace nfold::coloring {

struct EdgeLayout {
  char separator = kBlanks;
  std::size_t header_line = 0;  // 0 if there is none.
  std::vector<std::string> headings{};
  bool guessed = false;  // The header has no known heading, and only stands above numbers.
  std::size_t source = 0;
  std::size_t target = 1;
  bool paired = false;  // The header is known only by a pair of headings, as gene1 and gene2.
};

[[nodiscard]] EdgeLayout find_layout(const base::Input& input, EdgeListKind kind);

// Skips comments and rows of empty cells. With a separator, as in `#tag,other`, `#` starts a name.
bool next_row(base::Lines& lines, char separator = kBlanks);

// Also with a decimal comma or an exponent.
[[nodiscard]] bool is_number(std::string_view cell);

}  // namespace nfold::coloring
