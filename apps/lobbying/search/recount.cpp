#include "lobbying/search/recount.hpp"

#include <algorithm>
#include <stdexcept>

namespace nfold::lobbying {
namespace {

void require(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(fault);
}

void check_voters(const Election& election, const Plan& plan) {
  std::size_t next_row = 0;
  for (const Lobbied& voters : plan) {
    require(voters.row >= next_row && voters.row < election.ballots.rows(),
            "the plan lobbies a row twice, or one that does not exist");
    require(voters.count > 0 && voters.count <= election.counts[voters.row],
            "the plan lobbies more voters than a row holds");
    next_row = voters.row + 1;
  }
}

// Whether the issue fails if some one lobbied voter goes back to the vote in the file.
bool needs_some_voter(const Election& election, const Rule& rule, const Goal& goal,
                      const Plan& plan, const Tally& after, std::int64_t heaviest) {
  if (after.yes - after.needed(rule) >= 2 * heaviest) return false;
  return std::any_of(plan.begin(), plan.end(), [&](const Lobbied& voters) {
    const Vote vote = election.ballots.at(voters.row, goal.issue);
    const bool opposed = vote == (goal.wants_no ? Vote::yes : Vote::no);
    if (!opposed && vote != Vote::abstain) return false;
    Tally without = after;
    without.yes -= election.weights[voters.row];
    (opposed ? without.no : without.abstain) += election.weights[voters.row];
    return !without.passes(rule);
  });
}

}  // namespace

void recount(const Election& election, const Question& question, Answer& answer) {
  check_voters(election, answer.plan);
  require(price_of(election, answer.plan) == answer.value, "the plan has another price");
  require(!question.budget || answer.value <= question.budget, "the plan exceeds the budget");

  std::int64_t heaviest = 0;
  for (const Lobbied& voters : answer.plan) {
    heaviest = std::max(heaviest, election.weights[voters.row]);
  }
  const std::vector<Tally> moved = count_votes(election, question, answer.plan);
  std::size_t won = 0;
  for (std::size_t goal = 0; goal < moved.size(); ++goal) {
    IssueOutcome& issue = answer.issues[goal];
    issue.after = {issue.before.yes + moved[goal].no + moved[goal].abstain,
                   issue.before.no - moved[goal].no, issue.before.abstain - moved[goal].abstain};
    if (!issue.after.passes(question.rule)) continue;
    ++won;
    issue.tight = needs_some_voter(election, question.rule, question.goals[goal], answer.plan,
                                   issue.after, heaviest);
  }
  require(won >= question.to_win, "too few issues pass after lobbying");
}

}  // namespace nfold::lobbying
