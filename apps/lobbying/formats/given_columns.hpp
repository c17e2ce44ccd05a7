// What the options and the headings alone say about a long table's columns.
#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "lobbying/formats/long.hpp"

namespace nfold::lobbying {

using Columns = std::vector<std::size_t>;

[[nodiscard]] inline bool holds(const Columns& columns, std::size_t column) {
  return std::ranges::find(columns, column) != columns.end();
}

// Each is empty unless its option is given.
struct GivenColumns {
  Columns voter{};
  Columns issue{};
  Columns vote{};
  Columns taken{};  // All of these, and those of the weights and prices.
};

// Throws InputError if an option names no column, or one that has another role.
[[nodiscard]] GivenColumns find_given_columns(const base::Input& input, const Layout& layout,
                                              const ReadOptions& options);

// One column if the user or a heading says which holds the votes, and otherwise all of `worded`,
// the columns that hold vote words.
[[nodiscard]] Columns find_vote_columns(const Layout& layout, const GivenColumns& given,
                                        const Columns& worded);

// Where the rows are too few to tell: by the options, the headings, and the order of the rest.
// Throws InputError if the options leave a choice.
[[nodiscard]] LongColumns complete_by_headings(const base::Input& input, const Layout& layout,
                                               GivenColumns given);

}  // namespace nfold::lobbying
