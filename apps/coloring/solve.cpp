#include "coloring/solve.hpp"

#include <algorithm>
#include <stdexcept>

#include "coloring/portfolio.hpp"
#include "coloring/twins.hpp"

namespace coloring {
namespace {

// The cover and the bounds each get a few milliseconds, and somewhat more on a large graph.
Budget budget_for_preparing(const Graph& graph, const Options& options) {
  return {1'000'000 + 20 * std::min<std::int64_t>(graph.edge_count(), 500'000),
          options.solver.limits};
}

Cover choose_cover(const Graph& graph, const Options& options) {
  Budget budget = budget_for_preparing(graph, options);
  Cover cover = find_cover(graph, budget);
  if (options.cover) {
    if (uncovered_edge(graph, *options.cover)) throw nfold::InputError("the cover misses an edge");
    cover.vertices = *options.cover;
  }
  return cover;
}

LowerBound best_bound(const Graph& graph, const TwinGraph& twins, const Cover& cover,
                      const LowerBound& clique, const Options& options) {
  const LowerBound largest_class = largest_class_bound(graph, cover);
  Budget budget = budget_for_preparing(graph, options);
  return class_around_bound(graph, twins,
                            largest_class.colors > clique.colors ? largest_class : clique, budget);
}

}  // namespace

Result solve(const Graph& graph, const Question& question, const Options& options) {
  Result result{.cover = choose_cover(graph, options)};
  result.stopped = options.solver.limits.reached();
  if (result.stopped) return result;
  const TwinGraph twins = merge_twins(graph, result.cover.vertices);
  result.twin_classes = twins.node_count() - twins.cover_size;

  LowerBound clique;
  if (options.shortcuts.bounds && !options.solver.limits.reached()) {
    Budget budget = budget_for_preparing(graph, options);
    clique = clique_bound(twins, budget);
    result.reason = best_bound(graph, twins, result.cover, clique, options);
    result.bound = result.reason.colors;
  }

  if (options.on_prepared) options.on_prepared();
  run_portfolio({graph, twins, clique.vertices}, question, options, result);
  if (result.coloring && !is_equitable(graph, *result.coloring)) {
    throw std::logic_error("the coloring that was found is not equitable");
  }
  return result;
}

}  // namespace coloring
