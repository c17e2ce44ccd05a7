// Seeded tolerances, capacities and fixed colors, and brute force under them.
#pragma once

#include <algorithm>
#include <vector>

#include "coloring/search/graphs.hpp"

namespace nfold::coloring::testing {

// Bits 0, 1 and 2 of the seed switch on the tolerance, the capacity and fixed colors.
inline Question random_rules(const Graph& graph, std::uint64_t seed) {
  support::Random random(seed + 77);
  Question rules;
  if ((seed & 1) != 0) rules.tolerance = random.chance(10) ? INT64_MAX : random.between(0, 4);
  if ((seed & 2) != 0) rules.capacity = random.between(1, graph.vertex_count() + 1);
  if ((seed & 4) == 0) return rules;
  const std::int64_t last = random.chance(10) ? graph.vertex_count() : random.between(0, 3);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!random.chance(30)) continue;
    rules.fixed.push_back({vertex, static_cast<Color>(random.between(0, last))});
  }
  return rules;
}

inline bool has_allowed_sizes(const std::vector<Color>& color_of, std::int64_t colors,
                              const Question& rules) {
  std::vector<int> sizes(colors);
  for (const Color color : color_of) ++sizes.at(color);
  const auto [smallest, largest] = std::ranges::minmax(sizes);
  return largest - smallest <= rules.tolerance && largest <= rules.capacity.value_or(largest);
}

inline bool obeys(const Graph& graph, const Coloring& coloring, const Question& rules) {
  const std::vector<Color>& color_of = coloring.color_of;
  bool holds = has_allowed_sizes(color_of, coloring.color_count, rules);
  graph.for_each_edge([&](Vertex u, Vertex v) { holds = holds && color_of[u] != color_of[v]; });
  for (const auto& [vertex, color] : rules.fixed) holds = holds && color_of[vertex] == color;
  return holds;
}

// Whether each number of colors works, from 0 to three more than the vertices.
inline std::vector<bool> possible_under(const Graph& graph, const Question& rules) {
  std::vector<bool> possible(graph.vertex_count() + 4);
  Color least = 1;
  for (const FixedColor& fixed : rules.fixed) least = std::max(least, fixed.color + 1);
  for_each_partition(graph, [&](const std::vector<Color>& color_of, Color used) {
    for (const FixedColor& one : rules.fixed) {
      for (const FixedColor& other : rules.fixed) {
        if ((one.color == other.color) != (color_of[one.vertex] == color_of[other.vertex])) return;
      }
    }
    for (Color colors = std::max(least, used); colors < possible.size(); ++colors) {
      if (!possible[colors]) possible[colors] = has_allowed_sizes(color_of, colors, rules);
    }
  });
  return possible;
}

// Each vertex of a small graph becomes a few twins, and vertices without edges stay so.
inline Graph blown_up_graph(std::uint64_t seed, Vertex most_vertices) {
  support::Random random(seed);
  const auto kinds = static_cast<Vertex>(random.between(2, 6));
  const Graph pattern = hub_graph(kinds, kinds, static_cast<int>(random.between(30, 90)), random);
  std::vector<Vertex> kind(random.between(kinds, most_vertices));
  for (Vertex& one : kind) one = static_cast<Vertex>(random.index(kinds));
  return graph_where(static_cast<Vertex>(kind.size()),
                     [&](Vertex u, Vertex v) { return pattern.adjacent(kind[u], kind[v]); });
}

}  // namespace nfold::coloring::testing
