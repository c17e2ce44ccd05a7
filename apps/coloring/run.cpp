#include "coloring/run.hpp"

#include <fmt/core.h>

#include <array>

#include "coloring/formats/cover_file.hpp"
#include "coloring/formulation.hpp"
#include "coloring/report/output.hpp"
#include "coloring/report/plot.hpp"
#include "coloring/report/report.hpp"
#include "common/output.hpp"

namespace coloring {
namespace {

common::Outcome outcome_of(const Result& result) {
  common::Outcome outcome{.status = result.status, .stopped = result.stopped};
  if (result.coloring) outcome.value = result.coloring->color_count;
  if (result.status != nfold::Status::infeasible) outcome.bound = result.bound;
  return outcome;
}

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
    throw common::Stopped(nfold::Limit::memory);
  }
  return formulation.program();
}

int print_answer(const Arguments& arguments, const GraphFile& file, const Result& result,
                 common::Run& run) {
  const auto report = [&](std::ostream& out) {
    write_report(out, file, arguments.question, result, arguments.settings.verbose);
  };
  const auto json = [&](common::JsonWriter& writer) { write_json(writer, file, result); };
  return run.finish(outcome_of(result), {finding(arguments.question, result), report, json});
}

void write_files(const Arguments& arguments, const GraphFile& file, const Result& result) {
  if (!arguments.output_path.empty()) write_output(arguments.output_path, file, *result.coloring);
  if (!arguments.plot_path.empty()) {
    common::write_file(arguments.plot_path, [&](std::ostream& out) {
      write_plot(out, file, arguments.question, result);
    });
  }
}

}  // namespace

int run(const Arguments& arguments, common::Run& run) {
  const common::Settings& settings = arguments.settings;
  const std::array outputs{arguments.output_path, arguments.plot_path, settings.export_path};
  for (const std::string& path : outputs) {
    common::check_output_path(path, {arguments.input, arguments.cover_path});
  }
  const GraphFile file = read_graph(arguments.input, settings.format);
  for (const std::string& warning : file.warnings) run.warn(warning);
  Options options;
  if (!arguments.cover_path.empty()) {
    options.cover = read_cover(run.read(arguments.cover_path), file);
  }
  run.end_phase("reading");

  options.solver = run.solver_options();
  options.on_prepared = [&] { run.take_over_limits(); };
  const Result result = solve(file.graph, arguments.question, options);
  if (result.cover.vertices.empty() && file.graph.edge_count() > 0) {
    return run.finish_unknown(result.stopped.value());
  }
  run.end_phase("solving");
  run.detail(fmt::format("classes of twins: {}, branches: {}, programs: {}", result.twin_classes,
                         result.branches, result.programs));

  if (!result.coloring) {
    for (const std::string& path : outputs) {
      if (!path.empty()) run.warn(fmt::format("without a coloring, {} was not written", path));
    }
    return print_answer(arguments, file, result, run);
  }
  // The answer comes first, so that a full disk does not lose it.
  const int status =
      settings.export_path.empty()
          ? print_answer(arguments, file, result, run)
          : run.export_program(program_that_succeeds(file.graph, result, options.solver.limits));
  write_files(arguments, file, result);
  return status;
}

}  // namespace coloring
