// A lower bound on a radius without the solver: the Lagrangian relaxation of the distance rows.
//
// Under any multipliers, or weights, on the rows, no string has a smaller mean distance than the
// weighted majority, and a radius is no smaller than a mean. Projected subgradient steps pick the
// weights in floating point; the mean is exact.
#pragma once

#include <cstdint>
#include <vector>

#include "strings/search/profile.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// The mean, rounded up. The weights are natural numbers, one for each distance, and not all 0.
[[nodiscard]] std::int64_t mean_bound(const std::vector<std::int64_t>& distances,
                                      const std::vector<std::int64_t>& weights);

struct Weighing {
  std::int64_t bound = 0;
  std::vector<std::int64_t> weights{};  // That prove it: one for each of the rows.
};

// Shifts weight to the far rows for a few rounds, or until the bound exceeds `limit`, and returns
// the best round. `distances` are from the rows' majority to each of them.
[[nodiscard]] Weighing weigh_rows(const Profile& profile, const Rows& rows,
                                  std::vector<std::int64_t> distances, std::int64_t limit,
                                  const State& state);

}  // namespace nfold::strings
