// The questions that are one program each, and `consensus`, which may be two.
#pragma once

#include <cstdint>
#include <vector>

#include "strings/problem.hpp"
#include "strings/search/formulation.hpp"
#include "strings/search/profile.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// One for each row, with the tightest bounds of its sequences. `radius` is one more upper bound.
[[nodiscard]] std::vector<Demand> demands_of(const Problem& problem, const Profile& profile,
                                             std::int64_t radius = Bounds::kOpen);
[[nodiscard]] Objective objective_of(const Question& question);

// Leaves no center if there is no solution.
void search_directly(const Problem& problem, const Profile& profile, State& state);

}  // namespace nfold::strings
