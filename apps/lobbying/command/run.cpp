#include "lobbying/command/command.hpp"

#include <utility>

#include "base/text/text.hpp"
#include "lobbying/command/subject.hpp"
#include "lobbying/formats/inspect.hpp"
#include "lobbying/formats/read.hpp"
#include "lobbying/report/report.hpp"

namespace nfold::lobbying {
namespace {

Loaded load(const Arguments& arguments, base::Session& session) {
  if (arguments.election) return {reread(*arguments.election, arguments.reading)};
  return read(session.main_source(arguments.input), arguments.reading, session.limits());
}

void inspect_input(const Arguments& arguments, base::Session& session) {
  if (arguments.election) {
    return session.finish_inspection({inspection_of(load(arguments, session).election.data())});
  }
  const base::ReadingLimits scope(session.limits());
  std::vector<std::string> warnings;
  const base::Inspection file =
      inspect(session.read(session.main_source(arguments.input)), arguments.reading, warnings);
  for (const std::string& text : warnings) session.warn(text);
  session.finish_inspection({file});
}

std::string unit_of_costs(const Election& election) {
  return "the program's costs are in units of " +
         base::format_decimal(1, election.price_decimals());
}

void export_question(const Election& election, const Question& question, base::Session& session) {
  if (election.price_decimals() > 0) session.note(unit_of_costs(election));
  session.export_program(model_of(election, question).program);
}

base::Outcome outcome_of(const Answer& answer, int decimals) {
  return {answer.status, answer.value, answer.bound, answer.stopped, decimals};
}

void certify(const Election& election, const Question& question, const Answer& answer,
             base::Session& session) {
  Model model = model_of(election, question, answer);
  session.certify(outcome_of(answer, election.price_decimals()),
                  {model.program,
                   std::move(model.picks),
                   {"Lobbying: " + headline({election.data(), question, answer}) + "; " +
                    unit_of_costs(election)}});
}

void reply_with(const Findings& findings, base::Session& session) {
  const Answer& answer = findings.answer;
  base::Reply reply{
      .finding = headline(findings),
      .bound = describe_bound(findings),
      .report = [&](std::ostream& out) { write_report(out, findings, session.settings().verbose); },
      .json = [&](base::JsonWriter& json) { write_json(json, findings); },
      .plot = [&](std::ostream& out) { write_plot(out, findings); }};
  if (answer.value) reply.output = [&](std::ostream& out) { write_plan(out, findings); };
  if (const std::string hint = suggest_sharper_question(findings); !hint.empty())
    session.note(hint);
  session.finish(outcome_of(answer, findings.election.prices.decimals), reply);
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  if (arguments.settings.inspect) return inspect_input(arguments, session);
  Loaded loaded = load(arguments, session);
  const ElectionData& election = loaded.election.data();
  std::vector<std::string> doubts;
  const Question question = pose_question(arguments.request, election, doubts);
  for (std::string& text : doubts) loaded.warnings.push_back({std::move(text)});
  session.pass_on(loaded.warnings);
  session.end_phase("reading");
  if (!arguments.settings.export_path.empty())
    return export_question(loaded.election, question, session);
  if (question.curve) session.refuse_certificate("--curve takes a program for each point");
  if (question.essential) session.refuse_certificate("--essential takes many programs");

  const auto subject = [&] { return subject_of(election, question); };
  const Answer answer =
      solve(loaded.election, question, session.start_search(subject, election.prices.decimals));
  session.end_phase("solving");
  if (answer.statistics) session.log_statistics(*answer.statistics);
  if (answer.issues.empty() && answer.stopped) return session.finish_unknown(*answer.stopped);
  if (session.wants_certificate()) certify(loaded.election, question, answer, session);
  reply_with({election, question, answer}, session);
}

}  // namespace nfold::lobbying
