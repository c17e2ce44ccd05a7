#include "lobbying/command/request.hpp"

#include <fmt/core.h>

#include <utility>

#include "base/tables/records.hpp"
#include "base/text/text.hpp"
#include "lobbying/formats/vocabulary.hpp"
#include "lobbying/numbers.hpp"
#include "nfold/program.hpp"

namespace nfold::lobbying {
namespace {

nfold::InputError bad_option(std::string_view option, std::string_view text,
                             std::string_view expected) {
  return nfold::InputError(
      fmt::format("{} is {}; expected {}", option, base::quote(text), expected));
}

// On the command line a point is always the decimal mark, and 1,234 could be either.
std::optional<WrittenNumber> parse_typed_number(std::string_view text) {
  const auto number = parse_number(base::trim(text));
  return number && number->doubtful_mark != ',' ? number : std::nullopt;
}

Rule parse_quota(std::string_view text) {
  Rule rule{Rule::Kind::quota, 0, 0};
  const std::size_t slash = text.find('/');
  if (slash != std::string_view::npos) {
    rule.numerator = base::parse_integer(base::trim(text.substr(0, slash))).value_or(0);
    rule.denominator = base::parse_integer(base::trim(text.substr(slash + 1))).value_or(0);
  } else if (const auto share = parse_typed_number(text)) {
    const bool percent = share->unit == "%";
    rule.numerator = percent || share->unit.empty() ? share->digits : 0;
    rule.denominator = shift_decimal(percent ? 100 : 1, share->decimals, INT64_MAX).value_or(0);
  }
  if (rule.numerator <= 0 || rule.numerator > rule.denominator) {
    throw bad_option("--quota", text, "a share above 0 and at most 1, such as 2/3 or 60%");
  }
  return rule;
}

// Votes come in whole units, so rounding up passes the same issues.
Rule parse_threshold(std::string_view text, const Amounts& weights) {
  std::optional<WrittenNumber> number = parse_number(base::trim(text));
  if (number && number->doubtful_mark == ',' && weights.decimals == 0) number->decimals = 0;
  const bool doubtful = number && number->doubtful_mark == ',' && weights.decimals > 0;
  if (!number || doubtful || number->digits == 0 || !number->unit.empty() ||
      (!weights.given() && number->decimals > 0)) {
    throw bad_option("--threshold", text, "a number of votes above 0; for a share, give --quota");
  }
  const int shift = weights.decimals - number->decimals;
  const std::int64_t inexact = shift < 0 ? 1 : 0;
  const auto units = shift_decimal(number->digits - inexact, shift, kAmountLimit);
  if (!units) throw bad_option("--threshold", text, "less than 2^60 of the weights' smallest unit");
  return {.kind = Rule::Kind::threshold, .votes = *units + inexact};
}

Rule parse_rule(const Request& request, const ElectionData& election) {
  const std::string majority = base::to_lower(request.majority.value_or("absolute"));
  if (majority != "absolute" && majority != "simple") {
    throw bad_option("--majority", majority, "absolute or simple");
  }
  if (majority == "simple" && request.quota) {
    throw nfold::InputError(
        "--majority simple and --quota contradict each other: one compares yes with no, the other "
        "with all who are eligible");
  }
  if (request.threshold && (request.quota || majority == "simple")) {
    throw InputError(fmt::format(
        "--threshold and {} contradict each other: each is a rule for when an issue passes",
        request.quota ? "--quota" : "--majority simple"));
  }
  if (request.threshold) return parse_threshold(*request.threshold, election.weights);
  if (request.quota) return parse_quota(*request.quota);
  return {majority == "simple" ? Rule::Kind::simple : Rule::Kind::absolute};
}

std::vector<std::size_t> issues_named(const ElectionData& election, std::string_view name) {
  std::vector<std::size_t> exact;
  std::vector<std::size_t> alike;
  for (std::size_t issue = 0; issue < election.ballots.issues() && !name.empty(); ++issue) {
    const std::string_view id = election.issue_ids[issue];
    const std::string_view title = election.issue_names[issue];
    if (id == name || title == name) exact.push_back(issue);
    if (base::equals_ignoring_case(id, name) || base::equals_ignoring_case(title, name)) {
      alike.push_back(issue);
    }
  }
  return exact.empty() ? alike : exact;
}

// A number counts the issues from 1 wherever it can; `name=7` asks for the issue called 7.
Range find_issues(const ElectionData& election, std::string_view entry,
                  std::vector<std::string>& warnings) {
  constexpr std::string_view kByName = "name=";
  const bool by_name = entry.starts_with(kByName);
  const std::vector<std::size_t> named =
      issues_named(election, by_name ? entry.substr(kByName.size()) : entry);
  const std::optional<Range> range = parse_range(entry);
  if (range && range->first >= 1 && std::cmp_less_equal(range->last, election.ballots.issues())) {
    if (!named.empty() && std::cmp_not_equal(named[0] + 1, range->first)) {
      warnings.push_back(fmt::format(
          "--issues {0} counts the issues from 1; for the issue called {0}, write name={0}",
          entry));
    }
    return *range;
  }
  if (named.size() > 1) {
    throw bad_option("--issues", entry,
                     fmt::format("a number, as issues {} and {} both have that name", named[0] + 1,
                                 named[1] + 1));
  }
  if (named.empty()) {
    const bool has_names = !election.issue_ids[0].empty();
    throw bad_option(
        "--issues", entry,
        fmt::format("numbers or ranges from 1 to {}{}", election.ballots.issues(),
                    has_names ? ", or names such as " + base::quote(election.issue_ids[0]) : ""));
  }
  const auto number = static_cast<std::int64_t>(named[0]) + 1;
  return {number, number};
}

std::vector<Goal> choose_issues(const Request& request, const ElectionData& election,
                                std::vector<std::string>& warnings) {
  std::vector<Range> ranges;
  for (const std::string& list : request.issues) {
    const bool one_name = !issues_named(election, list).empty();  // It may hold commas.
    for (const std::string& entry : one_name ? std::vector{list} : base::split_lists({list})) {
      ranges.push_back(find_issues(election, entry, warnings));
    }
  }
  if (ranges.empty()) ranges.push_back({1, static_cast<std::int64_t>(election.ballots.issues())});

  std::vector<Goal> goals;
  std::vector<bool> chosen(election.ballots.issues());
  for (const Range& range : ranges) {
    for (auto issue = static_cast<std::size_t>(range.first - 1); std::cmp_less(issue, range.last);
         ++issue) {
      if (chosen[issue] && !request.agenda.empty()) {
        throw nfold::InputError(fmt::format(
            "--issues lists issue {} twice, so --agenda cannot be matched to it", issue + 1));
      }
      if (!chosen[issue]) goals.push_back({issue});
      chosen[issue] = true;
    }
  }
  return goals;
}

void apply_agenda(const std::vector<std::string>& agenda, std::vector<Goal>& goals) {
  if (agenda.size() != goals.size()) {
    throw nfold::InputError(fmt::format("--agenda gives {} for {}; expected one for each",
                                        base::counted(agenda.size(), "outcome"),
                                        base::counted(goals.size(), "chosen issue")));
  }
  const Vocabulary words(kTableWords, {});
  for (std::size_t goal = 0; goal < goals.size(); ++goal) {
    if (!words.is_yes_or_no(agenda[goal])) throw bad_option("--agenda", agenda[goal], "yes or no");
    goals[goal].wants_no = words.find(agenda[goal]) == Vote::no;
  }
}

std::size_t parse_wins(std::string_view text, std::size_t goals) {
  const std::int64_t wins = base::parse_integer(text).value_or(-1);
  if (wins < 0 || std::cmp_greater(wins, goals)) {
    throw bad_option(
        "--win-at-least", text,
        fmt::format("a whole number up to the {}", base::counted(goals, "chosen issue")));
  }
  return wins;
}

// Rounding down to the prices' own decimals loses no plan, nor does capping at all prices together.
std::int64_t parse_budget(std::string_view text, const Amounts& prices) {
  std::optional<WrittenNumber> budget =
      prices.given() ? parse_typed_number(text) : parse_number(base::trim(text));
  if (budget && budget->doubtful_mark == ',') budget->decimals = 0;  // Voters are whole.
  if (!prices.given() && (!budget || budget->decimals > 0 || !budget->unit.empty())) {
    throw bad_option("--budget", text, "a whole number of voters, as there is no --price-column");
  }
  if (!budget) throw bad_option("--budget", text, "a price such as 1250 or 1250.50");
  return shift_decimal(budget->digits, prices.decimals - budget->decimals, kAmountLimit)
      .value_or(kAmountLimit);
}

std::vector<std::size_t> find_unbribable(const Request& request, const ElectionData& election) {
  std::vector<std::size_t> rows;
  for (const std::string& list : request.unbribable) {
    const bool one_name = names_a_voter(election, list);  // It may hold commas.
    for (const std::string& id : one_name ? std::vector{list} : base::split_lists({list})) {
      rows.push_back(find_voter(election, "--unbribable", id));
    }
  }
  return rows;
}

}  // namespace

Question pose_question(const Request& request, const ElectionData& election,
                       std::vector<std::string>& warnings) {
  Question question{.goals = choose_issues(request, election, warnings),
                    .rule = parse_rule(request, election),
                    .unbribable = find_unbribable(request, election),
                    .curve = request.curve,
                    .essential = request.essential};
  if (!request.agenda.empty()) apply_agenda(base::split_lists(request.agenda), question.goals);
  if (request.win_at_least)
    question.to_win = parse_wins(*request.win_at_least, question.goals.size());
  if (request.budget) question.budget = parse_budget(*request.budget, election.prices);
  return completed(election, std::move(question));
}

}  // namespace nfold::lobbying
