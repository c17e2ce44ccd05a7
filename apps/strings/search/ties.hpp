// Distinguishing String Selection has many strings with the widest gap, and most lie far from both
// sets. A probe is the one nearest to the close set, which takes a second program.
#pragma once

#include <chrono>
#include <functional>

#include "strings/search/state.hpp"

namespace nfold::strings {

// The value is proved already, so a tie must not hold up the answer. `break_tie` gets about as long
// as the proof took; if that or a limit ends it, `best.has_open_tie` is set.
void spend_on_tie(State& state, std::chrono::nanoseconds proof_time,
                  const std::function<void(State&)>& break_tie);

}  // namespace nfold::strings
