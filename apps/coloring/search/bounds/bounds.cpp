#include "coloring/search/bounds/bounds.hpp"

#include <algorithm>

#include "coloring/search/bounds/clique.hpp"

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

LowerBound clique_bound(const TwinGraph& twins, Budget& budget) {
  // Twins are not adjacent, so merging them loses no clique.
  std::vector<Vertex> clique = find_clique(twins.graph, budget);
  if (clique.size() < 2) return {};
  for (Vertex& member : clique) member = twins.representative[member];
  std::ranges::sort(clique);
  return {static_cast<std::int64_t>(clique.size()), LowerBound::Reason::clique, clique};
}

LowerBound largest_class_bound(const Graph& graph, const Cover& cover) {
  const std::int64_t order = graph.vertex_count();
  const std::int64_t largest = order - static_cast<std::int64_t>(cover.lower_bound);
  return {(order + largest - 1) / largest, LowerBound::Reason::largest_class, {}, largest};
}

LowerBound class_around_bound(const Graph& graph, const TwinGraph& twins, LowerBound known,
                              Budget& budget) {
  if (budget.exhausted()) return known;
  const std::int64_t order = graph.vertex_count();
  std::vector<Vertex> centers(twins.representative.begin(),
                              twins.representative.begin() + twins.cover_size);
  std::ranges::stable_sort(centers, std::greater<>(),
                           [&](Vertex vertex) { return graph.degree(vertex); });
  GreedyClass greedy(twins);
  for (const Vertex center : centers) {
    if (budget.exhausted()) break;
    if (greedy.reaches(twins.node_of[center], order / known.colors, budget)) continue;
    const std::int64_t size = class_size_limit(graph, center, budget);
    // The least h with floor(order / h) <= size.
    const std::int64_t colors = order / (size + 1) + 1;
    if (colors > known.colors) known = {colors, LowerBound::Reason::class_around, {center}, size};
  }
  return known;
}

}  // namespace nfold::coloring
