// Reduced-cost fixing, and the smaller core that it leaves. A step of the proof names every column
// of its core, so the core's size is the proof's.
#pragma once

#include "proof/deriver.hpp"

namespace nfold::proof {

// Fixes each column of which one more pick, or one fewer, would turn these multipliers into a
// contradiction. All of them share one fact. Returns whether there were any.
bool fix_columns(Node& node, std::span<const double> multipliers, Deriver& deriver);

// The same knowledge over the open blocks alone, with the ends of each row derived anew. Every row
// keeps its place, but one whose ends can no longer bind loses its terms.
[[nodiscard]] Node reduced(const Node& node, Deriver& deriver, const Limits& limits);

}  // namespace nfold::proof
