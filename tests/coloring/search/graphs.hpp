// Seeded graphs, and brute force on small ones that shares no code with the searches.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <functional>
#include <numeric>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/graph.hpp"
#include "coloring/search/cover/vertex_cover.hpp"
#include "coloring/search/search.hpp"
#include "support/random.hpp"

namespace nfold::coloring::testing {

inline constexpr std::int64_t kAmple = 1'000'000'000;

inline Budget budget_of(std::int64_t work) {
  return {work, {}};
}

// In short turns, so that it pauses often.
inline Finding run_for(Search& search, std::int64_t work) {
  constexpr std::int64_t kTurn = 500;
  Finding finding;
  while (work > 0 && !finding.is_final()) {
    Budget budget = budget_of(kTurn);
    finding = search.advance(budget);
    work -= kTurn - budget.left();
  }
  return finding;
}

inline Cover least_cover(const Graph& graph) {
  Budget budget = budget_of(kAmple);
  return find_cover(graph, budget);
}

template <typename Joined>
Graph graph_where(Vertex order, Joined joined) {
  std::vector<Edge> edges;
  for (Vertex later = 0; later < order; ++later) {
    for (Vertex earlier = 0; earlier < later; ++earlier) {
      if (joined(earlier, later)) edges.emplace_back(earlier, later);
    }
  }
  return {order, edges};
}

inline Graph complete_bipartite(Vertex left, Vertex right) {
  return graph_where(left + right, [&](Vertex u, Vertex v) { return u < left && v >= left; });
}

inline Graph relabelled(const Graph& graph, support::Random& random) {
  std::vector<Vertex> order(graph.vertex_count());
  std::iota(order.begin(), order.end(), 0);
  random.shuffle(order);
  return graph.induced(order);
}

// Every edge touches one of the hubs.
inline Graph hub_graph(Vertex order, Vertex hubs, int percent, support::Random& random) {
  const auto joined = [&](Vertex u, Vertex) { return u < hubs && random.chance(percent); };
  return relabelled(graph_where(order, joined), random);
}

// Hubs make twins, and hubs that are seldom adjacent make colorings that fail only on their sizes.
inline Graph small_graph(std::uint64_t seed, Vertex most_vertices) {
  support::Random random(seed);
  const auto order = static_cast<Vertex>(random.between(1, most_vertices));
  const auto hubs = static_cast<Vertex>(random.between(1, order));
  const auto inner = static_cast<int>(random.between(0, 1) * random.between(0, 100));
  const auto outer = static_cast<int>(random.between(20, 110));
  const auto joined = [&](Vertex u, Vertex v) {
    return u < hubs && random.chance(v < hubs ? inner : outer);
  };
  return relabelled(graph_where(order, joined), random);
}

// It has a clique and an equitable coloring of `colors`, so that is the optimum.
inline Graph planted_graph(Vertex order, Vertex hubs, Vertex colors, int percent,
                           support::Random& random) {
  const auto joined = [&](Vertex u, Vertex v) {
    return u < hubs && (v - u) % colors != 0 && (v < colors || random.chance(percent));
  };
  return relabelled(graph_where(order, joined), random);
}

inline bool has_equal_sizes(const std::vector<Color>& color_of, std::int64_t colors) {
  std::vector<int> sizes(colors);
  for (const Color color : color_of) ++sizes.at(color);
  return std::ranges::max(sizes) - std::ranges::min(sizes) <= 1;
}

inline bool is_valid(const Graph& graph, const Coloring& coloring) {
  for (Vertex u = 0; u < graph.vertex_count(); ++u) {
    for (const Vertex v : graph.neighbors(u)) {
      if (coloring.color_of.at(u) == coloring.color_of.at(v)) return false;
    }
  }
  return has_equal_sizes(coloring.color_of, coloring.color_count);
}

// Each partition into independent sets once, with its number of classes.
inline void for_each_partition(const Graph& graph,
                               const std::function<void(const std::vector<Color>&, Color)>& visit,
                               const std::vector<Color>& prefix = {}, Color used = 0) {
  const auto vertex = static_cast<Vertex>(prefix.size());
  if (vertex == graph.vertex_count()) return visit(prefix, used);
  std::vector<Color> longer = prefix;
  longer.push_back(0);
  for (Color color = 0; color <= used; longer.back() = ++color) {
    const auto clashes = [&](Vertex other) { return other < vertex && prefix[other] == color; };
    if (std::ranges::any_of(graph.neighbors(vertex), clashes)) continue;
    for_each_partition(graph, visit, longer, std::max(used, color + 1));
  }
}

// Whether each number of colors works, from 0 to two more than the vertices.
inline std::vector<bool> possible_color_counts(const Graph& graph) {
  std::vector<bool> possible(graph.vertex_count() + 1);
  for_each_partition(graph, [&](const std::vector<Color>& color_of, Color used) {
    if (!possible[used]) possible[used] = has_equal_sizes(color_of, used);
  });
  possible.insert(possible.end(), 2, true);
  return possible;
}

inline std::int64_t fewest_of(const std::vector<bool>& possible) {
  return std::find(possible.begin(), possible.end(), true) - possible.begin();
}

// The largest set that holds `required`, and whose pairs are all adjacent or all not.
inline std::size_t largest_uniform_set(const Graph& graph, bool adjacent, unsigned required = 0) {
  std::vector<bool> uniform(1U << graph.vertex_count(), true);
  int largest = 0;
  for (unsigned set = 1; set < uniform.size(); ++set) {
    const auto first = static_cast<Vertex>(std::countr_zero(set));
    const unsigned rest = set & (set - 1);
    unsigned neighbors = 0;
    for (const Vertex neighbor : graph.neighbors(first)) neighbors |= 1U << neighbor;
    uniform[set] = uniform[rest] && (neighbors & rest) == (adjacent ? rest : 0);
    if (uniform[set] && (set & required) == required)
      largest = std::max(largest, std::popcount(set));
  }
  return largest;
}

}  // namespace nfold::coloring::testing
