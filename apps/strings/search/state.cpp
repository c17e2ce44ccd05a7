#include "strings/search/state.hpp"

#include "base/core/limit_check.hpp"

namespace nfold::strings {

void State::poll() const {
  base::heed(options_.limits);
}

void State::show(std::int64_t value) const {
  if (options_.on_progress) options_.on_progress({value, best.bound});
}

nfold::Result State::solve(const Formulation& formulation, nfold::Options options) {
  options.limits = formulation.limits();
  nfold::Result result = nfold::solve(formulation.program(), options);
  count(result.statistics);
  return result;
}

void State::count(const nfold::Statistics& work) {
  statistics_.nodes += work.nodes;
  statistics_.simplex_iterations += work.simplex_iterations;
  statistics_.residue_searches += work.residue_searches;
  statistics_.path_states += work.path_states;
}

}  // namespace nfold::strings
