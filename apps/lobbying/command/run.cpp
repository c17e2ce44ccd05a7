#include "lobbying/command/command.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "lobbying/formats/inspect.hpp"
#include "lobbying/formats/read.hpp"
#include "lobbying/report/report.hpp"
#include "lobbying/search/formulation.hpp"

namespace nfold::lobbying {
namespace {

Loaded load(const Arguments& arguments, const base::Session& session) {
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

void export_question(const ElectionData& election, const Question& question,
                     base::Session& session) {
  if (election.prices.decimals > 0) {
    session.note(fmt::format("the program's costs are in units of {}",
                             base::format_decimal(1, election.prices.decimals)));
  }
  session.export_program(program_for_export(election, question));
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
  session.finish({answer.status, answer.value, answer.bound, answer.stopped,
                  findings.election.prices.decimals},
                 reply);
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
  if (!arguments.settings.export_path.empty()) return export_question(election, question, session);

  const Answer answer =
      solve(loaded.election, question, session.start_search(election.prices.decimals));
  session.end_phase("solving");
  if (answer.statistics) session.log_statistics(*answer.statistics);
  if (answer.issues.empty() && answer.stopped) return session.finish_unknown(*answer.stopped);
  reply_with({election, question, answer}, session);
}

}  // namespace nfold::lobbying
