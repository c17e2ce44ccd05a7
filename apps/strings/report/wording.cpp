// The sentences that the text and the picture share.

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "strings/report/report.hpp"

namespace nfold::strings {
namespace {

std::string all_of(std::size_t count, const std::string& noun = "sequence") {
  if (count == 1) return "the " + noun;
  return count == 2 ? "both " + noun + "s" : "all " + base::counted(count, noun);
}

// What a string meets, or would have to.
std::string demand(const Problem& problem, std::int64_t radius, std::int64_t clearance) {
  const std::size_t size = problem.alignment.size();
  const std::size_t close = problem.question.close;
  switch (problem.question.task) {
    case Task::farthest:
      return fmt::format("at distance {} or more from {}", clearance, all_of(size));
    case Task::distinguish:
      return fmt::format("within distance {} of {}, and {} or more from {}", radius,
                         all_of(close, "close sequence"), clearance,
                         all_of(size - close, "far one"));
    case Task::neighbor:
      return "within the given radius of " + all_of(size);
    case Task::general:
      return "within the bounds of " + all_of(size);
    default:
      return fmt::format("within distance {} of {}", radius, all_of(size));
  }
}

std::string describe(const Problem& problem, const Solution& solution) {
  const std::string met = demand(problem, solution.radius, solution.clearance);
  const std::size_t size = problem.alignment.size();
  const std::size_t outliers =
      std::count(solution.standings.begin(), solution.standings.end(), Standing::outlier);
  switch (problem.question.task) {
    case Task::consensus:
    case Task::general:
      return fmt::format("a string {}, with a sum of distances of {}", met, solution.value);
    case Task::distinguish:
      return fmt::format("a gap of {}: {}", solution.value, met);
    case Task::closest_to_most:
      if (outliers == 0) return "a string " + met;
      return fmt::format("a string within distance {} of all but {} of {}",
                         outliers == size ? *problem.question.radius : solution.radius, outliers,
                         base::counted(size, "sequence"));
    case Task::mismatch:
      return fmt::format("a string {} in columns {} to {}", met, solution.position + 1,
                         solution.position + solution.centers[0].size());
    case Task::cluster:
      return fmt::format("{} with {} within distance {} of {}",
                         base::counted(solution.centers.size(), "center"), all_of(size),
                         solution.radius, solution.centers.size() == 1 ? "it" : "one");
    default:
      return "a string " + met;
  }
}

}  // namespace

std::string headline(const Report& report) {
  const Question& question = report.problem.question;
  if (report.finding.solution) return describe(report.problem, *report.finding.solution);
  if (question.bounds.empty() && !question.radius) return "";
  const std::int64_t radius = question.radius.value_or(0);
  return fmt::format("no string {} {}", report.finding.outcome.stopped ? "was found" : "is",
                     demand(report.problem, radius, question.apart.value_or(radius)));
}

std::string describe_input(const Problem& problem) {
  const Metric& metric = problem.metric;
  return fmt::format("{} of {}; alphabet {}{}{}",
                     base::counted(problem.alignment.size(), "sequence"),
                     base::counted(problem.alignment.length(), "letter"), metric.alphabet(),
                     metric.wildcards().empty() ? "" : "; wildcards ", metric.wildcards());
}

std::int64_t majority_radius(const Report& report) {
  return *std::max_element(report.majority.begin(), report.majority.end());
}

}  // namespace nfold::strings
