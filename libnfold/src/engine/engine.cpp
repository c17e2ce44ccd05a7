// Method `auto`. docs/algorithm.md describes it.
#include <new>

#include "engine/model/translation.hpp"
#include "engine/search/schedule.hpp"
#include "methods.hpp"

namespace nfold {
namespace engine {
namespace {

void search(const Program& program, const Options& options, Incumbent& incumbent, Team& team) {
  Model model = to_model(program, options.branch_first, [&] { incumbent.throw_if_finished(); });
  incumbent.raise_bound(model.infeasible ? kMagnitudeLimit : model.value_of(0));
  if (incumbent.finished()) return;
  const std::unique_ptr<Subproblem> whole = Subproblem::make(std::move(model), {}, team.leader());
  incumbent.raise_bound(whole ? whole->bound() : kMagnitudeLimit);
  if (!incumbent.finished()) run_rounds(*whole, team);
}

}  // namespace
}  // namespace engine

Result solve_by_engine(const Program& program, const Options& options) {
  engine::Incumbent incumbent(program, options);
  engine::Team team(incumbent, options);
  try {
    engine::search(program, options, incumbent, team);
  } catch (const engine::Incumbent::Finished&) {
    // The incumbent knows why.
  } catch (const std::bad_alloc&) {
    incumbent.stop(Limit::memory);
  }
  Result result = incumbent.result();
  result.statistics = team.statistics();
  return result;
}

}  // namespace nfold
