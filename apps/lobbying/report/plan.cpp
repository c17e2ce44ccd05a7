// The plan as a table to work from: whom to lobby, at what price, and on which issues.

#include <ostream>

#include "base/output/markup.hpp"
#include "base/text/text.hpp"
#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {
namespace {

// "no to yes", or nothing if the vote stays.
std::string_view change_of(Vote vote, const Goal& goal) {
  if (vote == Vote::abstain) return goal.wants_no ? "abstain to no" : "abstain to yes";
  if (goal.wants_no) return vote == Vote::yes ? "yes to no" : "";
  return vote == Vote::no ? "no to yes" : "";
}

}  // namespace

void write_plan(std::ostream& out, const Findings& findings) {
  const ElectionData& election = findings.election;
  const std::vector<Goal>& goals = findings.question.goals;
  const std::optional<std::vector<std::size_t>>& essential = findings.answer.essential;
  std::string line = "id,name,price";
  if (election.counts.given()) line += ",voters";
  if (election.weights.given()) line += ",weight";
  if (essential) line += ",essential";
  for (const Goal& goal : goals) line += "," + base::csv_cell(election.issue_title(goal.issue));
  out << line << '\n';

  for (const Lobbied& voters : findings.answer.plan) {
    const std::size_t row = voters.row;
    const std::string_view name =
        election.voter_names.empty() ? election.voter_ids[row] : election.voter_names[row];
    line = base::csv_cell(election.voter_id(row)) + "," + base::csv_cell(name) + "," +
           base::format_decimal(voters.count * election.prices[row], election.prices.decimals);
    if (election.counts.given()) line += "," + std::to_string(voters.count);
    if (election.weights.given()) {
      line += "," + base::format_decimal(election.weights[row], election.weights.decimals);
    }
    if (essential) line += is_essential(findings.answer, row) ? ",yes" : ",no";
    for (const Goal& goal : goals) {
      line += ',';
      line += change_of(election.ballots.at(row, goal.issue), goal);
    }
    out << line << '\n';
  }
}

}  // namespace nfold::lobbying
