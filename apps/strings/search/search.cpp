#include "strings/search/search.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/search/choices.hpp"
#include "strings/search/direct.hpp"

namespace nfold::strings {
namespace {

std::optional<nfold::Limit> run_search(const Problem& problem, const Profile& profile,
                                       State& state) {
  const Question& question = problem.question;
  try {
    if (question.task == Task::closest_to_most && question.outliers != 0) {
      search_outliers(problem, profile, state);
    } else if (question.task == Task::cluster && question.clusters != 1) {
      search_clusters(problem, profile, state);
    } else if (question.task == Task::mismatch) {
      search_windows(problem, profile, state);
    } else {
      search_directly(problem, profile, state);
    }
  } catch (const Stopped& stop) {
    return stop.limit();
  } catch (const std::bad_alloc&) {
    return nfold::Limit::memory;
  }
  return std::nullopt;
}

std::vector<std::string> spell(const Profile& whole, const Best& best) {
  const Profile& profile = best.window ? *best.window : whole;
  std::vector<std::string> centers;
  centers.reserve(best.centers.size());
  for (const Mix& center : best.centers) centers.push_back(profile.spell(center));
  return centers;
}

base::Outcome judge(const Question& question, std::int64_t value, std::optional<std::int64_t> bound,
                    std::optional<nfold::Limit> stopped) {
  if (question.is_decision()) return {nfold::Status::feasible, value};
  if (value == bound) return {nfold::Status::optimal, value, bound};
  const bool maximizes = question.task == Task::farthest || question.task == Task::distinguish;
  if (!stopped || (bound && (value > *bound) == maximizes)) {
    throw std::logic_error("the solution's distances contradict the search");
  }
  return {nfold::Status::feasible, value, bound, stopped};
}

}  // namespace

Finding search(const Problem& problem, const Profile& profile, nfold::Options options) {
  State state(std::move(options));
  const std::optional<nfold::Limit> stopped = run_search(problem, profile, state);
  Finding finding{.statistics = state.statistics()};
  if (!state.best.centers.empty()) {
    finding.solution = verify(problem, spell(profile, state.best), state.best.position);
    finding.outcome = judge(problem.question, finding.solution->value, state.best.bound, stopped);
  } else if (stopped) {
    finding.outcome = {.bound = state.best.bound, .stopped = stopped};
  } else {
    finding.outcome.status = nfold::Status::infeasible;
  }
  return finding;
}

bool needs_search_for_program(const Question& question) {
  return question.task == Task::closest_to_most || question.task == Task::mismatch ||
         question.task == Task::cluster || (question.task == Task::consensus && !question.radius);
}

nfold::Program program_of(const Problem& problem, const Profile& profile,
                          const std::optional<Solution>& solution) {
  const Objective objective = objective_of(problem.question);
  const auto formulate = [objective](const Profile& rows, std::vector<Demand> demands) {
    return Formulation(rows, objective, std::move(demands)).program();
  };
  if (!solution) return formulate(profile, demands_of(problem, profile));
  if (problem.question.task == Task::mismatch) {
    const Profile window(problem.alignment, problem.metric, solution->position,
                         solution->centers[0].size());
    return formulate(window, demands_of(problem, window));
  }
  const std::vector<std::int64_t>& distances = solution->distances;
  const std::size_t widest =
      std::max_element(distances.begin(), distances.end()) - distances.begin();
  std::vector<bool> wanted(profile.size());
  for (std::size_t h = 0; h < distances.size(); ++h) {
    wanted[profile.row_of(h)] = solution->standings[h] != Standing::outlier &&
                                solution->nearest_center[h] == solution->nearest_center[widest];
  }
  std::vector<Demand> demands = demands_of(problem, profile, solution->radius);
  std::erase_if(demands, [&](const Demand& demand) { return !wanted[demand.row]; });
  if (demands.empty()) throw nfold::InputError("no sequence is kept, so there is no program");
  return formulate(profile, std::move(demands));
}

}  // namespace nfold::strings
