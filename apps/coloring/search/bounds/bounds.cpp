#include "coloring/search/bounds/bounds.hpp"

#include <algorithm>

namespace nfold::coloring {
namespace {

// Builds a class around a node greedily. Most nodes reach the needed size at once, which spares
// them the exact search.
class GreedyClass {
 public:
  explicit GreedyClass(const TwinGraph& twins)
      : twins_(twins),
        order_(twins.graph.vertices_by_degree()),
        excluded_for_(twins.node_count(), kNoVertex) {
    std::ranges::reverse(order_);
    std::stable_partition(order_.begin(), order_.end(),
                          [&](Node node) { return node >= twins.cover_size; });
  }

  // Call it at most once for each center.
  bool reaches(Node center, std::int64_t size, Budget& budget) {
    const auto add = [&](Node node) {
      size -= twins_.weight[node];
      excluded_for_[node] = center;
      for (const Node neighbor : twins_.graph.neighbors(node)) excluded_for_[neighbor] = center;
      budget.spend(twins_.graph.degree(node));
    };
    add(center);
    for (auto next = order_.begin(); size > 0 && next != order_.end(); ++next) {
      budget.spend(1);
      if (excluded_for_[*next] != center) add(*next);
    }
    return size <= 0;
  }

 private:
  const TwinGraph& twins_;
  std::vector<Node> order_;
  std::vector<Node> excluded_for_;
};

// Proved: no independent set with `center` is larger.
std::int64_t class_size_limit(const Graph& graph, Vertex center, Budget& budget) {
  std::vector<bool> excluded(graph.vertex_count());
  excluded[center] = true;
  for (const Vertex neighbor : graph.neighbors(center)) excluded[neighbor] = true;
  std::vector<Vertex> others;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!excluded[vertex]) others.push_back(vertex);
  }
  const Graph rest = graph.induced(others, budget.limits());
  budget.spend(graph.vertex_count() + 30 * (rest.vertex_count() + rest.edge_count()));
  return static_cast<std::int64_t>(1 + others.size() - find_cover(rest, budget).lower_bound);
}

}  // namespace

LowerBound clique_bound(const Graph& graph, const TwinGraph& twins,
                        const std::vector<Node>& clique) {
  if (clique.size() < 2) return {};
  LowerBound bound{std::ssize(clique), LowerBound::Reason::clique};
  for (const Node node : clique) bound.vertices.push_back(twins.representative[node]);
  std::ranges::sort(bound.vertices);
  if (twins.group_count > 0 &&
      2 * graph.induced(bound.vertices).edge_count() < bound.colors * (bound.colors - 1)) {
    bound.reason = LowerBound::Reason::fixed_clique;
  }
  return bound;
}

LowerBound small_class_bound(const Problem& problem, Vertex center, std::int64_t size) {
  const std::int64_t others = problem.graph().vertex_count() - size;
  const std::int64_t largest = size + problem.tolerance();
  return {1 + (others + largest - 1) / largest, LowerBound::Reason::class_around, {center}, size};
}

LowerBound largest_class_bound(const Graph& graph, const Cover& cover) {
  const std::int64_t order = graph.vertex_count();
  const std::int64_t largest = order - static_cast<std::int64_t>(cover.lower_bound);
  return {(order + largest - 1) / largest, LowerBound::Reason::largest_class, {}, largest};
}

LowerBound class_around_bound(const Problem& problem, const TwinGraph& twins, LowerBound known,
                              Budget& budget) {
  if (budget.exhausted()) return known;
  const Graph& graph = problem.graph();
  const std::int64_t order = graph.vertex_count();
  std::vector<Vertex> centers(twins.representative.begin(),
                              twins.representative.begin() + twins.cover_size);
  std::ranges::stable_sort(centers, std::greater<>(),
                           [&](Vertex vertex) { return graph.degree(vertex); });
  GreedyClass greedy(twins);
  for (const Vertex center : centers) {
    if (budget.exhausted()) break;
    // A class of this size leaves the others room for all the rest.
    const std::int64_t enough =
        (order - (known.colors - 1) * (problem.tolerance() - 1)) / known.colors;
    if (greedy.reaches(twins.node_of[center], enough, budget)) continue;
    LowerBound bound = small_class_bound(problem, center, class_size_limit(graph, center, budget));
    if (bound.colors > known.colors) known = std::move(bound);
  }
  return known;
}

}  // namespace nfold::coloring
