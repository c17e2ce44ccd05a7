// Local search with constraint weighting (Morris's breakout method, 1993), from the rounded
// relaxation.
//
// A move takes one pick to another column of its block. The cost is one more row, and the search
// takes the move that most lowers the weighted violation of all rows. Where none does, the violated
// rows gain weight.
#pragma once

#include "engine/relax/relaxation.hpp"

namespace nfold::engine {

// Looks for a solution of cost `target` or less among about `size` columns, and then for better
// ones. Returns whether it found any. The relaxation must be solved over the whole model.
bool repair(const Domain& domain, const Relaxation& relaxation, Int target, int size, Work effort,
            Worker& worker);

}  // namespace nfold::engine
