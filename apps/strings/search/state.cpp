#include "strings/search/state.hpp"

#include "base/core/limit_check.hpp"

namespace nfold::strings {

void State::poll() const {
  if (const auto limit = options_.limits.reached()) throw Stopped(*limit);
}

void State::show(std::int64_t value) const {
  if (options_.on_progress) options_.on_progress({value, best.bound});
}

nfold::Result State::solve(const Formulation& formulation, nfold::Options options) {
  options.limits = formulation.limits();
  nfold::Result result = nfold::solve(formulation.program(), options);
  statistics_.nodes += result.statistics.nodes;
  statistics_.simplex_iterations += result.statistics.simplex_iterations;
  statistics_.residue_searches += result.statistics.residue_searches;
  statistics_.path_states += result.statistics.path_states;
  return result;
}

}  // namespace nfold::strings
