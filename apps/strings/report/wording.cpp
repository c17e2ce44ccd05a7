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
  const std::size_t size = problem.alignment().size();
  const std::size_t close = problem.question().close;
  switch (problem.question().task) {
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
    case Task::substring:
      return fmt::format("within distance {} of a site in {}", radius, all_of(size));
    default:
      return fmt::format("within distance {} of {}", radius, all_of(size));
  }
}

std::string place_of(const Problem& problem, const Solution& solution) {
  if (!has_windows(problem.question())) return "";
  return fmt::format(" in columns {} to {}", solution.position + 1,
                     solution.position + problem.length());
}

bool lacks_coverage(const Problem& problem) {
  if (!problem.question().min_coverage) return false;
  for (std::size_t at = 0; at < problem.alignment().length(); ++at) {
    if (problem.admits_window(at)) return false;
  }
  return true;
}

std::string describe(const Problem& problem, const Solution& solution) {
  const std::string met = demand(problem, solution.radius, solution.clearance);
  const std::size_t size = problem.alignment().size();
  const std::size_t outliers =
      std::count(solution.standings.begin(), solution.standings.end(), Standing::outlier);
  switch (problem.question().task) {
    case Task::consensus:
    case Task::general:
      return fmt::format("a string {}, with a sum of distances of {}", met, solution.value);
    case Task::distinguish:
      return fmt::format("a gap of {}{}: {}", solution.value, place_of(problem, solution), met);
    case Task::closest_to_most:
      if (outliers == 0) return "a string " + met;
      return fmt::format("a string within distance {} of all but {} of {}",
                         outliers == size ? *problem.question().radius : solution.radius, outliers,
                         base::counted(size, "sequence"));
    case Task::mismatch:
      return "a string " + met + place_of(problem, solution);
    case Task::substring:
      return fmt::format("a motif of {} {}", base::counted(problem.length(), "letter"), met);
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
  const Problem& problem = report.problem;
  const Question& question = problem.question();
  const std::size_t count = report.answer.solutions.size();
  if (count > 1) {
    return fmt::format("{}, of which the first has {}", base::counted(count, "window"),
                       describe(problem, report.best()));
  }
  if (count == 1) return describe(problem, report.best());
  if (lacks_coverage(problem)) {
    return fmt::format("no window of {} has the coverage",
                       base::counted(problem.length(), "column"));
  }
  if (question.bounds.empty() && !question.radius) return "";
  const std::int64_t radius = question.radius.value_or(0);
  return fmt::format("no string {} {}{}", report.answer.stopped ? "was found" : "is",
                     demand(problem, radius, question.apart.value_or(radius)),
                     has_windows(question) ? " in any window" : "");
}

std::string describe_bound(const Report& report) {
  if (!report.answer.bound) return "";
  const Question& question = report.problem.question();
  const std::int64_t bound = *report.answer.bound;
  if (question.task == Task::farthest) {
    return fmt::format("no string is farther than distance {} from all sequences", bound);
  }
  if (question.task == Task::distinguish) return fmt::format("no gap is wider than {}", bound);
  if (sums(question)) return fmt::format("no sum of distances is below {}", bound);
  if (question.task == Task::closest_to_most && question.radius) {
    return fmt::format("no string leaves out fewer than {}", base::counted(bound, "sequence"));
  }
  return fmt::format("no radius is below {}", bound);
}

std::string describe_input(const Problem& problem) {
  const Metric& metric = problem.metric();
  const std::size_t length = input_length(problem);
  const bool is_ragged =
      std::ranges::any_of(problem.alignment().sequences,
                          [&](const Sequence& one) { return one.letters.size() < length; });
  std::string text = fmt::format(
      "{} of {}{}; alphabet {}", base::counted(problem.alignment().size(), "sequence"),
      is_ragged ? "up to " : "", base::counted(length, "letter"), metric.free_letters());
  if (metric.limit()) text += " and codes";
  std::string wildcards = metric.wildcards();
  const bool free_ends = std::erase(wildcards, kFreeEnd) > 0;
  if (!wildcards.empty()) text += "; wildcards " + wildcards;
  return free_ends ? text + "; free ends" : text;
}

std::string describe_range(const Range& range) {
  return fmt::format("{}-{}", range.first + 1, range.last + 1);
}

std::string describe_site(const Problem& problem, const Solution& solution, std::size_t sequence) {
  std::string letters(problem.facing(solution, sequence));
  for (std::size_t j = 0; j < letters.size(); ++j) {
    const bool differs = problem.metric().distance(solution.centers[0][j], letters[j]) > 0;
    const bool is_set = !is_letter(letters[j]) || letters[j] != base::to_upper(letters[j]);
    letters[j] = is_set ? '?' : differs ? base::to_lower(letters[j]) : letters[j];
  }
  return letters;
}

std::int64_t largest_degeneracy(const Problem& problem, const Solution& solution) {
  std::int64_t largest = 1;
  for (const std::string& center : solution.centers) {
    largest = std::max(largest, problem.metric().degeneracy(center));
  }
  return largest;
}

Range columns_of(const Solution& solution) {
  return {solution.position, solution.position + solution.centers[0].size() - 1};
}

std::size_t input_length(const Problem& problem) {
  std::size_t longest = 0;
  for (const Sequence& sequence : problem.alignment().sequences) {
    longest = std::max(longest, sequence.letters.size());
  }
  return longest;
}

std::optional<std::int64_t> majority_radius(const Report& report) {
  const std::vector<std::int64_t>& distances = report.answer.majority_distances;
  return distances.empty() ? std::nullopt : std::optional(*std::ranges::max_element(distances));
}

}  // namespace nfold::strings
