// Checks a plan against the ballots. Checking the program would miss a wrong formulation.
#pragma once

#include "lobbying/search/answer.hpp"

namespace nfold::lobbying {

// Fills in each issue's `after` and `tight` from its `before` and the plan. Throws std::logic_error
// if the plan lobbies voters who do not exist, wins too few issues, or has the wrong price.
void recount(const Election& election, const Question& question, Answer& answer);

}  // namespace nfold::lobbying
