// The group relaxation (Gomory, 1965).
//
// Forget the bounds of the basic columns and the keys, and the rows that are not tight. What
// remains is that the other columns' picks and the tight rows' slacks must hit the target modulo
// the lattice of the basis. Each has an exact price from the dual bound, so the cheapest way is a
// shortest path, and its length adds to the bound. The counts play no part in its size.
#pragma once

#include "engine/relax/relaxation.hpp"

namespace nfold::engine {

struct ResidueBound {
  Int least_cost = 0;  // No solution in the domain and within the cutoff costs less.
  // The free variable of narrowest range among those that the shortest path takes out of range.
  std::optional<int> overrun{};
};

// A path that happens to respect everything forgotten is offered as a solution. The relaxation must
// be solved over this domain, or over one that contains it.
[[nodiscard]] ResidueBound bound_by_residues(const Domain& domain, const Relaxation& relaxation,
                                             Work effort, Worker& worker);

}  // namespace nfold::engine
