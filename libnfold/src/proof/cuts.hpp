// Chvátal-Gomory cuts from single rows: a row is divided by one of its entries, and each quotient
// is rounded the way that costs the relaxation's point least. In a knapsack row, these include the
// extended cover inequalities (Balas, 1975).
#pragma once

#include "proof/deriver.hpp"

namespace nfold::proof {

// Derives cuts that the point violates, at most one for each end of a row, and adds them to the
// node as its last rows. Returns whether there were any.
bool add_cuts(Node& node, std::span<const double> point, Deriver& deriver);

}  // namespace nfold::proof
