// Meet in the middle (Horowitz and Sahni, 1974): the paper's path through all open blocks, from
// both ends.
//
// Each half or quarter of the blocks yields its distinct partial sums. They are joined by a hash of
// the equality rows, which is where the saving lies: it takes the square root of the number of
// points.
#pragma once

#include "engine/relax/dual_bound.hpp"
#include "engine/team.hpp"

namespace nfold::engine {

// Returns true if it has searched the whole domain, and offered its best solution within the
// cutoff. Returns false if that takes more than the effort. The dual bound must be evaluated over
// this domain, or over one that contains it. A team, led by `worker`, shares the join.
[[nodiscard]] bool finish_by_path(const Domain& domain, const DualBound& dual_bound, Work effort,
                                  Worker& worker, Team* team = nullptr);

}  // namespace nfold::engine
