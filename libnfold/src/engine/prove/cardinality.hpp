// A disjunction on the number of items in a knapsack (Vasquez and Vimont, 2005).
//
// The relaxation packs a fractional number of them, which no branch on one column changes by much:
// another item of about the same size takes its place. With the number held to either side, both
// bounds rise, and the reduced costs fix more columns.
#pragma once

#include <vector>

#include "engine/relax/simplex.hpp"

namespace nfold::engine {

// Two models with one more row, which together have the model's solutions. None unless the model is
// a knapsack, and the simplex's optimum packs a fractional number of items.
[[nodiscard]] std::vector<Model> split_by_cardinality(const Model& model, const Simplex& simplex);

}  // namespace nfold::engine
