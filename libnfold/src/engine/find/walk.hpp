// Beam search through the paper's layers, over a few freed picks.
//
// A layer decides one move. The paper keeps every partial sum near the line to the target; the walk
// keeps those from which the later layers are most likely to reach a solution.
#pragma once

#include <optional>

#include "engine/relax/relaxation.hpp"

namespace nfold::engine {

struct Findings {
  bool found = false;
  // A guess at the logarithm of the number of solutions, if the effort sufficed to make one.
  std::optional<double> log_solutions{};
};

// Looks for a solution of cost `target` or less. The width of the beam grows with the effort. The
// relaxation must be solved over the whole model.
Findings walk(const Domain& domain, const Relaxation& relaxation, Int target, Work effort,
              Worker& worker);

}  // namespace nfold::engine
