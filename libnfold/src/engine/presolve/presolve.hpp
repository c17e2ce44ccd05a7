// Presolve: reductions that keep the optimum. Each changes a feasible model in place.
#pragma once

#include <vector>

#include "engine/incumbent.hpp"

namespace nfold::engine {

// All reductions. `multipliers`, if not empty, holds one for each row and is kept in step with the
// rows, so that the relaxation can start from it. Throws once the incumbent is finished.
void presolve(Model& model, std::vector<double>& multipliers, Incumbent& incumbent);

// Drops rows that cannot bind. Divides each row, and the costs, by its common factor: every sum is
// a multiple of it, so the ranges round inward.
void simplify_rows(Model& model, std::vector<double>& multipliers);

// Where one row is another or its negative, gives the first both ranges and leaves the second
// unable to bind. Apart, the two would hide an equality from the residues. Returns whether any
// were.
bool merge_parallel_rows(Model& model, std::vector<double>& multipliers);

// Drops a column if another of its block is as good in the cost and in every row side that can
// bind: its picks can move there. Returns whether any was dropped.
bool drop_dominated_columns(Model& model);

// Blocks with the same columns, in any order, become one block with the sum of their counts.
void merge_equal_blocks(Model& model);

}  // namespace nfold::engine
