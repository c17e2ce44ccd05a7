#include "strings/run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "common/output.hpp"
#include "strings/load.hpp"
#include "strings/report/report.hpp"
#include "strings/search/search.hpp"

namespace strings {
namespace {

std::vector<std::int64_t> majority_distances(const Problem& problem, const Profile& profile) {
  const std::vector<std::int64_t> of_row = profile.distances(profile.majority());
  std::vector<std::int64_t> distances(problem.alignment.size());
  for (std::size_t h = 0; h < distances.size(); ++h) distances[h] = of_row[profile.row_of(h)];
  return distances;
}

// Verifying passes over the input once for each center, which the time limit must leave room for.
std::chrono::nanoseconds time_to_answer(const Problem& problem) {
  const std::int64_t size = std::ssize(problem.alignment.sequences);
  const std::int64_t length = problem.question.length.value_or(problem.alignment.length());
  const std::int64_t centers = std::min(problem.question.clusters.value_or(1), size);
  const double per_letter = 1.2 + 0.3 * static_cast<double>(centers);
  constexpr double kMost = 1e15;
  return std::chrono::nanoseconds(
      std::llround(std::min(kMost, per_letter * static_cast<double>(size * length))));
}

// After the report, so that a full disk does not lose the answer.
void write_files(const Arguments& arguments, const Report& report, common::Run& run) {
  const auto write = [&](const std::string& path, void (*writer)(std::ostream&, const Report&)) {
    if (path.empty()) return;
    if (!report.finding.solution) {
      return run.warn(fmt::format("there is no solution, so {} was not written", path));
    }
    common::write_file(path, [&](std::ostream& out) { writer(out, report); });
  };
  write(arguments.output, write_centers);
  write(arguments.plot, write_plot);
}

}  // namespace

int run(const Arguments& arguments, common::Run& run) {
  const Problem problem = load_problem(arguments, run);
  run.end_phase("reading");
  const Profile profile(problem.alignment, problem.metric);
  const bool exporting = !arguments.settings.export_path.empty();
  if (exporting && !needs_search_for_program(problem.question)) {
    return run.export_program(program_of(problem, profile));
  }
  std::vector<std::int64_t> majority;
  if (problem.question.task == Task::closest) majority = majority_distances(problem, profile);
  run.end_phase("merging columns");

  nfold::Options options = run.start_search();
  if (options.limits.deadline) *options.limits.deadline -= time_to_answer(problem);
  const Finding finding = search(problem, profile, std::move(options));
  run.end_phase("solving");
  run.log_statistics(finding.statistics);
  if (exporting && !finding.outcome.stopped) {
    return run.export_program(program_of(problem, profile, finding.solution));
  }
  if (exporting) run.warn("the search for the program was stopped, so nothing is exported");
  if (problem.question.task == Task::consensus && !problem.question.radius && finding.solution &&
      !finding.outcome.bound) {
    run.warn("the radius is not proved least, and a smaller one may need a greater sum");
  }

  const Report report{problem, finding, std::move(majority), arguments.settings.verbose};
  const int status = run.finish(
      finding.outcome, {.finding = headline(report),
                        .report = [&](std::ostream& out) { write_text(out, report); },
                        .json = [&](common::JsonWriter& json) { write_json(json, report); }});
  write_files(arguments, report, run);
  return status;
}

}  // namespace strings
