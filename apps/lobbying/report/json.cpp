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

void write_curve(base::JsonWriter& json, const Findings& findings) {
  const auto price = [&](const std::optional<std::int64_t>& units) {
    return units ? std::optional(base::Decimal{*units, findings.election.prices.decimals})
                 : std::nullopt;
  };
  json.begin_array();
  for (const CurvePoint& point : findings.answer.curve) {
    json.begin_object().member("issues", point.issues);
    json.member("value", price(point.value)).member("bound", price(point.bound)).end_object();
  }
  json.end_array();
}

void write_ids(base::JsonWriter& json, const ElectionData& election,
               const std::vector<std::size_t>& rows) {
  json.begin_array();
  for (const std::size_t row : rows) json.value(election.voter_id(row));
  json.end_array();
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

  const Question& question = findings.question;
  if (!question.unbribable.empty())
    write_ids(json.key("unbribable"), election, question.unbribable);
  if (question.curve) write_curve(json.key("curve"), findings);
  if (findings.answer.essential) {
    write_ids(json.key("essential"), election, *findings.answer.essential);
  } else if (question.essential) {
    json.member("essential", nullptr);
  }
}

}  // namespace nfold::lobbying
