// Component decomposition: independent parts of a program, each solved by a search of its own.
//
// One tree over all parts would be the product of their trees. The parts take rounds in turn, so
// that a hard one neither hides an infeasible one nor keeps the others from improving.
#pragma once

#include "engine/team.hpp"

namespace nfold::engine {

// Works until the team's incumbent is finished, if the model has several parts.
void solve_parts_apart(const Model& model, Team& team);

}  // namespace nfold::engine
