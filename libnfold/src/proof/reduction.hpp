// Reduced-cost fixing, and the smaller core that it leaves. A step of the proof names every column
// of its core, so the core's size is the proof's.
#pragma once

#include "proof/congruence.hpp"
#include "proof/deriver.hpp"

namespace nfold::proof {

// Fixes each column of which one more pick, or one fewer, would turn these multipliers into a
// contradiction. All of them share one fact. Returns whether there were any.
bool fix_columns(Node& node, std::span<const double> multipliers, Deriver& deriver);

// A node, and multipliers for its relaxation to start from.
struct Start {
  Node node;
  std::vector<double> multipliers;
};

// The same knowledge over the open blocks alone, with each row divided as its congruence allows,
// and its ends derived anew. Rows that can no longer bind are dropped, and so are loose cuts. Rows
// beyond the multipliers are new, and stay.
[[nodiscard]] Start reduced(const Node& node, std::span<const double> multipliers,
                            std::span<const Congruence> congruences, Deriver& deriver,
                            const Limits& limits);

}  // namespace nfold::proof
