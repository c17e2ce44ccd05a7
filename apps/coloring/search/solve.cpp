#include "coloring/search/solve.hpp"

#include <algorithm>
#include <queue>
#include <stdexcept>

#include "base/core/limit_check.hpp"
#include "coloring/search/bounds/bounds.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/heuristics/greedy.hpp"
#include "coloring/search/portfolio.hpp"

namespace nfold::coloring {
namespace {

constexpr std::int64_t kManyEdges = 100'000;
constexpr std::size_t kSmallCover = 60;
constexpr std::int64_t kSmallCoverWork = 20'000'000;

// The cover and the bounds each get a millisecond or so, and more on a large graph.
Budget budget_for_preparing(const Graph& graph, const Options& options) {
  return {100'000 + 20 * std::min<std::int64_t>(graph.edge_count(), 500'000),
          options.solver.limits};
}

Cover choose_cover(const Graph& graph, const Options& options) {
  Budget budget = budget_for_preparing(graph, options);
  Cover cover = find_cover(graph, budget);
  // In a small cover each vertex counts, and a longer search is likely to end.
  if (!cover.is_minimum() && cover.vertices.size() <= kSmallCover) {
    Budget longer(kSmallCoverWork, options.solver.limits);
    cover = find_cover(graph, longer);
  }
  if (options.cover) cover.vertices = *options.cover;
  return cover;
}

LowerBound best_bound(const Graph& graph, const TwinGraph& twins, const Cover& cover,
                      const LowerBound& clique, const Options& options) {
  const LowerBound largest_class = largest_class_bound(graph, cover);
  Budget budget = budget_for_preparing(graph, options);
  return class_around_bound(graph, twins,
                            largest_class.colors > clique.colors ? largest_class : clique, budget);
}

// Then finding the cover takes long enough that a coloring should come before it.
bool has_large_cover(const Graph& graph) {
  if (graph.edge_count() < kManyEdges) return false;
  std::priority_queue<Vertex, std::vector<Vertex>, std::greater<>> largest_degrees;
  std::int64_t covered = 0;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (largest_degrees.size() == kSmallCover) {
      if (graph.degree(vertex) <= largest_degrees.top()) continue;
      covered -= largest_degrees.top();
      largest_degrees.pop();
    }
    largest_degrees.push(graph.degree(vertex));
    covered += graph.degree(vertex);
  }
  return covered < graph.edge_count();
}

// It stands in until a better one is found.
Cover all_but_one_class(const Coloring& coloring) {
  Cover cover;
  for (Vertex vertex = 0; vertex < coloring.color_of.size(); ++vertex) {
    if (coloring.color_of[vertex] != coloring.color_of[0]) cover.vertices.push_back(vertex);
  }
  return cover;
}

void search(const Graph& graph, const Options& options, OpenRange& range, Result& result) {
  const nfold::Limits& limits = options.solver.limits;
  if (options.uses_heuristics() && has_large_cover(graph)) {
    range.add_coloring(greedy_coloring(graph, range.least(), range.most(), limits));
  }
  if (result.coloring) {
    result.cover = options.cover ? Cover{*options.cover} : all_but_one_class(*result.coloring);
  }
  result.cover = choose_cover(graph, options);
  const TwinGraph twins = merge_twins(graph, result.cover->vertices, limits);
  result.twin_classes = twins.node_count() - twins.cover_size;

  LowerBound clique;
  if (options.shortcuts.bounds) {
    Budget budget = budget_for_preparing(graph, options);
    clique = clique_bound(twins, budget);
    range.add_bound(clique);
    range.add_bound(best_bound(graph, twins, *result.cover, clique, options));
  }
  run_portfolio({graph, twins, clique.vertices}, options, range, result);
}

}  // namespace

Result solve(const Graph& graph, const Question& question, const Options& options) {
  if (options.cover && uncovered_edge(graph, *options.cover)) {
    throw nfold::InputError("the cover misses an edge");
  }
  if (question.tolerance != 1 || question.capacity || !question.fixed.empty()) {
    throw nfold::InputError("a tolerance, a capacity and fixed colors are not supported yet");
  }
  Result result;
  OpenRange range(graph, question, options, result);
  try {
    search(graph, options, range, result);
  } catch (const Stopped& stop) {
    result.stopped = stop.limit();
  } catch (const std::bad_alloc&) {
    result.stopped = nfold::Limit::memory;
  }
  range.set_status();
  if (result.status == nfold::Status::infeasible) {
    result.obstacle = {question.colors < result.reason.colors ? Obstacle::Kind::lower_bound
                                                              : Obstacle::Kind::search};
  }
  if (result.coloring && !is_equitable(graph, *result.coloring, question)) {
    throw std::logic_error("the coloring that was found is not equitable");
  }
  return result;
}

}  // namespace nfold::coloring
