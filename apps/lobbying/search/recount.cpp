#include "lobbying/search/recount.hpp"

#include <algorithm>
#include <stdexcept>

namespace nfold::lobbying {
namespace {

void check_voters(const ElectionData& election, const Question& question, const Plan& plan) {
  std::size_t next_row = 0;
  for (const Lobbied& voters : plan) {
    require(voters.row >= next_row && voters.row < election.ballots.rows(),
            "the plan lobbies a row twice, or one that does not exist");
    require(voters.count > 0 && voters.count <= election.counts[voters.row],
            "the plan lobbies more voters than a row holds");
    require(!std::ranges::binary_search(question.unbribable, voters.row),
            "the plan lobbies an unbribable voter");
    next_row = voters.row + 1;
  }
}

// Whether the issue fails if some one lobbied voter goes back to the vote in the file.
bool needs_some_voter(const ElectionData& election, const Rule& rule, const Goal& goal,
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

// Of an Answer or a CurvePoint.
template <class Claim>
void check_claim(const ElectionData& election, const Claim& claim) {
  const bool has_plan = claim.status == Status::optimal || claim.status == Status::feasible;
  require(claim.value.has_value() == has_plan && (has_plan || claim.plan.empty()),
          "the status does not go with the plan");
  if (!has_plan) return;
  require(price_of(election, claim.plan) == claim.value, "the plan has another price");
  require(claim.bound <= claim.value, "a plan beats the proved bound");
  require(claim.status != Status::optimal || claim.bound == claim.value,
          "the optimal plan does not meet its bound");
}

void check_curve(const ElectionData& election, const Question& question,
                 std::span<const Tally> before, std::span<const CurvePoint> curve) {
  const auto is_same = [](const Lobbied& a, const Lobbied& b) {
    return a.row == b.row && a.count == b.count;
  };
  std::size_t won = 0;
  for (std::size_t index = 0; index < curve.size(); ++index) {
    const CurvePoint& point = curve[index];
    if (index == 0 || !std::ranges::equal(point.plan, curve[index - 1].plan, is_same)) {
      won = count_wins(election, question, before, point.plan);
    }
    check_claim(election, point);
    require(point.issues == index + 1, "the curve's points are out of order");
    require(!point.value || won >= point.issues, "a plan of the curve wins too few issues");
  }
}

}  // namespace

void require(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(fault);
}

std::size_t count_wins(const ElectionData& election, const Question& question,
                       std::span<const Tally> before, const Plan& plan) {
  check_voters(election, question, plan);
  const std::vector<Tally> moved = count_votes(election, question, plan, {});
  std::size_t won = 0;
  for (std::size_t goal = 0; goal < moved.size(); ++goal) {
    won += after_lobbying(before[goal], moved[goal]).passes(question.rule) ? 1 : 0;
  }
  return won;
}

void recount(const ElectionData& election, const Question& question, const Plan& plan,
             std::span<IssueOutcome> issues) {
  check_voters(election, question, plan);
  std::int64_t heaviest = 0;
  for (const Lobbied& voters : plan) heaviest = std::max(heaviest, election.weights[voters.row]);
  const std::vector<Tally> moved = count_votes(election, question, plan, {});
  for (std::size_t goal = 0; goal < moved.size(); ++goal) {
    IssueOutcome& issue = issues[goal];
    issue.after = after_lobbying(issue.before, moved[goal]);
    issue.tight = issue.after.passes(question.rule) &&
                  needs_some_voter(election, question.rule, question.goals[goal], plan, issue.after,
                                   heaviest);
  }
}

void check_answer(const ElectionData& election, const Question& question,
                  std::span<const Tally> before, const Answer& answer) {
  check_claim(election, answer);
  require(!question.budget || answer.value <= question.budget, "the plan exceeds the budget");
  const auto passes = [&](const IssueOutcome& issue) { return issue.after.passes(question.rule); };
  const std::size_t won = std::ranges::count_if(answer.issues, passes);
  require(!answer.value || won >= wins_needed(question), "too few issues pass after lobbying");
  check_curve(election, question, before, answer.curve);
  if (!answer.essential) return;
  for (const std::size_t row : *answer.essential) {
    const auto found = std::ranges::lower_bound(answer.plan, row, {}, &Lobbied::row);
    require(found != answer.plan.end() && found->row == row && found->count == election.counts[row],
            "the plan does without an essential voter");
  }
}

}  // namespace nfold::lobbying
