// Checks plans against the ballots. Checking the program would miss a wrong formulation.
// `before` is the tally of each goal. A fault throws std::logic_error.
#pragma once

#include <cstddef>
#include <span>

#include "lobbying/tally.hpp"

namespace nfold::lobbying {

// The goals that pass under the plan. It must lobby only voters who exist and can be lobbied.
[[nodiscard]] std::size_t count_wins(const ElectionData& election, const Question& question,
                                     std::span<const Tally> before, const Plan& plan);

// Sets each issue's `after` and `tight` from the answer's plan.
void recount(const ElectionData& election, const Question& question, const Plan& plan,
             std::span<IssueOutcome> issues);

// Checks an answer whose issues have been recounted: its plan, curve and essential rows.
void check_answer(const ElectionData& election, const Question& question,
                  std::span<const Tally> before, const Answer& answer);

void require(bool holds, const char* fault);

}  // namespace nfold::lobbying
