// Where a simplex begins, and how to find such a place for a model of very many columns.
#pragma once

#include <vector>

#include "engine/worker.hpp"

namespace nfold::engine {

// Multipliers carry over to any model with the same rows, which a basis would not.
struct WarmStart {
  std::vector<double> multipliers{};  // None at all means zeros.
  double noise = 0;                   // Of the costs that they suit; 0 leaves it to the simplex.
};

// Sifting (Bixby, Gregory, Lustig, Marsten and Shanno, 1992). A simplex step passes over all
// columns, yet only those that are nearly tied with their block's best take part. This finds those
// from the multipliers of a sample of the blocks, and solves the relaxation over them alone. A
// small model just gets zeros.
[[nodiscard]] WarmStart sift(const Model& model, Worker& worker);

}  // namespace nfold::engine
