// The answer for programs. docs/lobbying.md lists the keys.

#include "lobbying/report/wording.hpp"

namespace nfold::lobbying {
namespace {

void write_tally(base::JsonWriter& json, const Findings& findings, const Tally& tally) {
  const auto votes = [&](std::int64_t units) {
    return base::Decimal{units, findings.election.weights.decimals};
  };
  json.begin_object()
      .member("for", votes(tally.yes))
      .member("against", votes(tally.no))
      .member("abstain", votes(tally.abstain))
      .member("needed", votes(tally.needed(findings.question.rule)))
      .member("won", tally.passes(findings.question.rule))
      .end_object();
}

void write_issue(base::JsonWriter& json, const Findings& findings, std::size_t index) {
  const Goal& goal = findings.question.goals[index];
  const IssueOutcome& issue = findings.answer.issues[index];
  json.begin_object()
      .member("issue", goal.issue + 1)
      .member("name", findings.election.issue_title(goal.issue))
      .member("wanted", goal.wants_no ? "no" : "yes");
  write_tally(json.key("before"), findings, issue.before);
  json.key("after");
  if (findings.answer.value) {
    write_tally(json, findings, issue.after);
  } else {
    json.value(nullptr);
  }
  json.member("tight", issue.tight)
      .member("forces", forces(issue, findings.answer))
      .member("out_of_reach", is_out_of_reach(issue, findings.question))
      .end_object();
}

}  // namespace

void write_json(base::JsonWriter& json, const Findings& findings) {
  const ElectionData& election = findings.election;
  json.member("voters", election.voters())
      .member("issues", findings.question.goals.size())
      .member("format", election.reading.format)
      .member("label_columns", election.reading.label_columns);
  json.key("lobbied").begin_array();
  for (const Lobbied& voters : findings.answer.plan) {
    json.begin_object()
        .member("row", voters.row + 1)
        .member("id", election.voter_id(voters.row))
        .member("count", voters.count);
    if (!election.voter_names.empty()) json.member("name", election.voter_names[voters.row]);
    json.end_object();
  }
  json.end_array().key("tallies").begin_array();
  for (std::size_t index = 0; index < findings.question.goals.size(); ++index) {
    write_issue(json, findings, index);
  }
  json.end_array();
}

}  // namespace nfold::lobbying
