#include "coloring/command/command.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "coloring/formats/cover_file.hpp"
#include "coloring/report/output.hpp"
#include "coloring/report/plot.hpp"
#include "coloring/report/report.hpp"
#include "coloring/search/program_of.hpp"

namespace nfold::coloring {
namespace {

base::Outcome outcome_of(const Result& result) {
  base::Outcome outcome{.status = result.status, .stopped = result.stopped};
  if (result.coloring) outcome.value = result.coloring->color_count;
  if (result.status != nfold::Status::infeasible) outcome.bound = result.bound;
  return outcome;
}

base::Reply reply_to(const Arguments& arguments, const GraphFile& file, const Result& result) {
  base::Reply reply{.finding = finding(arguments.question, result),
                    .bound = fmt::format("no equitable coloring has fewer than {}",
                                         base::counted(result.bound, "color")),
                    .report =
                        [&](std::ostream& out) {
                          write_report(out, file, arguments.question, result,
                                       arguments.settings.verbose);
                        },
                    .json = [&](base::JsonWriter& json) { write_json(json, file, result); }};
  if (!result.coloring) return reply;
  reply.output = [&](std::ostream& out) {
    write_output(out, arguments.settings.output_path, file, *result.coloring);
  };
  reply.plot = [&](std::ostream& out) { write_plot(out, file, arguments.question, result); };
  return reply;
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  const base::Settings& settings = arguments.settings;
  const GraphFile file = read_graph(session.main_source(arguments.input), settings.format);
  for (const std::string& warning : file.warnings) session.warn(warning);
  Options options;
  if (!arguments.cover_path.empty()) {
    options.cover = read_cover(session.read(session.source(arguments.cover_path)), file);
  }
  session.end_phase("reading");

  options.solver = session.solver_options();
  session.take_over_limits();
  const Result result = solve(file.graph, arguments.question, options);
  if (!result.cover && result.stopped) {
    return session.finish_unknown(result.stopped.value());
  }
  session.end_phase("solving");
  session.detail(fmt::format("classes of twins: {}, branches: {}, programs: {}",
                             result.twin_classes, result.branches, result.programs));

  const base::Reply reply = reply_to(arguments, file, result);
  if (!settings.export_path.empty()) {
    if (result.coloring) {
      return session.export_program(
          program_of(file.graph, arguments.question, result, options.solver.limits), reply);
    }
    session.warn(fmt::format("there is no solution, so {} was not written", settings.export_path));
  }
  session.finish(outcome_of(result), reply);
}

}  // namespace nfold::coloring
