#include "coloring/search/heuristics/greedy.hpp"

#include <algorithm>
#include <numeric>

#include "coloring/search/budget.hpp"

namespace nfold::coloring {
namespace {

// `order` begins with the fixed vertices.
std::optional<Coloring> spread(const Problem& problem, const std::vector<Vertex>& order,
                               std::int64_t color_count, Budget& budget) {
  const Graph& graph = problem.graph();
  const SizeRange sizes = problem.sizes(color_count);
  if (sizes.empty()) return std::nullopt;
  const auto colors = static_cast<Color>(sizes.classes);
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
    const Color group = problem.group_of(vertex);
    const auto chosen = std::ranges::find_if(by_size, [&](Color color) {
      return group == kNoColor ? blocked_for[color] != vertex : color == group;
    });
    if (chosen == by_size.end() || size[*chosen] >= sizes.largest() || budget.stopped()) {
      return std::nullopt;
    }
    const Color color = *chosen;
    coloring.color_of[vertex] = color;
    // Behind its equals, the class can grow without breaking the order.
    std::iter_swap(chosen, std::ranges::upper_bound(by_size, size[color], {}, size_of) - 1);
    ++size[color];
  }
  if (size[by_size.back()] - size[by_size.front()] > sizes.width) return std::nullopt;
  return coloring;
}

}  // namespace

std::optional<Coloring> greedy_coloring(const Problem& problem, std::int64_t least,
                                        std::int64_t most, const nfold::Limits& limits) {
  const std::vector<Vertex> order = problem.coloring_order();
  std::optional<Coloring> best;
  Budget budget(0, limits);
  // Steps double until a try succeeds, and then halve the gap. A failure proves nothing.
  for (std::int64_t step = 1; least <= most && !limits.reached();
       step = std::min(2 * step, most - least + 1)) {
    const std::int64_t guess =
        best ? std::midpoint(least, most) : least + std::min(step - 1, most - least);
    std::int64_t colors = guess;
    while (colors < most && problem.sizes(colors).empty()) ++colors;
    if (auto coloring = spread(problem, order, colors, budget)) {
      best = std::move(coloring);
      most = guess - 1;
    } else if (colors == most) {
      break;
    } else {
      least = colors + 1;
    }
  }
  return best;
}

}  // namespace nfold::coloring
