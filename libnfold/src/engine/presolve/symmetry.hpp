// Static symmetry breaking for identical rows, as of equal machines or bins.
//
// Where any order of some rows maps the model to itself, a solution can number them by their first
// use. The first p picks then need only the first p of those rows, and the columns that would put
// them elsewhere are dropped. The heaviest blocks come first, as they conflict the most.
#pragma once

#include "engine/model/model.hpp"

namespace nfold::engine {

// Keeps the optimum and the rows' numbers. Returns how many rows it has ordered.
int order_identical_rows(Model& model);

}  // namespace nfold::engine
