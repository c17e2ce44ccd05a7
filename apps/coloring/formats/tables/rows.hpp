// A cursor over the rows of a graph's table. It passes over comments, which start with `#` or `%`,
// and over rows without a name.
#pragma once

#include <cstddef>

#include "base/input/input.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/tables/cells.hpp"

namespace nfold::coloring {

class Rows {
 public:
  // The first row is on `first_line`, if that is given.
  Rows(const base::Input& input, char separator, std::size_t first_line = 0);

  // False at the end.
  bool next() {
    while (lines_.next()) {
      const std::string_view line = lines_.line();
      if ((!line.empty() && base::is_digit(line.front())) || is_row(base::trim(line))) {
        return has_started_ = true;
      }
    }
    return false;
  }
  // At most once for a row.
  Cells split() { return splitter_.split(lines_, separator_); }

  [[nodiscard]] const base::Lines& lines() const { return lines_; }

 private:
  [[nodiscard]] bool is_row(std::string_view line) const;

  base::Lines lines_;
  CellSplitter splitter_;
  char separator_;
  bool has_started_;
};

}  // namespace nfold::coloring
