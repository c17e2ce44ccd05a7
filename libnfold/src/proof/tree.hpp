// Branch and bound that writes its proof as it goes (Cheung, Gleixner and Steffy, 2017).
//
// The answer is known, so there is nothing to find and no order of nodes to choose: the tree only
// has to refute the cutoff, depth first.
#pragma once

#include "proof/deriver.hpp"
#include "proof/guide.hpp"

namespace nfold::proof {

// Derives a contradiction from the node, which must have a cutoff. Throws Stopped at a limit, and
// GivingUp if the node has a solution or its proof is beyond the prover.
[[nodiscard]] Fact refute(Node node, Deriver& deriver, Steering& steering, const Limits& limits);

}  // namespace nfold::proof
