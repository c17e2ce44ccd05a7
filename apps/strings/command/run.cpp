#include "strings/command/command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <utility>

#include "strings/load.hpp"
#include "strings/report/report.hpp"
#include "strings/search/search.hpp"

namespace nfold::strings {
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

}  // namespace

void run(const Arguments& arguments, base::Session& session) {
  const Problem problem = load_problem(arguments, session);
  session.end_phase("reading");
  const Profile profile(problem.alignment, problem.metric);
  const bool exporting = !arguments.settings.export_path.empty();
  if (exporting && !needs_search_for_program(problem.question)) {
    return session.export_program(program_of(problem, profile));
  }
  std::vector<std::int64_t> majority;
  if (problem.question.task == Task::closest) majority = majority_distances(problem, profile);
  session.end_phase("merging columns");

  nfold::Options options = session.start_search();
  if (options.limits.deadline) *options.limits.deadline -= time_to_answer(problem);
  const Finding finding = search(problem, profile, std::move(options));
  session.end_phase("solving");
  session.log_statistics(finding.statistics);
  if (exporting && !finding.outcome.stopped) {
    return session.export_program(program_of(problem, profile, finding.solution));
  }
  if (exporting) session.warn("the search for the program was stopped, so nothing is exported");
  if (problem.question.task == Task::consensus && !problem.question.radius && finding.solution &&
      !finding.outcome.bound) {
    session.warn("the radius is not proved least, and a smaller one may need a greater sum");
  }

  const Report report{problem, finding, std::move(majority), arguments.settings.verbose};
  base::Reply reply{.finding = headline(report),
                    .report = [&](std::ostream& out) { write_text(out, report); },
                    .json = [&](base::JsonWriter& json) { write_json(json, report); }};
  if (finding.solution) {
    reply.output = [&](std::ostream& out) { write_centers(out, report); };
    reply.plot = [&](std::ostream& out) { write_plot(out, report); };
  }
  session.finish(finding.outcome, reply);
}

}  // namespace nfold::strings
