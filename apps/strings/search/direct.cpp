#include "strings/search/direct.hpp"

#include <algorithm>
#include <chrono>
#include <numeric>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/search/ties.hpp"
#include "strings/search/weighing.hpp"

namespace nfold::strings {
namespace {

// Column by column, the letter that is nearest to the near rows and farthest from the far ones.
Mix first_guess(const Profile& profile, const std::vector<Demand>& demands) {
  std::vector<std::int64_t> weights = profile.weights();
  for (const Demand& demand : demands) {
    if (demand.far) weights[demand.row] *= demand.near ? 0 : -1;
  }
  return profile.lightest(profile.all_rows(), weights);
}

bool meets(const std::vector<std::int64_t>& distances, const std::vector<Demand>& demands) {
  return std::all_of(demands.begin(), demands.end(), [&](const Demand& demand) {
    return admit(demand.bounds, distances[demand.row]);
  });
}

// Starts from the best center so far, if there is one.
void solve(const Profile& profile, Objective objective, std::vector<Demand> demands, State& state) {
  nfold::Options options = state.options();
  const Formulation formulation(profile, objective, std::move(demands), options.limits);
  if (!state.best.centers.empty()) options.start = formulation.encode(state.best.centers[0]);
  if (objective == Objective::margin) {
    options.first_solution = true;
    options.cutoff = 0;
    options.on_progress = nullptr;
  }
  const nfold::Result result = state.solve(formulation, std::move(options));
  if (result.best) state.best.centers = {formulation.decode(result.best->picks)};
  if (objective != Objective::margin && result.bound) {
    // Only a minimum has a bound before the solver's.
    state.best.bound = std::max(*result.bound, state.best.bound.value_or(*result.bound));
  }
  if (result.stopped) throw Stopped(*result.stopped);
}

// Leaves a string of that radius as the best so far.
std::int64_t find_least_radius(const Problem& problem, const Profile& profile, State& state) {
  try {
    solve(profile, Objective::extremes, demands_of(problem, profile), state);
  } catch (const Stopped&) {
    state.best.bound.reset();  // It bounds the radius, and the question's value is the sum.
    throw;
  }
  return std::exchange(state.best.bound, std::nullopt).value();
}

// The best center has the widest gap, which is the bound, and so has each that replaces it.
void find_nearest_of_widest(const Profile& profile, std::vector<Demand> demands, Best& best,
                            State& state) {
  for (Demand& demand : demands) demand.bounds.min = best.bound.value();
  nfold::Options options = state.options();
  const Formulation formulation(profile, Objective::radius_at_gap, std::move(demands),
                                options.limits);
  options.start = formulation.encode(best.centers[0]);
  const nfold::Result result = state.solve(formulation, std::move(options));
  if (result.best) best.centers = {formulation.decode(result.best->picks)};
  if (result.stopped) throw Stopped(*result.stopped);
}

}  // namespace

std::vector<Demand> demands_of(const Problem& problem, const Profile& profile,
                               std::int64_t radius) {
  std::vector<Demand> demands(profile.size());
  for (std::size_t h = problem.alignment().size(); h-- > 0;) {
    Demand& demand = demands[profile.row_of(h)];
    const Bounds bounds = bounds_of(problem.question(), h);
    demand.row = profile.row_of(h);
    demand.name = problem.alignment().sequences[h].name;
    demand.bounds = {std::max(demand.bounds.min, bounds.min),
                     std::min({demand.bounds.max, bounds.max, radius})};
    (is_far(problem.question(), h) ? demand.far : demand.near) = true;
  }
  return demands;
}

Objective objective_of(const Question& question) {
  if (is_decision(question)) return Objective::margin;
  return sums(question) ? Objective::sum : Objective::extremes;
}

void search_directly(const Problem& problem, const Profile& profile, State& state) {
  const Question& question = problem.question();
  const Objective objective = objective_of(question);
  std::vector<Demand> demands = demands_of(problem, profile);
  const Mix guess = first_guess(profile, demands);
  const std::vector<std::int64_t> distances = profile.distances(guess);
  if (meets(distances, demands)) state.best.centers = {guess};
  // Without far rows the guess is the majority consensus, whose mean distance no string beats.
  if (objective == Objective::extremes && !is_far(question, problem.alignment().size() - 1)) {
    state.best.bound = mean_bound(distances, profile.weights());
    if (state.best.bound == *std::max_element(distances.begin(), distances.end())) return;
  }
  if (question.task == Task::consensus && !question.radius) {
    demands = demands_of(problem, profile, find_least_radius(problem, profile, state));
  }
  if (objective != Objective::extremes && meets(distances, demands)) {
    // Under the sum the guess is the majority consensus, which no string beats.
    state.best.centers = {guess};
    if (objective == Objective::margin) return;
    state.best.bound = std::inner_product(distances.begin(), distances.end(),
                                          profile.weights().begin(), std::int64_t{0});
    return;
  }
  const auto start = std::chrono::steady_clock::now();
  solve(profile, objective, demands, state);
  if (question.task == Task::distinguish && !question.radius) {
    spend_on_tie(state, std::chrono::steady_clock::now() - start, [&](State& brief) {
      find_nearest_of_widest(profile, std::move(demands), state.best, brief);
    });
  }
}

}  // namespace nfold::strings
