#include "strings/search/polish.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/verify.hpp"

namespace nfold::strings {
namespace {

// Under IUPAC's rules a gap is at a distance from N, which `farthest` may rely on.
void show_unknown_columns(const Problem& problem, std::string& center, std::size_t position) {
  if (problem.metric().wildcards().empty() && !problem.question().lettering.iupac) return;
  for (std::size_t j = 0; j < center.size(); ++j) {
    const std::optional<char> sign = sign_of_unknown_column(problem, position + j);
    const auto is_matched = [&](const Sequence& sequence) {
      return problem.metric().distance(center[j], sequence.letters[position + j]) == 0;
    };
    if (sign && std::ranges::all_of(problem.alignment().sequences, is_matched)) center[j] = *sign;
  }
}

// From left to right, puts the narrowest letter that keeps the value in the place of each code.
class Narrowing {
 public:
  Narrowing(const Problem& problem, Solution& solution, const Limits& limits)
      : problem_(problem), metric_(problem.metric()), solution_(solution), check_(limits) {}

  void narrow(std::size_t c) {
    std::vector<std::size_t> members;
    for (std::size_t h = 0; h < solution_.distances.size(); ++h) {
      if (solution_.nearest_center[h] == c) members.push_back(h);
    }
    std::string& center = solution_.centers[c];
    for (std::size_t j = 0; j < center.size(); ++j) {
      const auto change = [&](char letter, std::size_t h) {
        const char input = problem_.facing(solution_, h)[j];
        return metric_.distance(letter, input) - metric_.distance(center[j], input);
      };
      // Of equally narrow letters, the one that costs the sequences least.
      std::tuple<int, std::int64_t, char> best{metric_.width(center[j]), INT64_MIN, center[j]};
      if (std::get<int>(best) == 1) continue;
      for (const char letter : metric_.alphabet()) {
        check_.pass(members.size());
        std::int64_t cost = 0;
        const bool keeps_value = std::ranges::all_of(members, [&](std::size_t h) {
          cost += is_far(problem_.question(), h) ? -change(letter, h) : change(letter, h);
          return allows(h, solution_.distances[h] + change(letter, h));
        });
        if (keeps_value) best = std::min(best, {metric_.width(letter), cost, letter});
      }
      for (const std::size_t h : members) solution_.distances[h] += change(std::get<char>(best), h);
      center[j] = std::get<char>(best);
    }
  }

 private:
  [[nodiscard]] bool allows(std::size_t h, std::int64_t distance) const {
    const Question& question = problem_.question();
    if (!admit(bounds_of(question, h), distance)) return false;
    if (is_far(question, h)) return distance >= solution_.clearance;
    if (sums(question)) return is_decision(question) || distance <= solution_.distances[h];
    return distance <= solution_.radius || solution_.standings[h] == Standing::outlier;
  }

  const Problem& problem_;
  const Metric& metric_;
  Solution& solution_;
  base::LimitCheck check_;
};

}  // namespace

Solution polish(const Problem& problem, std::vector<std::string> centers, std::size_t position,
                const Limits& limits) {
  const Metric& metric = problem.metric();
  for (std::string& center : centers) show_unknown_columns(problem, center, position);
  Solution solution = measure(problem, std::move(centers), position);
  if (metric.degeneracy(metric.alphabet()) == 1) return solution;
  try {
    Narrowing narrowing(problem, solution, limits);
    for (std::size_t c = 0; c < solution.centers.size(); ++c) narrowing.narrow(c);
  } catch (const Stopped&) {
    // Each step leaves a solution.
  }
  return measure(problem, std::move(solution.centers), position);
}

}  // namespace nfold::strings
