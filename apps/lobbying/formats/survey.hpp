// How the columns of a table group its rows, as far as the rows have been looked at.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

// Groups are numbered by first appearance, so columns that tell the same rows apart are equal.
struct Grouping {
  std::vector<std::uint32_t> group_of_row{};
  std::size_t groups = 0;

  // Whether the smallest group has at least half the rows of the largest.
  [[nodiscard]] bool is_even() const;
  friend bool operator==(const Grouping&, const Grouping&) = default;
};

// The groups of rows that agree in both.
[[nodiscard]] Grouping refine(const Grouping& first, const Grouping& second);

class ColumnSurvey {
 public:
  struct Contents {
    std::size_t empty = 0;
    std::size_t words = 0;  // Filled cells that are vote words.
    bool numbers = true;    // Each filled cell is a whole number.
    bool digits = false;    // Some cell has a digit.
  };

  explicit ColumnSurvey(const Layout& layout);

  // Reads on, until it has so many rows or all.
  void extend(std::size_t most_rows);

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] bool is_whole() const { return is_whole_; }
  [[nodiscard]] const Grouping& operator[](std::size_t column) const { return groupings_[column]; }
  [[nodiscard]] Contents contents(std::size_t column, const Vocabulary& words) const;

  // Whether the column stays the same over the first half of these rows, but differs at the end of
  // the table. If the table is sorted by issue, no voter may have come a second time yet.
  [[nodiscard]] bool has_long_run(std::size_t column) const;

 private:
  Records records_;
  std::vector<std::string> last_row_;
  std::vector<LabelSet> values_;
  std::vector<Grouping> groupings_;
  std::size_t rows_ = 0;
  bool is_whole_ = false;
};

}  // namespace nfold::lobbying
