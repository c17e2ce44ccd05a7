#include "lobbying/report/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// "5 voters", or "a price of 12.50".
std::string describe_price(const Findings& findings, std::int64_t price) {
  const Amounts& prices = findings.election.prices;
  return prices.given() ? "a price of " + format_amount(price, prices.decimals)
                        : base::counted(price, "voter");
}

std::string describe_aim(const Question& question) {
  const std::size_t goals = question.goals.size();
  if (wins_needed(question) < goals) {
    return fmt::format("at least {} of the {}", wins_needed(question),
                       base::counted(goals, "issue"));
  }
  if (goals <= 2) return goals == 1 ? "the issue" : "both issues";
  return "all " + base::counted(goals, "issue");
}

template <class Fits>
std::vector<std::size_t> goals_where(const Findings& findings, Fits fits) {
  std::vector<std::size_t> goals;
  for (std::size_t goal = 0; goal < findings.answer.issues.size(); ++goal) {
    if (fits(findings.answer.issues[goal])) goals.push_back(goal);
  }
  return goals;
}

std::string name_goals(const Findings& findings, const std::vector<std::size_t>& goals) {
  constexpr std::size_t kTitleWidth = 40;
  constexpr std::size_t kListWidth = 70;
  std::vector<std::string> titles;
  titles.reserve(goals.size());
  for (const std::size_t goal : goals) {
    const std::size_t issue = findings.question.goals[goal].issue;
    titles.push_back("'" + findings.election.issue_title(issue, kTitleWidth) + "'");
  }
  return join_some(titles, goals.size(), kListWidth);
}

std::string explain_refusal(const Findings& findings) {
  const Question& question = findings.question;
  const auto hopeless = goals_where(findings, [](const auto& issue) { return !issue.least_price; });
  const std::size_t may_lose = question.goals.size() - wins_needed(question);
  if (hopeless.size() > may_lose) {
    const auto is_deserted = [&](std::size_t goal) {
      return findings.answer.issues[goal].before.eligible() == 0;
    };
    const std::string_view cause = std::ranges::all_of(hopeless, is_deserted)
                                       ? "nobody with a vote is eligible"
                                   : question.unbribable.empty() ? "too few votes are eligible"
                                                                 : "too few votes can be won over";
    return fmt::format("{} cannot pass: {}.", name_goals(findings, hopeless), cause);
  }
  auto dear =
      goals_where(findings, [&](const auto& issue) { return is_out_of_reach(issue, question); });
  if (dear.size() <= may_lose) {
    return "No one issue rules it out: the issues need different voters.";
  }
  const auto price = [&](std::size_t goal) {
    return findings.answer.issues[goal].least_price.value_or(INT64_MAX);
  };
  std::stable_sort(dear.begin(), dear.end(), [&](auto a, auto b) { return price(a) > price(b); });
  // Giving up the dearest issues leaves this one to be won.
  const std::size_t decisive = dear[may_lose];
  if (may_lose > 0) {
    return fmt::format(
        "Winning {} takes at least {}, as {} does. {} cannot pass within the budget.",
        describe_aim(question), describe_price(findings, price(decisive)),
        name_goals(findings, {decisive}), base::counted(dear.size(), "issue"));
  }
  const std::vector<std::size_t> others(dear.begin() + 1, dear.end());
  return fmt::format("{} cannot pass within the budget: it alone takes at least {}.{}",
                     name_goals(findings, {decisive}), describe_price(findings, price(decisive)),
                     others.empty() ? "" : " Nor can " + name_goals(findings, others) + ".");
}

std::string explain_optimum(const Findings& findings, std::int64_t value) {
  const Answer& answer = findings.answer;
  const auto forcing =
      goals_where(findings, [&](const auto& issue) { return forces(issue, answer); });
  if (!forcing.empty()) {
    const Question& question = findings.question;
    const bool may_choose = wins_needed(question) < question.goals.size();
    return fmt::format("Forced by {}: {} alone takes {}{}.", name_goals(findings, forcing),
                       forcing.size() == 1 ? "that issue" : "each", describe_price(findings, value),
                       may_choose ? ", and too few issues take less" : "");
  }
  const auto tight = goals_where(findings, [](const auto& issue) { return issue.tight; });
  const auto hardest = std::max_element(tight.begin(), tight.end(), [&](auto a, auto b) {
    return answer.issues[a].least_price < answer.issues[b].least_price;
  });
  if (hardest == tight.end()) return {};
  return fmt::format("Tight: {}. Alone, {} takes {}{}.", name_goals(findings, tight),
                     name_goals(findings, {*hardest}),
                     findings.election.prices.given() ? "at least " : "",
                     describe_price(findings, answer.issues[*hardest].least_price.value_or(0)));
}

}  // namespace

std::string describe_rule(const Findings& findings) {
  const Rule& rule = findings.question.rule;
  if (rule.kind == Rule::Kind::threshold) {
    const std::string votes = format_amount(rule.votes, findings.election.weights.decimals);
    return fmt::format("at least {} {} for", votes, votes == "1" ? "vote" : "votes");
  }
  if (rule.kind == Rule::Kind::simple) return "more votes for than against";
  if (rule.kind == Rule::Kind::absolute) return "more than half of those eligible";
  return fmt::format("at least {}/{} of those eligible", rule.numerator, rule.denominator);
}

std::string goal_title(const Findings& findings, std::size_t goal, std::size_t width) {
  const Goal& aim = findings.question.goals[goal];
  const std::string prefix = aim.wants_no ? "no to " : "";
  return prefix + findings.election.issue_title(aim.issue, width - prefix.size());
}

std::string headline(const Findings& findings) {
  const Answer& answer = findings.answer;
  const Question& question = findings.question;
  const std::string aim = describe_aim(question);
  if (!answer.value) {
    const std::string within =
        question.budget ? " with at most " + describe_price(findings, *question.budget) : "";
    const bool proved = answer.status == nfold::Status::infeasible;
    return fmt::format("{} {}{}", proved ? "no lobbying wins" : "found no way yet to win", aim,
                       within);
  }
  if (answer.plan.empty()) return fmt::format("the lobby wins {} without lobbying anyone", aim);
  std::int64_t voters = 0;
  for (const Lobbied& lobbied : answer.plan) voters += lobbied.count;
  const bool priced = findings.election.prices.given();
  return fmt::format("lobbying {} of {}{} wins {}", format_amount(voters, 0),
                     base::counted(findings.election.voters(), "voter"),
                     priced ? " for " + describe_price(findings, *answer.value) : "", aim);
}

std::string describe_bound(const Findings& findings) {
  if (!findings.answer.bound) return {};
  const std::int64_t bound = *findings.answer.bound;
  const Amounts& prices = findings.election.prices;
  return prices.given() ? "no plan has a price below " + format_amount(bound, prices.decimals)
                        : "no plan lobbies fewer than " + base::counted(bound, "voter");
}

std::string explain(const Findings& findings) {
  const Answer& answer = findings.answer;
  if (answer.status == nfold::Status::infeasible) return explain_refusal(findings);
  return answer.value ? explain_optimum(findings, *answer.value) : "";
}

std::string join_some(const std::vector<std::string>& items, std::size_t total, std::size_t width) {
  std::size_t shown = 0;
  for (std::size_t used = 0; shown < items.size(); ++shown) {
    used += base::count_characters(items[shown]) + 2;
    if (shown > 0 && used > width) break;
  }
  std::string text;
  for (std::size_t index = 0; index < shown; ++index) {
    if (index > 0) text += index + 1 == total ? " and " : ", ";
    text += items[index];
  }
  if (shown < total) {
    text += fmt::format(" and {} more", format_amount(static_cast<std::int64_t>(total - shown), 0));
  }
  return text;
}

}  // namespace nfold::lobbying
