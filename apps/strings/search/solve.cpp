#include "strings/search/solve.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <new>
#include <stdexcept>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/search/choices.hpp"
#include "strings/search/direct.hpp"
#include "strings/search/notes.hpp"
#include "strings/search/polish.hpp"

namespace nfold::strings {
namespace {

// Verifying passes over the input once for each center, and nothing interrupts it. The factors are
// nanoseconds: too small overruns a time limit, too large ends the search early.
std::chrono::nanoseconds time_to_answer(const Problem& problem) {
  const Question& question = problem.question();
  const auto size = static_cast<double>(problem.alignment().size());
  double letters = size * static_cast<double>(problem.length());
  if (question.task == Task::substring) {
    letters = 0;
    for (const Sequence& sequence : problem.alignment().sequences) {
      letters += static_cast<double>(sequence.letters.size() - problem.length() + 1) *
                 static_cast<double>(problem.length() * (question.both_strands ? 2 : 1));
    }
  }
  const double centers = std::min(static_cast<double>(question.clusters.value_or(1)), size);
  constexpr double kMost = 1e15;  // Keeps the deadline within the clock's range.
  return std::chrono::nanoseconds(std::llround(std::min(kMost, (1.2 + 0.3 * centers) * letters)));
}

std::vector<std::int64_t> majority_distances(const Problem& problem, const Profile& profile) {
  const std::vector<std::int64_t> of_row =
      profile.distances(profile.lightest_free(profile.all_rows(), profile.weights()));
  std::vector<std::int64_t> distances(problem.alignment().size());
  for (std::size_t h = 0; h < distances.size(); ++h) distances[h] = of_row[profile.row_of(h)];
  return distances;
}

// `profile` outlives a stop, since the best centers so far are in its terms.
void search(const Problem& problem, std::optional<Profile>& profile, State& state, Answer& answer) {
  const Question& question = problem.question();
  if (question.task == Task::substring) return search_substrings(problem, state);
  profile.emplace(rows_of(problem.alignment()), problem.metric(), state.options().limits);
  if (question.task == Task::closest) {
    answer.majority_distances = majority_distances(problem, *profile);
  }
  if (question.task == Task::closest_to_most && question.outliers != 0) {
    search_outliers(problem, *profile, state);
  } else if (question.task == Task::cluster && question.clusters != 1) {
    search_clusters(problem, *profile, state);
  } else if (has_windows(question)) {
    search_windows(problem, *profile, state);
  } else {
    search_directly(problem, *profile, state);
  }
}

void judge(const Question& question, Answer& answer) {
  if (answer.solutions.empty()) {
    answer.status = answer.stopped ? Status::unknown : Status::infeasible;
    if (!answer.stopped || is_decision(question)) answer.bound.reset();
    return;
  }
  const std::int64_t value = answer.solutions[0].value;
  answer.value = value;
  answer.status = Status::feasible;
  // A list of windows that a limit cut short is no whole answer, even if its first is proved.
  const bool is_cut_short = answer.stopped && question.top;
  if (is_decision(question)) {
    answer.bound.reset();
    if (!is_cut_short) answer.stopped.reset();
  } else if (value != answer.bound) {
    if (!answer.stopped || (answer.bound && (value > *answer.bound) == maximizes(question))) {
      throw std::logic_error("the solution's distances contradict the search");
    }
  } else if (!is_cut_short) {
    answer.status = Status::optimal;
    answer.stopped.reset();
  }
}

}  // namespace

Answer solve(const Problem& problem, const Options& options) {
  State state({.method = options.method,
               .limits = base::keeping_back(options.limits, time_to_answer(problem)),
               .threads = options.threads,
               .seed = options.seed,
               .techniques = options.techniques,
               .on_progress = options.on_progress,
               .long_run = options.long_run});
  Answer answer;
  std::optional<Profile> profile;
  try {
    search(problem, profile, state, answer);
  } catch (const Stopped& stop) {
    answer.stopped = stop.limit();
  } catch (const std::bad_alloc&) {
    answer.stopped = Limit::memory;
  }
  const Limits& limits = state.options().limits;
  if (!state.best.centers.empty()) {
    std::vector<std::string> centers;
    for (const Mix& center : state.best.centers) centers.push_back(profile->spell(center));
    answer.solutions.push_back(polish(problem, std::move(centers), 0, limits));
  }
  for (Window& window : state.best.windows) {
    answer.solutions.push_back(
        polish(problem, {std::move(window.center)}, window.position, limits));
  }
  answer.bound = state.best.bound;
  answer.statistics = state.statistics();
  judge(problem.question(), answer);
  add_notes_on_answer(problem, state.best, answer);
  return answer;
}

Answer solve(const Alignment& alignment, const Question& question, const Options& options) {
  try {
    const Problem problem(alignment, question, options.limits);
    Answer answer = solve(problem, options);
    const std::vector<Warning> notes = notes_on_letters(problem);
    answer.warnings.insert(answer.warnings.begin(), notes.begin(), notes.end());
    return answer;
  } catch (const Stopped& stop) {
    return {.stopped = stop.limit()};
  } catch (const std::bad_alloc&) {
    return {.stopped = Limit::memory};
  }
}

}  // namespace nfold::strings
