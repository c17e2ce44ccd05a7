// Finds every way to take one element from each of four lists so that their keys add up to a
// target.
//
// The pairs from the first two lists are matched with the pairs from the last two, one class of
// keys at a time, so that a class fits the cache and the pairs are never all in memory. See
// Schroeppel and Shamir, "A T = O(2^(n/2)), S = O(2^(n/4)) algorithm for certain NP-complete
// problems".
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "engine/team.hpp"

namespace nfold::engine {

struct JoinElement {
  std::uint64_t key;  // Keys add modulo 2^64.
  Int price;          // Not negative, and below 2^60.
};

using JoinLists = std::array<std::vector<JoinElement>, 4>;
using JoinMatch = std::array<int, 4>;  // A position in each list.

// One access to a table in the cache.
inline constexpr Work kWorkPerPair = 8;

// Leaves out the matches whose prices add up to more than `most_price`. Returns false if the work
// or the memory ran out first. With a team, whose leader `worker` must be, all its threads take
// classes, each within the effort, and call `on_match` at the same time.
[[nodiscard]] bool join(const JoinLists& lists, std::uint64_t target, Int most_price,
                        const std::function<void(const JoinMatch&, Worker&)>& on_match, Work effort,
                        Worker& worker, Team* team = nullptr);

}  // namespace nfold::engine
