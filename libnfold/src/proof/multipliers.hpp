// From the simplex's multipliers in floating point to integers in about the same proportions.
#pragma once

#include <optional>
#include <span>

#include "proof/core.hpp"

namespace nfold::proof {

// One for each row of a core, or none at all. A row must have the end that its sign calls for, so
// both functions drop the multipliers of the others.
using Multipliers = std::vector<Int>;

// Scaled so that the largest has so many bits.
[[nodiscard]] Multipliers rounded(std::span<const double> multipliers, const Node& node, int bits);

// Adds the correction to each multiplier other than 0, unless that would turn its sign.
void correct(Multipliers& multipliers, std::span<const double> correction);

// The exact proportions, if they seem to be fractions with a small common denominator. Those lose
// nothing however large the counts are, and make the shortest text.
[[nodiscard]] std::optional<Multipliers> reconstructed(std::span<const double> multipliers,
                                                       const Node& node);

}  // namespace nfold::proof
