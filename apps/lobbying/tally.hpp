// Counting votes. "Yes" is always the lobby's side, and amounts are in the weights' smallest unit.
#pragma once

#include <cstdint>
#include <vector>

#include "lobbying/election.hpp"
#include "lobbying/question.hpp"

namespace nfold::lobbying {

// The issues on which the lobby wants no, as a word for each of a ballot's.
[[nodiscard]] std::vector<Word> swapped_issues(const ElectionData& election,
                                               const Question& question);

// A tally for each goal: of all voters, and of those in the plan as they vote unlobbied.
// Both throw Stopped at a limit.
[[nodiscard]] std::vector<Tally> count_votes(const ElectionData& election, const Question& question,
                                             const Limits& limits);
[[nodiscard]] std::vector<Tally> count_votes(const ElectionData& election, const Question& question,
                                             const Plan& plan, const Limits& limits);

// The tally once the voters counted in `moved` are won over.
[[nodiscard]] inline Tally after_lobbying(const Tally& before, const Tally& moved) {
  return {before.yes + moved.no + moved.abstain, before.no - moved.no,
          before.abstain - moved.abstain};
}

[[nodiscard]] std::int64_t price_of(const ElectionData& election, const Plan& plan);

}  // namespace nfold::lobbying
