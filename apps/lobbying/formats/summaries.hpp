// Rows of a table that sum up the others, or give each issue's outcome.
#pragma once

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

// The row must have one.
inline std::string_view first_filled(Cells cells) {
  return *std::ranges::find_if(cells, [](std::string_view cell) { return !cell.empty(); });
}

// Takes a long table's last row out of the body if it holds just `Total`, numbers and gaps, and no
// other row has that label.
bool drop_closing_totals(Layout& layout);

// Holds references to the layout and the words.
class Summaries {
 public:
  Summaries(const Layout& layout, const Vocabulary& words, bool rows_are_issues)
      : layout_(layout), words_(words), rows_are_issues_(rows_are_issues) {}

  // Whether the row is a summary. It may be asked again in a later pass.
  bool skips(Cells cells, std::size_t line, bool last) {
    constexpr std::size_t kShortestLabel = 3;
    return (last || first_filled(cells).size() >= kShortestLabel) && judge(cells, line, last);
  }

  // Of the rows so far whose label says summary while their cells could be votes.
  void warn(std::vector<std::string>& warnings) const;

 private:
  struct Doubt {
    std::string label;
    bool skipped = false;
  };

  bool judge(Cells cells, std::size_t line, bool last);

  const Layout& layout_;
  const Vocabulary& words_;
  bool rows_are_issues_;
  std::map<std::size_t, Doubt> doubts_;  // By line.
};

}  // namespace nfold::lobbying
