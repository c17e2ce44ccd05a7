// Forms to split on where columns will not do: the directions in which a node is thin (Lenstra,
// 1983), from a reduced basis of its lattice (Aardal, Hurkens and Lenstra, 2000).
//
// With large counts, a split of one column only moves the fraction to another, a pick at a time. A
// thin form has few values, however large the counts are.
#pragma once

#include "engine/worker.hpp"
#include "proof/deriver.hpp"

namespace nfold::proof {

// Whether the node is small enough for a reduction, and has equations or columns of many picks.
[[nodiscard]] bool suits_thin_forms(const Node& node);

// Adds them to the node as its last rows, without ends. The multipliers, with the cutoff, say how
// far each column and each row can move. Returns whether there were any.
bool add_thin_forms(Node& node, std::span<const double> multipliers, Deriver& deriver,
                    engine::Worker& worker);

}  // namespace nfold::proof
