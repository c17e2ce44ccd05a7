#include "lobbying/question.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"

namespace nfold::lobbying {
namespace {

void check_goals(const Question& question, std::size_t issues) {
  std::vector<bool> chosen(issues);
  for (const Goal& goal : question.goals) {
    if (goal.issue >= issues) {
      throw InputError(fmt::format("a goal is issue {}; expected 0 to {}", goal.issue, issues - 1));
    }
    if (chosen[goal.issue]) throw InputError(fmt::format("two goals are issue {}", goal.issue));
    chosen[goal.issue] = true;
  }
  if (wins_needed(question) > question.goals.size()) {
    throw InputError(fmt::format("to_win is {}; expected at most the {}", wins_needed(question),
                                 base::counted(question.goals.size(), "goal")));
  }
}

void check_rule(const Rule& rule) {
  if (rule.kind == Rule::Kind::quota &&
      (rule.numerator <= 0 || rule.numerator > rule.denominator)) {
    throw InputError(fmt::format("the quota is {}/{}; expected a share above 0 and at most 1",
                                 rule.numerator, rule.denominator));
  }
  if (rule.kind == Rule::Kind::threshold && (rule.votes <= 0 || rule.votes >= kAmountLimit)) {
    throw InputError(
        fmt::format("the threshold is {}; expected a number above 0 and below 2^60", rule.votes));
  }
}

}  // namespace

Question completed(const ElectionData& election, Question question) {
  if (question.goals.empty()) {
    for (std::size_t issue = 0; issue < election.ballots.issues(); ++issue) {
      question.goals.push_back({issue});
    }
  }
  check_goals(question, election.ballots.issues());
  check_rule(question.rule);

  if (question.budget) {
    if (*question.budget < 0) throw InputError("the budget is negative");
    // All voters together cost less, so no plan is lost.
    question.budget = std::min(*question.budget, kAmountLimit);
    if (question.essential) {
      throw InputError(
          "the essential voters are those of the cheapest plans, which a budget does not ask for");
    }
  }

  std::vector<std::size_t>& rows = question.unbribable;
  std::ranges::sort(rows);
  rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
  if (!rows.empty() && rows.back() >= election.ballots.rows()) {
    throw InputError(fmt::format("row {} is to be unbribable; expected 0 to {}", rows.back(),
                                 election.ballots.rows() - 1));
  }
  return question;
}

}  // namespace nfold::lobbying
