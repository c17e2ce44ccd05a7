#include "coloring/command/command.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "coloring/command/answer.hpp"
#include "coloring/formats/cover_file.hpp"
#include "coloring/formats/graph_file.hpp"
#include "coloring/report/output.hpp"
#include "coloring/report/plot.hpp"
#include "coloring/report/report.hpp"
#include "coloring/search/program_of.hpp"

namespace nfold::coloring {
namespace {

base::Reply reply_to(const base::Settings& settings, const NamedGraph& named,
                     const Question& question, const Result& result) {
  base::Reply reply{
      .finding = finding(question, result),
      .bound = fmt::format("no {} has fewer than {}", coloring_sought(question),
                           base::counted(result.bound, "color")),
      .report =
          [&](std::ostream& out) { write_report(out, named, question, result, settings.verbose); },
      .json = [&](base::JsonWriter& json) { write_json(json, named, question, result); }};
  if (!result.coloring) return reply;
  reply.output = [&](std::ostream& out) {
    write_output(out, settings.output_path, named, *result.coloring);
  };
  reply.plot = [&](std::ostream& out) { write_plot(out, named, question, result); };
  return reply;
}

void answer(const Arguments& arguments, const NamedGraph& named, base::Session& session) {
  const base::Settings& settings = arguments.settings;
  Question question = arguments.question;
  Options options;
  if (!arguments.cover_path.empty()) {
    options.cover = read_cover(session.read(session.source(arguments.cover_path)), named);
  }
  session.end_phase("reading");

  options.solver = session.start_search();
  const auto [answer, result] = solve(named, question, options);
  if (!result.cover && result.stopped) return session.finish_unknown(*result.stopped);
  session.end_phase("solving");
  session.detail(fmt::format("classes of twins: {}, branches: {}, programs: {}",
                             result.twin_classes, result.branches, result.programs));

  const base::Reply reply = reply_to(settings, named, question, result);
  if (!settings.export_path.empty()) {
    if (result.coloring) {
      return session.export_program(
          program_of(named.graph, question, result, options.solver.limits), reply);
    }
    session.warn(fmt::format("there is no solution, so {} was not written", settings.export_path));
  }
  session.finish({answer.status, answer.value, answer.bound, answer.stopped}, reply);
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  if (arguments.graph) return answer(arguments, arguments.graph->graph(), session);
  ReadOptions options = arguments.reading;
  options.format = arguments.settings.format;
  const GraphFile file =
      read_graph(session.main_source(arguments.input), options, session.limits());
  session.pass_on(file.warnings);
  answer(arguments, file, session);
}

}  // namespace nfold::coloring
