// Finds the columns that could be a long table's voter and issue.
//
// Together they identify a row, while each of them recurs: a candidate key, in the terms of
// databases. A column that is unique to each row is neither. Headings only break ties.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "lobbying/formats/survey.hpp"
#include "lobbying/formats/themes.hpp"

namespace nfold::lobbying {

// One or more columns that may stand for the voters, or for the issues.
struct Side {
  std::vector<std::size_t> columns{};
  Grouping grouping{};
  Hint hint{};
  std::optional<std::size_t> name{};  // Another column that tells the same rows apart, in words.
  bool looks_like_votes = false;      // It has no values but 0 and 1.
};

struct Key {
  Side voter{};
  Side issue{};
  bool is_exact = false;  // No two rows have the same voter and issue.
  int support = 0;        // Headings for it, less those against: at most 2.
};

// The keys that the rows bear out; of those that identify the rows equally, the ones whose headings
// fit best. `others` are all columns that could complete a
// key.
[[nodiscard]] std::vector<Key> find_keys(const std::vector<Side>& voters,
                                         const std::vector<Side>& issues,
                                         const std::vector<Side>& others);

// For a table with just these two columns beside its votes, where too many pairs are missing or
// repeated to show a key: the orders in which they could still be one. Their support is 0.
[[nodiscard]] std::vector<Key> find_doubtful_keys(const Side& first, const Side& second);

}  // namespace nfold::lobbying
