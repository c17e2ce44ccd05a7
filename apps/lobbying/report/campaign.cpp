// The sentences on the further questions of a campaign.

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"
#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {
namespace {

std::string name_rows(const ElectionData& election, const std::vector<std::size_t>& rows,
                      std::size_t width) {
  constexpr std::size_t kNameWidth = 64;
  std::vector<std::string> names;
  for (std::size_t index = 0; index < std::min(rows.size(), width); ++index) {
    const std::string name = election.voter_title(rows[index], kNameWidth);
    names.push_back(election.counts[rows[index]] > 1 ? "all of " + name : name);
  }
  return join_some(names, rows.size(), width);
}

}  // namespace

std::string describe_point(const Findings& findings, const CurvePoint& point) {
  if (!point.bound) return "no plan";
  const int decimals = findings.election.prices.decimals;
  std::string bound = format_amount(*point.bound, decimals);
  if (!point.value) return "at least " + bound;
  if (point.value == point.bound) return bound;
  return bound + " to " + format_amount(*point.value, decimals);
}

std::string describe_essential(const Findings& findings, std::size_t width) {
  const Answer& answer = findings.answer;
  if (!findings.question.essential || answer.status == Status::infeasible) return {};
  if (!answer.essential) return "Essential: not settled within the limit.";
  if (answer.essential->empty())
    return "Essential: nobody; each voter is spared by some cheapest plan.";
  return fmt::format("Essential, in every cheapest plan: {}.",
                     name_rows(findings.election, *answer.essential, width));
}

std::string describe_unbribable(const Findings& findings, std::size_t width) {
  const std::vector<std::size_t>& rows = findings.question.unbribable;
  return rows.empty() ? ""
                      : fmt::format("Unbribable: {}.", name_rows(findings.election, rows, width));
}

std::string suggest_sharper_question(const Findings& findings) {
  const Question& question = findings.question;
  const Answer& answer = findings.answer;
  if (answer.status != Status::optimal || question.goals.size() < 2 || question.curve ||
      question.essential || wins_needed(question) < question.goals.size()) {
    return {};
  }
  const auto hardest = std::ranges::find_if(
      answer.issues, [&](const IssueOutcome& issue) { return forces(issue, answer); });
  if (hardest == answer.issues.end()) return {};
  constexpr std::size_t kTitleWidth = 40;
  return fmt::format(
      "the answer is just what the hardest issue, '{}', takes alone. For a sharper question, "
      "--curve "
      "gives the cost of each further issue, --win-at-least N lets some go, and --issues and "
      "--agenda choose the issues and their outcomes",
      goal_title(findings, hardest - answer.issues.begin(), kTitleWidth));
}

}  // namespace nfold::lobbying
