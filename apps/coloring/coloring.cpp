#include "coloring/coloring.hpp"

#include <algorithm>

namespace nfold::coloring {

bool is_equitable(const Graph& graph, const Coloring& coloring) {
  const std::vector<Color>& color_of = coloring.color_of;
  if (color_of.size() != graph.vertex_count() || coloring.color_count < 1) return false;
  // Colors beyond the number of vertices stay empty, and the others then hold one vertex each.
  std::vector<Vertex> sizes(std::min<std::size_t>(coloring.color_count, color_of.size()));
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (color_of[vertex] >= sizes.size()) return false;
    ++sizes[color_of[vertex]];
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      if (neighbor > vertex) break;
      if (color_of[neighbor] == color_of[vertex]) return false;
    }
  }
  return sizes.empty() || std::ranges::max(sizes) - std::ranges::min(sizes) <= 1;
}

}  // namespace nfold::coloring
