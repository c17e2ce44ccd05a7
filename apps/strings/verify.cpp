#include "strings/verify.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace nfold::strings {
namespace {

void require(bool holds, const char* fault) {
  if (!holds) throw std::logic_error(fault);
}

void check_shape(const Problem& problem, const std::vector<std::string>& centers,
                 std::size_t position) {
  const Question& question = problem.question();
  require(!centers.empty() && std::ssize(centers) <= question.clusters.value_or(1),
          "the solution has the wrong number of centers");
  require(problem.admits_window(position), "the solution's window is not allowed");
  std::array<bool, 256> allowed{};
  for (const char letter : problem.metric().alphabet()) allowed[letter] = true;
  for (const std::string& center : centers) {
    require(center.size() == problem.length(), "the solution has the wrong length");
    for (std::size_t j = 0; j < center.size(); ++j) {
      if (allowed[static_cast<unsigned char>(center[j])]) continue;
      require(center[j] == sign_of_unknown_column(problem, position + j),
              "the solution leaves the alphabet");
    }
    const std::optional<std::int64_t> most = question.lettering.max_degeneracy;
    require(!most || problem.metric().degeneracy(center) <= *most,
            "the solution is too degenerate");
  }
}

// The nearest window; of equals the leftmost, and the forward strand first.
Site nearest_site(const Problem& problem, std::string_view motif, std::size_t sequence) {
  const std::string_view forward = problem.strand(sequence, false);
  const std::size_t last = forward.size() - motif.size();
  Site best;
  std::int64_t least = Bounds::kOpen;
  for (const bool reverse : {false, true}) {
    if (reverse && !problem.question().both_strands) break;
    const std::string_view letters = problem.strand(sequence, reverse);
    for (std::size_t at = 0; at <= last; ++at) {
      const std::int64_t distance =
          problem.metric().distance(motif, letters.substr(reverse ? last - at : at));
      if (distance >= least) continue;
      least = distance;
      best = {at, reverse};
    }
  }
  return best;
}

// Numbers the centers in the order of their first sequences.
void find_distances(const Problem& problem, std::vector<std::string> centers, Solution& solution) {
  std::vector<std::optional<std::size_t>> numbers(centers.size());
  std::vector<std::size_t> used;
  for (std::size_t h = 0; h < problem.alignment().size(); ++h) {
    if (problem.question().task == Task::substring) {
      solution.sites.push_back(nearest_site(problem, centers[0], h));
    }
    const std::string_view letters = problem.facing(solution, h);
    std::pair<std::int64_t, std::size_t> nearest{Bounds::kOpen, 0};
    for (std::size_t c = 0; c < centers.size(); ++c) {
      nearest = std::min(nearest, {problem.metric().distance(centers[c], letters), c});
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
    return distance == (is_far(question, h) ? solution.clearance : solution.radius);
  }
  return distance == question.bounds[h].max || (distance > 0 && distance == question.bounds[h].min);
}

void rank(const Question& question, Solution& solution) {
  const std::int64_t threshold = outlier_threshold(question, solution.distances);
  std::optional<std::int64_t> clearance;
  for (std::size_t h = 0; h < solution.distances.size(); ++h) {
    const std::int64_t distance = solution.distances[h];
    if (is_far(question, h)) {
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
  if (maximizes(question)) return solution.clearance - solution.radius;
  if (sums(question)) {
    return std::accumulate(solution.distances.begin(), solution.distances.end(), std::int64_t{0});
  }
  if (question.task == Task::closest_to_most && question.radius) {
    return std::count(solution.standings.begin(), solution.standings.end(), Standing::outlier);
  }
  return solution.radius;
}

std::optional<Range> place_on_reference(const Problem& problem, std::size_t position) {
  const auto reference = std::ranges::find(problem.alignment().sequences,
                                           *problem.question().reference, &Sequence::name);
  const auto letters_before = [&](std::size_t column) -> std::size_t {
    return std::count_if(reference->letters.begin(), reference->letters.begin() + column,
                         [](char letter) { return letter != kGap && letter != kFreeEnd; });
  };
  const std::size_t first = letters_before(position);
  const std::size_t end = letters_before(position + problem.length());
  return first == end ? std::nullopt : std::optional(Range{first, end - 1});
}

}  // namespace

std::optional<char> sign_of_unknown_column(const Problem& problem, std::size_t column) {
  const Question& question = problem.question();
  if (!question.lettering.alphabet.empty() || question.lettering.max_degeneracy ||
      question.task == Task::substring) {
    return std::nullopt;
  }
  char sign = kFreeEnd;
  for (const Sequence& sequence : problem.alignment().sequences) {
    if (!problem.metric().is_unknown(sequence.letters[column])) return std::nullopt;
    if (sign == kFreeEnd) sign = sequence.letters[column];
  }
  return sign == kFreeEnd ? kGap : sign;
}

Solution measure(const Problem& problem, std::vector<std::string> centers, std::size_t position) {
  const Question& question = problem.question();
  check_shape(problem, centers, position);
  Solution solution{.position = position};
  find_distances(problem, std::move(centers), solution);
  for (std::size_t h = 0; h < solution.distances.size(); ++h) {
    if (admit(bounds_of(question, h), solution.distances[h])) continue;
    throw std::logic_error("the solution breaks the bounds of " +
                           problem.alignment().sequences[h].name);
  }
  rank(question, solution);
  solution.value = value_of(question, solution);
  if (question.reference) solution.on_reference = place_on_reference(problem, position);
  return solution;
}

void verify(const Alignment& alignment, const Question& question, const Answer& answer) {
  const Problem problem(alignment, question);
  const std::vector<Solution>& solutions = answer.solutions;
  const bool solved = answer.status == Status::optimal || answer.status == Status::feasible;
  require(solved == !solutions.empty() && std::ssize(solutions) <= question.top.value_or(1),
          "the answer has the wrong number of solutions");
  require(!solved || answer.value == solutions[0].value, "the answer has another value");
  require(answer.status != Status::optimal || answer.bound == answer.value,
          "the answer is called optimal, but its bound differs");
  std::vector<std::size_t> positions;
  for (const Solution& said : solutions) {
    const Solution found = measure(problem, said.centers, said.position);
    require(found.distances == said.distances && found.value == said.value &&
                found.radius == said.radius && found.clearance == said.clearance &&
                found.standings == said.standings,
            "the solution has other distances, or another value");
    const auto same_site = [](const Site& a, const Site& b) {
      return a.position == b.position && a.reverse == b.reverse;
    };
    const auto ends = [](const std::optional<Range>& range) {
      return range ? std::pair(range->first, range->last + 1)
                   : std::pair<std::size_t, std::size_t>();
    };
    require(std::ranges::equal(found.sites, said.sites, same_site) &&
                ends(found.on_reference) == ends(said.on_reference),
            "the solution stands elsewhere");
    positions.push_back(said.position);
  }
  std::ranges::sort(positions);
  const auto overlap = [&](std::size_t a, std::size_t b) { return b - a < problem.length(); };
  require(std::ranges::adjacent_find(positions, overlap) == positions.end(), "two windows overlap");
}

}  // namespace nfold::strings
