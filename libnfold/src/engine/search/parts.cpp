#include "engine/search/parts.hpp"

#include <deque>

#include "engine/model/components.hpp"
#include "engine/search/schedule.hpp"

namespace nfold::engine {
namespace {

// A cutoff is on the total, so a part must then look for its optimum.
Options options_for_parts(const Options& whole) {
  return {.limits = whole.limits,
          .threads = whole.threads,
          .seed = whole.seed,
          .techniques = whole.techniques,
          .first_solution = whole.first_solution && !whole.cutoff,
          .long_run = whole.long_run};
}

struct Part {
  Component component;
  Incumbent incumbent;
  Team team;
  std::optional<Schedule> schedule;

  Part(Component own, const Options& options)
      : component(std::move(own)), incumbent(component.model, options), team(incumbent, options) {}

  void run_round() {
    try {
      if (schedule) {
        schedule->run_round();
      } else {
        schedule.emplace(std::move(component.model), team);
      }
    } catch (const Incumbent::Finished&) {
      // The incumbent knows why.
    }
    if (incumbent.finished()) schedule.reset();
  }
};

void report_totals(const Model& model, const std::deque<Part>& parts, Incumbent& incumbent) {
  Point point(model.costs.size());
  bool is_whole = true;
  Wide least_cost = 0;
  for (const Part& part : parts) {
    least_cost += std::max<Int>(0, part.incumbent.bound());
    const std::optional<Point>& own = part.incumbent.best_point();
    is_whole = is_whole && own;
    for (const int j : indices(own ? size_of(*own) : 0))
      point[part.component.columns[j]] = (*own)[j];
  }
  if (is_whole) incumbent.offer(model, point);
  incumbent.raise_bound(
      model.value_of(static_cast<Int>(std::min<Wide>(least_cost, model.cost_reach + 1))));
}

}  // namespace

void solve_parts_apart(const Model& model, Team& team) {
  Worker& leader = team.leader();
  // A part's values are costs of the model, and must be as small as a program's.
  if (model.cost_reach >= kMagnitudeLimit) return;
  const Options options = options_for_parts(*leader.options);
  std::deque<Part> parts;
  for (Component& component : components_of(model)) {
    parts.emplace_back(std::move(component), options);
  }
  if (parts.empty()) return;
  leader.statistics.components += size_of(parts);
  while (!leader.incumbent->finished()) {
    for (Part& part : parts) {
      if (!part.incumbent.finished()) part.run_round();
      if (part.incumbent.shared() != nullptr) leader.incumbent->join_long_run();
      const Result result = part.incumbent.result();
      if (result.stopped) leader.incumbent->stop(*result.stopped);
      if (result.stopped || result.status == Status::infeasible) break;
    }
    report_totals(model, parts, *leader.incumbent);
  }
  for (const Part& part : parts) add_statistics(leader.statistics, part.team.statistics());
}

}  // namespace nfold::engine
