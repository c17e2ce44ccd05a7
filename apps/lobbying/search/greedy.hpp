// A quick plan that closes given gaps. In real votes it often meets the largest gap, which no plan
// can beat.
//
// It is the greedy rule for set multicover, with multiplicative weights. Each round weights the
// issues exponentially by what they still lack, and lobbies a batch of the voters who bring the
// most for their price. The batches shrink with the gaps, and so does the pool of candidates, so
// all rounds together cost a few passes over the kinds.
#pragma once

#include <span>

#include "lobbying/search/kinds.hpp"
#include "nfold/limits.hpp"

namespace nfold::lobbying {

// Lobbying everybody must close the gaps. The result closes them and lobbies nobody in vain, also
// when a limit cuts the rounds short.
[[nodiscard]] Selection choose_greedily(const Kinds& kinds, std::span<const Gap> gaps,
                                        const nfold::Limits& limits);

}  // namespace nfold::lobbying
