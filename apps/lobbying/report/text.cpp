// The report for people.

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <ostream>

#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"
#include "lobbying/report/curve.hpp"
#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {
namespace {

constexpr std::size_t kLineWidth = 80;
constexpr std::size_t kTwoLines = 2 * kLineWidth - 30;  // Of names, after the words before them.
constexpr std::size_t kNameWidth = 32;
constexpr std::size_t kIssuesOnScreen = 10;
constexpr std::size_t kVotersOnScreen = 40;

// Breaks lines at blanks, and indents all but the first.
void write_paragraph(std::ostream& out, const std::string& text) {
  const std::string safe = base::printable(text);
  std::size_t column = 0;
  for (const std::string_view word : base::split_words(safe)) {
    const std::size_t length = base::count_characters(word);
    if (column > 0) {
      const bool fits = column + 1 + length <= kLineWidth;
      out << (fits ? " " : "\n  ");
      column = fits ? column + 1 : 2;
    }
    out << word;
    column += length;
  }
  if (column > 0) out << '\n';
}

std::string list_of(std::vector<std::string> items, bool complete) {
  constexpr std::size_t kListWidth = 70;
  for (std::string& item : items) item = base::shorten(item, complete ? SIZE_MAX : kNameWidth);
  return join_some(items, items.size(), complete ? SIZE_MAX : kListWidth);
}

std::string describe_reading(const Findings& findings, bool complete) {
  constexpr std::size_t kNotesOnScreen = 4;
  const ElectionData& election = findings.election;
  const Reading& reading = election.reading;
  std::vector<std::string> parts{fmt::format(
      "Read as {}: {}{} and {}", reading.title, base::counted(election.voters(), "voter"),
      election.counts.given() ? " in " + base::counted(election.ballots.rows(), "row") : "",
      base::counted(election.ballots.issues(), "issue"))};
  if (findings.question.goals.size() < election.ballots.issues()) {
    parts[0] += fmt::format(", {} of them chosen", findings.question.goals.size());
  }
  if (!reading.vote_columns.empty()) {
    parts.push_back(reading.label_columns.empty()
                        ? "no label columns"
                        : "labels in " + list_of(reading.label_columns, complete));
  }
  if (election.weights.given()) parts.push_back("weights in " + election.weights.column);
  if (election.prices.given()) parts.push_back("prices in " + election.prices.column);
  for (std::size_t note = 0; note < reading.notes.size(); ++note) {
    if (note == kNotesOnScreen && !complete) {
      parts.push_back(fmt::format("{} more notes", reading.notes.size() - note));
      break;
    }
    parts.push_back(reading.notes[note]);
  }
  return fmt::format("{}. Winning an issue takes {}.", fmt::join(parts, "; "),
                     describe_rule(findings));
}

void write_voter_table(std::ostream& out, const Findings& findings) {
  const ElectionData& election = findings.election;
  std::vector<base::Table::Heading> headings{{"row", base::Align::right}, {"lobbied"}};
  std::vector<const Amounts*> columns;
  for (const Amounts* amounts : {&election.weights, &election.prices}) {
    if (!amounts->given()) continue;
    headings.push_back({amounts->column, base::Align::right});
    columns.push_back(amounts);
  }
  if (election.counts.given()) headings.push_back({"voters", base::Align::right});
  base::Table table(headings);
  for (const Lobbied& voters : findings.answer.plan) {
    std::vector<std::string> cells{std::to_string(voters.row + 1),
                                   election.voter_title(voters.row)};
    for (const Amounts* amounts : columns) {
      cells.push_back(format_amount((*amounts)[voters.row], amounts->decimals));
    }
    if (election.counts.given()) cells.push_back(format_amount(voters.count, 0));
    table.add_row(std::move(cells));
  }
  table.write(out);
}

// Those with the most votes come first.
void write_some_voters(std::ostream& out, const Findings& findings) {
  const ElectionData& election = findings.election;
  const Plan& plan = findings.answer.plan;
  Plan first(std::min(plan.size(), kVotersOnScreen));
  const auto rank = [&](const Lobbied& voters) {
    return std::pair(-voters.count * election.weights[voters.row], voters.row);
  };
  std::partial_sort_copy(plan.begin(), plan.end(), first.begin(), first.end(),
                         [&](const Lobbied& a, const Lobbied& b) { return rank(a) < rank(b); });
  std::vector<std::string> names;
  for (const Lobbied& voters : first) {
    const std::string name = election.voter_title(voters.row, 2 * kNameWidth);
    names.push_back(election.counts.given() ? format_amount(voters.count, 0) + " of " + name
                                            : name);
  }
  write_paragraph(out, "Lobbied: " + join_some(names, plan.size(), kTwoLines) + ".");
}

std::string_view verdict_on(const Findings& findings, const IssueOutcome& issue) {
  const Rule& rule = findings.question.rule;
  if (issue.before.passes(rule)) return "already won";
  if (!findings.answer.value) return is_out_of_reach(issue, findings.question) ? "cannot pass" : "";
  if (!issue.after.passes(rule)) return "given up";
  if (forces(issue, findings.answer)) return "forces it";
  return issue.tight ? "tight" : "won";
}

// The issues that decide the answer, in the user's order.
std::vector<std::size_t> goals_to_show(const Findings& findings, std::size_t most) {
  const Rule& rule = findings.question.rule;
  const auto rank = [&](std::size_t goal) {
    const IssueOutcome& issue = findings.answer.issues[goal];
    const bool may_choose = wins_needed(findings.question) < findings.question.goals.size();
    const bool given_up = may_choose && !issue.after.passes(rule);
    const std::int64_t price = issue.least_price.value_or(INT64_MAX);
    return std::tuple(given_up, !forces(issue, findings.answer), !issue.tight,
                      given_up ? price : -price, goal);
  };
  std::vector<std::size_t> goals(findings.question.goals.size());
  std::iota(goals.begin(), goals.end(), 0);
  std::sort(goals.begin(), goals.end(), [&](auto a, auto b) { return rank(a) < rank(b); });
  goals.resize(std::min(goals.size(), most));
  std::sort(goals.begin(), goals.end());
  return goals;
}

void write_issue_table(std::ostream& out, const Findings& findings,
                       const std::vector<std::size_t>& goals, std::size_t name_width) {
  const bool has_plan = findings.answer.value.has_value();
  const Rule& rule = findings.question.rule;
  const auto votes = [&](std::int64_t units) {
    return format_amount(units, findings.election.weights.decimals);
  };
  const auto score = [&](const Tally& tally) { return votes(tally.yes) + "-" + votes(tally.no); };
  std::vector<base::Table::Heading> headings{
      {"#", base::Align::right}, {"issue"}, {"for-against", base::Align::right}};
  if (has_plan) headings.push_back({"after", base::Align::right});
  headings.push_back({"needs", base::Align::right});
  headings.push_back({""});
  base::Table table(headings);
  for (const std::size_t goal : goals) {
    const IssueOutcome& issue = findings.answer.issues[goal];
    std::vector<std::string> cells{std::to_string(findings.question.goals[goal].issue + 1),
                                   goal_title(findings, goal, name_width), score(issue.before)};
    if (has_plan) cells.push_back(score(issue.after));
    cells.push_back(votes(issue.after.needed(rule)));
    cells.emplace_back(verdict_on(findings, issue));
    table.add_row(std::move(cells));
  }
  table.write(out);
}

}  // namespace

void write_report(std::ostream& out, const Findings& findings, bool complete) {
  write_paragraph(out, explain(findings));
  if (!complete && !findings.answer.plan.empty()) write_some_voters(out, findings);
  write_paragraph(out, describe_essential(findings, complete ? SIZE_MAX : kTwoLines));
  write_paragraph(out, describe_unbribable(findings, complete ? SIZE_MAX : kTwoLines));
  out << '\n';
  const std::vector<std::size_t> goals =
      goals_to_show(findings, complete ? SIZE_MAX : kIssuesOnScreen);
  constexpr std::size_t kTitleWidth = 24;
  write_issue_table(out, findings, goals, complete ? SIZE_MAX : kTitleWidth);
  if (const std::size_t hidden = findings.question.goals.size() - goals.size(); hidden > 0) {
    out << "... and " << base::counted(hidden, "more issue")
        << ". --verbose or --json gives all.\n";
  }
  out << '\n';
  if (!findings.answer.curve.empty()) {
    write_curve(out, findings, complete);
    out << '\n';
  }
  if (complete && !findings.answer.plan.empty()) {
    write_voter_table(out, findings);
    out << '\n';
  }
  write_paragraph(out, describe_reading(findings, complete));
}

}  // namespace nfold::lobbying
