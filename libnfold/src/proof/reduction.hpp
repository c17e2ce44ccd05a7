// Reduced-cost fixing, and the smaller core that it leaves. A step of the proof names every column
// of its core, so the core's size is the proof's.
#pragma once

#include "proof/congruence.hpp"
#include "proof/deriver.hpp"

namespace nfold::proof {

// Fixes each column of which one more pick, or one fewer, would turn these multipliers into a
// contradiction. All of them share one fact. Returns whether there were any.
bool fix_columns(Node& node, std::span<const double> multipliers, Deriver& deriver);

// The same knowledge over the open blocks alone, with each row divided as its congruence allows,
// and its ends derived anew. Every row keeps its place, but one that can no longer bind loses its
// terms.
[[nodiscard]] Node reduced(const Node& node, std::span<const Congruence> congruences,
                           Deriver& deriver, const Limits& limits);

// What the multipliers of a node's rows are for those of the reduced node.
[[nodiscard]] std::vector<double> reduced(std::span<const double> multipliers,
                                          std::span<const Congruence> congruences);

}  // namespace nfold::proof
