#include "lobbying/tally.hpp"

#include <algorithm>

#include "base/core/limit_check.hpp"
#include "lobbying/bit_sums.hpp"

namespace nfold::lobbying {
namespace {

// `entry(i)` gives the i-th row to count and how many of its voters.
template <class Entry>
std::vector<Tally> count_rows(const ElectionData& election, const Question& question,
                              std::size_t size, const Limits& limits, Entry entry) {
  base::LimitCheck check(limits);
  const std::vector<Word> swaps = swapped_issues(election, question);
  std::vector<Tally> by_issue(swaps.size() * kWordBits);
  for (std::size_t index = 0; index < swaps.size(); ++index) {
    const std::size_t unused =
        kWordBits - std::min(kWordBits, election.ballots.issues() - index * kWordBits);
    const Word used = ~Word{0} >> unused;
    BitSums yes;
    BitSums no;
    BitSums abstain;
    for (std::size_t i = 0; i < size; ++i) {
      check.pass();
      const Lobbied voters = entry(i);
      const VoteWord votes = election.ballots.word(voters.row, index).swapped(swaps[index]);
      const std::int64_t weight = voters.count * election.weights[voters.row];
      yes.add(votes.yes() & used, weight);
      no.add(votes.no() & used, weight);
      abstain.add(votes.abstain() & used, weight);
    }
    const std::array sums{yes.sums(), no.sums(), abstain.sums()};
    for (std::size_t bit = 0; bit < kWordBits; ++bit) {
      by_issue[index * kWordBits + bit] = {sums[0][bit], sums[1][bit], sums[2][bit]};
    }
  }
  std::vector<Tally> tallies;
  tallies.reserve(question.goals.size());
  for (const Goal& goal : question.goals) tallies.push_back(by_issue[goal.issue]);
  return tallies;
}

}  // namespace

std::int64_t Tally::needed(const Rule& rule) const {
  if (rule.kind == Rule::Kind::simple) return (yes + no) / 2 + 1;
  if (rule.kind == Rule::Kind::absolute) return eligible() / 2 + 1;
  if (rule.kind == Rule::Kind::threshold) return rule.votes;
  const __int128 share = static_cast<__int128>(eligible()) * rule.numerator;
  return static_cast<std::int64_t>((share + rule.denominator - 1) / rule.denominator);
}

std::vector<Word> swapped_issues(const ElectionData& election, const Question& question) {
  std::vector<Word> swaps(election.ballots.words_per_row());
  for (const Goal& goal : question.goals) {
    if (goal.wants_no) set_bit(swaps, goal.issue);
  }
  return swaps;
}

std::vector<Tally> count_votes(const ElectionData& election, const Question& question,
                               const Limits& limits) {
  return count_rows(election, question, election.ballots.rows(), limits, [&](std::size_t row) {
    return Lobbied{row, election.counts[row]};
  });
}

std::vector<Tally> count_votes(const ElectionData& election, const Question& question,
                               const Plan& plan, const Limits& limits) {
  return count_rows(election, question, plan.size(), limits,
                    [&](std::size_t i) { return plan[i]; });
}

std::int64_t price_of(const ElectionData& election, const Plan& plan) {
  std::int64_t price = 0;
  for (const Lobbied& voters : plan) price += voters.count * election.prices[voters.row];
  return price;
}

}  // namespace nfold::lobbying
