// The ways in which a table could be a long one.
#pragma once

#include <vector>

#include "lobbying/formats/long.hpp"

namespace nfold::lobbying {

struct LongReadings {
  std::vector<LongColumns> columns{};  // Equally plausible; the best headings come first.
  int support = 0;                     // Headings that speak for them.
  bool names_rows = false;  // A column of names is unique to each row, as in a wide table.
};

// It looks at the first rows, and further only while those leave the question open, or if `whole`.
// It heeds --voter-column, --issue-column and --vote-column, and throws InputError at a bad one.
[[nodiscard]] LongReadings find_long_readings(const base::Input& input, const Layout& layout,
                                              const Vocabulary& words, const ReadOptions& options,
                                              bool whole);

// For a table that the user calls long: where nothing else tells, its first three columns are the
// voter, the issue and the vote. Throws InputError if no reading is left.
void settle_long_columns(const base::Input& input, const Layout& layout, const ReadOptions& options,
                         LongReadings& readings);

}  // namespace nfold::lobbying
