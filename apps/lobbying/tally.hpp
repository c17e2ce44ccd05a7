// Counting votes. "Yes" is always the lobby's side, and amounts are in units of Election::weights.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "lobbying/election.hpp"
#include "lobbying/question.hpp"

namespace nfold::lobbying {

struct Lobbied {
  std::size_t row = 0;
  std::int64_t count = 0;
};

// Whom to win over, by ascending row.
using Plan = std::vector<Lobbied>;

struct Tally {
  std::int64_t yes = 0;
  std::int64_t no = 0;
  std::int64_t abstain = 0;

  [[nodiscard]] std::int64_t eligible() const { return yes + no + abstain; }
  // The fewest yes votes with which it passes, once voters are won over. Under a simple majority
  // that is more than half of the votes cast.
  [[nodiscard]] std::int64_t needed(const Rule& rule) const;
  [[nodiscard]] bool passes(const Rule& rule) const { return yes >= needed(rule); }
};

// The issues on which the lobby wants no, as a word for each of a ballot's.
[[nodiscard]] std::vector<Word> swapped_issues(const Election& election, const Question& question);

// A tally for each goal: of all voters, and of those in the plan as they vote unlobbied.
[[nodiscard]] std::vector<Tally> count_votes(const Election& election, const Question& question);
[[nodiscard]] std::vector<Tally> count_votes(const Election& election, const Question& question,
                                             const Plan& plan);

[[nodiscard]] std::int64_t price_of(const Election& election, const Plan& plan);

}  // namespace nfold::lobbying
