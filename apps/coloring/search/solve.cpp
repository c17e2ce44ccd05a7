#include "coloring/search/solve.hpp"

#include <algorithm>
#include <chrono>
#include <queue>
#include <stdexcept>

#include "base/core/limit_check.hpp"
#include "coloring/search/bounds/bounds.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/heuristics/greedy.hpp"
#include "coloring/search/portfolio.hpp"

namespace nfold::coloring {
namespace {

// With fewer, preparing takes milliseconds, and no limit is likely to fall within it.
constexpr std::int64_t kManyEdges = 100'000;
// Up to this size, a cover is worth some hundredths of a second to make least.
constexpr std::size_t kSmallCover = 60;
constexpr std::int64_t kSmallCoverWork = 20'000'000;
// A generous guess at what the last check takes for each vertex and edge.
constexpr std::chrono::nanoseconds kTimeToCheck{4};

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

// All classes but one are a cover, until a better one is found.
void stand_in_for_cover(const Options& options, Result& result) {
  const std::vector<Color>& color_of = result.coloring->color_of;
  Cover cover;
  for (Vertex vertex = 0; vertex < color_of.size(); ++vertex) {
    if (color_of[vertex] != color_of[0]) cover.vertices.push_back(vertex);
  }
  result.cover = options.cover ? Cover{*options.cover} : std::move(cover);
}

// All parts but the largest are a least cover, and the parts' sizes say all there is to say.
void settle_multipartite(const Multipartite& whole, const Options& options, OpenRange& range,
                         Result& result) {
  const Problem& problem = range.problem();
  Cover cover;
  LowerBound clique{std::ssize(whole.parts()), LowerBound::Reason::clique};
  for (const std::vector<Vertex>& part : whole.parts()) {
    clique.vertices.push_back(part.front());
    if (&part == &whole.parts().back()) break;
    cover.vertices.insert(cover.vertices.end(), part.begin(), part.end());
  }
  std::ranges::sort(clique.vertices);
  std::ranges::sort(cover.vertices);
  cover.lower_bound = cover.vertices.size();
  range.add_bound(std::move(clique));
  range.add_bound(largest_class_bound(problem.graph(), cover));
  const std::vector<Vertex>& smallest = whole.parts().front();
  range.add_bound(small_class_bound(problem, smallest.front(), std::ssize(smallest)));
  if (options.cover) cover.vertices = *options.cover;
  result.cover = std::move(cover);
  result.twin_classes = 1;
  if (!range.settled())
    range.add_coloring(whole.color(problem.sizes(range.least()), range.least()));
}

void search(const Options& options, OpenRange& range, Result& result) {
  const Problem& problem = range.problem();
  const Graph& graph = problem.graph();
  const nfold::Limits& limits = options.solver.limits;
  // A checkpoint may have brought one.
  if (result.coloring) stand_in_for_cover(options, result);
  base::heed(limits);
  if (options.shortcuts.bounds) {
    const Multipartite parts(graph, limits);
    range.add_parts(parts);
    if (parts.is_complete() && problem.groups().empty()) {
      return settle_multipartite(parts, options, range, result);
    }
  }
  if (options.uses_heuristics() && has_large_cover(graph)) {
    range.add_coloring(greedy_coloring(problem, range.least(), range.most(), limits));
  }
  if (result.coloring) stand_in_for_cover(options, result);
  result.cover = choose_cover(graph, options);
  const TwinGraph twins = merge_twins(problem, result.cover->vertices, limits);
  result.twin_classes = twins.node_count() - twins.cover_size;

  FoundClique clique;
  if (options.shortcuts.bounds) {
    // Twins are not adjacent, so merging them loses no clique.
    Budget for_clique = budget_for_preparing(graph, options);
    clique = find_clique(twins.graph, for_clique);
    range.add_bound(clique_bound(graph, twins, clique.vertices));
    range.add_bound(largest_class_bound(graph, *result.cover));
    Budget for_classes = budget_for_preparing(graph, options);
    range.add_bound(class_around_bound(problem, twins, result.reason, for_classes));
  }
  run_portfolio(twins, std::move(clique), options, range, result);
}

}  // namespace

Result solve(const Graph& graph, const Question& question, const Options& options) {
  if (options.cover && uncovered_edge(graph, *options.cover)) {
    throw nfold::InputError("the cover misses an edge");
  }
  const Problem problem(graph, question);
  if (auto obstacle = problem.faulty_group()) {
    return {.status = nfold::Status::infeasible, .obstacle = std::move(obstacle)};
  }
  Options hurried = options;
  hurried.solver.limits = base::keeping_back(
      options.solver.limits, kTimeToCheck * (graph.vertex_count() + graph.edge_count()));
  Result result;
  OpenRange range(problem, question, hurried, result);
  try {
    search(hurried, range, result);
  } catch (const Stopped& stop) {
    result.stopped = stop.limit();
  } catch (const std::bad_alloc&) {
    result.stopped = nfold::Limit::memory;
  }
  range.conclude();
  if (result.coloring && !is_equitable(graph, *result.coloring, question)) {
    throw std::logic_error("the coloring that was found is not equitable");
  }
  return result;
}

}  // namespace nfold::coloring
