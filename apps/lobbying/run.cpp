#include "lobbying/run.hpp"

#include <fmt/core.h>

#include "common/output.hpp"
#include "common/text.hpp"
#include "lobbying/report/report.hpp"
#include "lobbying/search/formulation.hpp"

namespace lobbying {
namespace {

void show_warnings(const std::vector<std::string>& warnings, common::Run& run) {
  constexpr std::size_t kMostShown = 5;
  for (std::size_t index = 0; index < warnings.size(); ++index) {
    if (index == kMostShown && !run.settings().verbose) {
      run.warn(fmt::format("and {} more; --verbose shows all", warnings.size() - index));
      return;
    }
    run.warn(warnings[index]);
  }
}

int export_question(const Election& election, const Question& question, common::Run& run) {
  if (election.prices.decimals > 0) {
    run.note(fmt::format("the program's costs are in units of {}",
                         common::format_decimal(1, election.prices.decimals)));
  }
  return run.export_program(program_for_export(election, question));
}

}  // namespace

int run(const Arguments& arguments, common::Run& run) {
  const Election election = read_election(run.read(arguments.input), arguments.reading);
  std::vector<std::string> warnings = election.reading.warnings;
  const Question question = pose_question(arguments.request, election, warnings);
  show_warnings(warnings, run);
  run.end_phase("reading");
  if (!arguments.settings.export_path.empty()) return export_question(election, question, run);

  nfold::Options options = run.solver_options();
  options.on_progress = [&](const nfold::Progress& progress) {
    run.set_progress(progress, election.prices.decimals);
  };
  const Answer answer = find_answer(election, question, options, [&] { run.take_over_limits(); });
  run.end_phase("solving");
  if (answer.statistics) run.log_statistics(*answer.statistics);

  const Findings findings{election, question, answer};
  const int status = run.finish(
      {answer.status, answer.value, answer.bound, answer.stopped, election.prices.decimals},
      {.finding = headline(findings),
       .report = [&](std::ostream& out) { write_report(out, findings, run.settings().verbose); },
       .json = [&](common::JsonWriter& json) { write_json(json, findings); }});
  // After the answer, which a full disk must not cost the user.
  if (!arguments.plot.empty()) {
    common::write_file(arguments.plot, [&](std::ostream& out) { write_plot(out, findings); });
  }
  return status;
}

}  // namespace lobbying
