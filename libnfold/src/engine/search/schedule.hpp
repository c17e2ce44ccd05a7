// The order in which the techniques get their turns: a portfolio with doubling effort.
//
// No technique is known beforehand to suit a program, so all take turns. One search has its cutoff
// close to the bound, where the model is smallest. Another has it just below the best solution, so
// that a run cut short has a good one. Where the memory has no room for their models, the search
// goes on in the whole one.
#pragma once

#include "engine/search/subproblem.hpp"

namespace nfold::engine {

// Works on the whole problem until the incumbent is finished.
void run_rounds(Subproblem& whole, Team& team);

}  // namespace nfold::engine
