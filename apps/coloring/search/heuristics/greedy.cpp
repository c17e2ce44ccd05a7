#include "coloring/search/heuristics/greedy.hpp"

#include <algorithm>
#include <numeric>

#include "coloring/search/budget.hpp"

namespace nfold::coloring {
namespace {

// Puts each vertex of `order` in the smallest class that has room and none of its neighbors.
std::optional<Coloring> spread(const Graph& graph, const std::vector<Vertex>& order,
                               std::int64_t color_count, Budget& budget) {
  const auto colors = static_cast<Color>(std::min<std::int64_t>(color_count, order.size()));
  const ClassSizes sizes(graph.vertex_count(), colors);
  std::int64_t large_left = sizes.large_count;
  std::vector<Vertex> size(colors);
  std::vector<Color> by_size(colors);
  std::iota(by_size.begin(), by_size.end(), 0);
  // The last entry stands for the vertices that have no color yet.
  std::vector<Vertex> blocked_for(colors + 1, kNoVertex);
  Coloring coloring{color_count, std::vector<Color>(order.size(), colors)};
  const auto size_of = [&](Color color) { return size[color]; };

  for (const Vertex vertex : order) {
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      blocked_for[coloring.color_of[neighbor]] = vertex;
    }
    budget.spend(4 + graph.degree(vertex));
    const auto chosen =
        std::ranges::find_if(by_size, [&](Color color) { return blocked_for[color] != vertex; });
    const std::int64_t full = large_left > 0 ? sizes.large : sizes.small;
    if (chosen == by_size.end() || size[*chosen] >= full || budget.stopped()) return std::nullopt;
    const Color color = *chosen;
    coloring.color_of[vertex] = color;
    // Behind its equals, the class can grow without breaking the order.
    std::iter_swap(chosen, std::ranges::upper_bound(by_size, size[color], {}, size_of) - 1);
    if (++size[color] > sizes.small) --large_left;
  }
  return coloring;
}

}  // namespace

std::optional<Coloring> greedy_coloring(const Graph& graph, std::int64_t least, std::int64_t most,
                                        const nfold::Limits& limits) {
  const std::vector<Vertex> order = graph.vertices_by_degree();
  std::optional<Coloring> best;
  Budget budget(0, limits);
  // Steps double until a try succeeds, and then halve the gap. A failure proves nothing.
  for (std::int64_t step = 1; least <= most && !limits.reached(); step *= best ? 1 : 2) {
    const std::int64_t colors =
        best ? std::midpoint(least, most) : least + std::min(step - 1, most - least);
    if (auto coloring = spread(graph, order, colors, budget)) {
      best = std::move(coloring);
      most = colors - 1;
    } else if (colors == most) {
      break;
    } else {
      least = colors + 1;
    }
  }
  return best;
}

}  // namespace nfold::coloring
