// The order in which the techniques get their turns.
//
// No technique is known beforehand to suit a program, so all take turns, and the effort of a turn
// doubles from round to round. One campaign aims close to the bound, where the model is smallest.
// Another aims just below the best solution, so that a run cut short has a good one. Where
// the memory has no room for their models, the search goes on in the whole one.
#pragma once

#include "engine/search/subproblem.hpp"

namespace nfold::engine {

// Works on the whole problem until the incumbent is finished.
void run_rounds(Subproblem& whole, Team& team);

}  // namespace nfold::engine
