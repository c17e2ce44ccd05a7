#include "lobbying/command/command.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "lobbying/report/report.hpp"
#include "lobbying/search/formulation.hpp"

namespace nfold::lobbying {
namespace {

void export_question(const Election& election, const Question& question, base::Session& session) {
  if (election.prices.decimals > 0) {
    session.note(fmt::format("the program's costs are in units of {}",
                             base::format_decimal(1, election.prices.decimals)));
  }
  session.export_program(program_for_export(election, question));
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  const Election election =
      read_election(session.read(session.main_source(arguments.input)), arguments.reading);
  std::vector<std::string> warnings = election.reading.warnings;
  const Question question = pose_question(arguments.request, election, warnings);
  std::vector<Warning> heard;
  for (std::string& text : warnings) heard.push_back({std::move(text)});
  session.pass_on(heard);
  session.end_phase("reading");
  if (!arguments.settings.export_path.empty()) return export_question(election, question, session);

  const nfold::Options options = session.solver_options(election.prices.decimals);
  const Answer answer =
      find_answer(election, question, options, [&] { session.take_over_limits(); });
  session.end_phase("solving");
  if (answer.statistics) session.log_statistics(*answer.statistics);

  const Findings findings{election, question, answer};
  session.finish(
      {answer.status, answer.value, answer.bound, answer.stopped, election.prices.decimals},
      {.finding = headline(findings),
       .report =
           [&](std::ostream& out) { write_report(out, findings, session.settings().verbose); },
       .json = [&](base::JsonWriter& json) { write_json(json, findings); },
       .plot = [&](std::ostream& out) { write_plot(out, findings); }});
}

}  // namespace nfold::lobbying
