// The cells of an edge list's or a cover's rows, which commas, semicolons, tabs or blanks separate.
#pragma once

#include <optional>
#include <string_view>

#include "base/input/input.hpp"
#include "base/tables/records.hpp"

namespace nfold::coloring {

using base::Cells;

// In place of a separator: runs of blanks, or of tabs alone on a line whose names hold spaces.
inline constexpr char kBlanks = base::Dialect::kBlanks;

// A comma or a semicolon outside quotes, if the line is split by one, and otherwise kBlanks.
[[nodiscard]] char separator_of(std::string_view line);

class CellSplitter {
 public:
  // The row that starts on the current line, which is filled. If a quoted cell spans lines, `lines`
  // moves to the last. Empty cells at the end are dropped, and with kBlanks so is a `#` comment
  // after two cells. The result lasts until the next call. Throws InputError at a stray quote.
  Cells split(base::Lines& lines, char separator);

 private:
  std::optional<base::Records> records_;
  char delimiter_ = kBlanks;
};

}  // namespace nfold::coloring
