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

nfold::Program program_that_succeeds(const Graph& graph, const Result& result,
                                     const nfold::Limits& limits) {
  const TwinGraph twins = merge_twins(graph, result.cover.vertices);
  std::vector<Color> cover_colors;
  cover_colors.reserve(twins.cover_size);
  for (const Vertex vertex : result.cover.vertices) {
    cover_colors.push_back(result.coloring->color_of[vertex]);
  }
  const Formulation formulation(twins, cover_colors, result.coloring->color_count);
  if (!limits.has_room_for(formulation.entry_count() * sizeof(std::int64_t))) {
    throw Stopped(nfold::Limit::memory);
  }
  return formulation.program();
}

base::Reply reply_to(const Arguments& arguments, const NamedGraph& named, const Result& result) {
  base::Reply reply{.finding = finding(arguments.question, result),
                    .bound = fmt::format("no equitable coloring has fewer than {}",
                                         base::counted(result.bound, "color")),
                    .report =
                        [&](std::ostream& out) {
                          write_report(out, named, arguments.question, result,
                                       arguments.settings.verbose);
                        },
                    .json = [&](base::JsonWriter& json) { write_json(json, named, result); }};
  if (!result.coloring) return reply;
  reply.output = [&](std::ostream& out) {
    write_output(out, arguments.settings.output_path, named, *result.coloring);
  };
  reply.plot = [&](std::ostream& out) { write_plot(out, named, arguments.question, result); };
  return reply;
}

Instance load(const Arguments& arguments, base::Session& session) {
  if (arguments.graph) return *arguments.graph;
  ReadOptions options = arguments.reading;
  options.format = arguments.settings.format;
  const Loaded loaded = read(session.main_source(arguments.input), options, session.limits());
  session.pass_on(loaded.warnings);
  return loaded.instance;
}

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  const base::Settings& settings = arguments.settings;
  const Instance instance = load(arguments, session);
  const NamedGraph& named = instance.graph();
  Options options;
  if (!arguments.cover_path.empty()) {
    options.cover = read_cover(session.read(session.source(arguments.cover_path)), named);
  }
  session.end_phase("reading");

  options.solver = session.solver_options();
  options.on_prepared = [&] { session.take_over_limits(); };
  const auto [answer, result] = solve(named, arguments.question, options);
  if (result.cover.vertices.empty() && named.graph.edge_count() > 0) {
    return session.finish_unknown(result.stopped.value());
  }
  session.end_phase("solving");
  session.detail(fmt::format("classes of twins: {}, branches: {}, programs: {}",
                             result.twin_classes, result.branches, result.programs));

  const base::Reply reply = reply_to(arguments, named, result);
  if (!settings.export_path.empty()) {
    if (result.coloring) {
      return session.export_program(
          program_that_succeeds(named.graph, result, options.solver.limits), reply);
    }
    session.warn(fmt::format("there is no solution, so {} was not written", settings.export_path));
  }
  session.finish({answer.status, answer.value, answer.bound, answer.stopped}, reply);
}

}  // namespace nfold::coloring
