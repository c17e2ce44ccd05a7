// The cells of one row. Beyond base::Records, it knows what graph files add to a table: comments at
// a line's end, NetworkX's attributes in braces, names such as (0, 1), and `vertex: neighbors`.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/records.hpp"

namespace nfold::coloring {

using base::Cells;

// In place of a separator: runs of blanks, or of tabs alone on a line whose names hold spaces.
inline constexpr char kBlanks = base::Dialect::kBlanks;
// A colon after the first cell, and commas or else blanks between the others.
inline constexpr char kColon = ':';

// Whether it starts as a Python dict does.
[[nodiscard]] bool is_attributes(std::string_view text);
[[nodiscard]] bool has_spaces_between_tabs(std::string_view line);

class CellSplitter {
 public:
  // The row that starts on the current line, which is filled. If a quoted cell spans lines, `lines`
  // moves to the last. Empty cells at the end are dropped, attributes are one cell, and with
  // kBlanks a `#` after two cells ends the row. The result lasts until the next call. Throws
  // InputError at a stray quote.
  Cells split(base::Lines& lines, char separator);

 private:
  Cells split_at_colon(std::string_view line);
  Cells join_brackets(Cells cells, std::string_view line);

  std::optional<base::Records> records_;
  std::vector<std::string_view> cells_;
  char delimiter_ = kBlanks;
};

}  // namespace nfold::coloring
