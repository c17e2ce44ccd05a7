#include "engine/presolve/presolve.hpp"

namespace nfold::engine {

void presolve(Model& model, std::vector<double>& multipliers, Incumbent& incumbent) {
  // Fewer columns mean less reach, so fewer rows bind and more columns are dominated. The chain can
  // be long, but its first links hold nearly all of the gain.
  constexpr int kRounds = 4;
  for (int round = 1; !model.infeasible; ++round) {
    incumbent.throw_if_finished();
    simplify_rows(model, multipliers);
    if (!model.infeasible && merge_parallel_rows(model, multipliers) && !model.infeasible) {
      simplify_rows(model, multipliers);
    }
    incumbent.throw_if_finished();
    if (model.infeasible || round > kRounds || !drop_dominated_columns(model)) break;
  }
  incumbent.throw_if_finished();
  if (!model.infeasible) merge_equal_blocks(model);
}

}  // namespace nfold::engine
