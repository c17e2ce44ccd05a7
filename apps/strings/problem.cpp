#include "strings/problem.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace nfold::strings {
namespace {

void check_shape(const Problem& problem, const std::vector<std::string>& centers,
                 std::size_t position) {
  const std::size_t length = problem.question.length.value_or(problem.alignment.length());
  std::array<bool, 256> allowed{};
  for (const char letter : problem.metric.alphabet()) allowed[letter] = true;
  const auto fits = [&](const std::string& center) {
    return center.size() == length &&
           std::all_of(center.begin(), center.end(), [&](unsigned char c) { return allowed[c]; });
  };
  if (centers.empty() || std::cmp_greater(centers.size(), problem.question.clusters.value_or(1)) ||
      position + length > problem.alignment.length() ||
      !std::all_of(centers.begin(), centers.end(), fits)) {
    throw std::logic_error("the solution has the wrong shape or leaves the alphabet");
  }
}

// Numbers the centers in the order of their first sequences.
void measure(const Problem& problem, std::vector<std::string> centers, Solution& solution) {
  std::vector<std::optional<std::size_t>> numbers(centers.size());
  std::vector<std::size_t> used;
  for (const Sequence& sequence : problem.alignment.sequences) {
    const std::string_view letters = std::string_view(sequence.letters).substr(solution.position);
    std::pair<std::int64_t, std::size_t> nearest{Bounds::kOpen, 0};
    for (std::size_t c = 0; c < centers.size(); ++c) {
      nearest = std::min(nearest, {problem.metric.distance(centers[c], letters), c});
    }
    std::optional<std::size_t>& number = numbers[nearest.second];
    if (!number) {
      number = used.size();
      used.push_back(nearest.second);
    }
    solution.distances.push_back(nearest.first);
    solution.nearest_center.push_back(*number);
  }
  for (const std::size_t c : used) solution.centers.push_back(std::move(centers[c]));
}

// The distance beyond which a sequence is left out.
std::int64_t outlier_threshold(const Question& question, std::vector<std::int64_t> distances) {
  if (question.task != Task::closest_to_most) return Bounds::kOpen;
  if (question.radius) return *question.radius;
  const auto last_kept = distances.end() - 1 - question.outliers.value();
  std::nth_element(distances.begin(), last_kept, distances.end());
  return *last_kept;
}

bool is_tight(const Question& question, const Solution& solution, std::size_t h) {
  const std::int64_t distance = solution.distances[h];
  if (question.task == Task::consensus && question.radius) return distance == *question.radius;
  if (question.bounds.empty()) {
    return distance == (question.is_far(h) ? solution.clearance : solution.radius);
  }
  return distance == question.bounds[h].max || (distance > 0 && distance == question.bounds[h].min);
}

void rank(const Question& question, Solution& solution) {
  const std::int64_t threshold = outlier_threshold(question, solution.distances);
  std::optional<std::int64_t> clearance;
  for (std::size_t h = 0; h < solution.distances.size(); ++h) {
    const std::int64_t distance = solution.distances[h];
    if (question.is_far(h)) {
      clearance = std::min(clearance.value_or(distance), distance);
    } else if (distance <= threshold) {
      solution.radius = std::max(solution.radius, distance);
    }
  }
  solution.clearance = clearance.value_or(0);
  for (std::size_t h = 0; h < solution.distances.size(); ++h) {
    solution.standings.push_back(solution.distances[h] > threshold ? Standing::outlier
                                 : is_tight(question, solution, h) ? Standing::tight
                                                                   : Standing::slack);
  }
}

std::int64_t value_of(const Question& question, const Solution& solution) {
  const Task task = question.task;
  if (task == Task::farthest || task == Task::distinguish) {
    return solution.clearance - solution.radius;
  }
  if (task == Task::consensus || task == Task::general) {
    return std::accumulate(solution.distances.begin(), solution.distances.end(), std::int64_t{0});
  }
  if (task == Task::closest_to_most && question.radius) {
    return std::count(solution.standings.begin(), solution.standings.end(), Standing::outlier);
  }
  return solution.radius;
}

}  // namespace

std::string_view name_of(Task task) {
  constexpr std::string_view kNames[] = {"closest",  "farthest",    "consensus",
                                         "neighbor", "distinguish", "closest-to-most",
                                         "mismatch", "cluster",     "general"};
  return kNames[static_cast<std::size_t>(task)];
}

bool Question::is_decision() const {
  if (task == Task::general) return !minimize_sum;
  if (task == Task::consensus || task == Task::closest_to_most) return false;
  return task == Task::neighbor || radius.has_value();
}

bool Question::is_far(std::size_t sequence) const {
  return task == Task::farthest || (task == Task::distinguish && sequence >= close);
}

Bounds Question::bounds_of(std::size_t sequence) const {
  if (!bounds.empty()) return bounds[sequence];
  if (!radius || task == Task::closest_to_most) return {};
  return is_far(sequence) ? Bounds{.min = apart.value_or(*radius)} : Bounds{.max = *radius};
}

Solution verify(const Problem& problem, std::vector<std::string> centers, std::size_t position) {
  check_shape(problem, centers, position);
  Solution solution{.position = position};
  measure(problem, std::move(centers), solution);
  for (std::size_t h = 0; h < problem.alignment.size(); ++h) {
    if (problem.question.bounds_of(h).admit(solution.distances[h])) continue;
    throw std::logic_error("the solution breaks the bounds of " +
                           problem.alignment.sequences[h].name);
  }
  rank(problem.question, solution);
  solution.value = value_of(problem.question, solution);
  return solution;
}

}  // namespace nfold::strings
