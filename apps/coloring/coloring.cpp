#include "coloring/coloring.hpp"

#include <algorithm>
#include <map>

namespace nfold::coloring {

bool is_equitable(const Graph& graph, const Coloring& coloring, const Question& question) {
  const std::vector<Color>& color_of = coloring.color_of;
  if (color_of.size() != graph.vertex_count() || color_of.empty() || coloring.color_count < 1)
    return false;
  // A fixed color may lie far beyond the number of vertices.
  std::vector<Vertex> sizes(std::min<std::size_t>(coloring.color_count, color_of.size()));
  std::map<Color, Vertex> far_sizes;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    const Color color = color_of[vertex];
    if (color >= coloring.color_count) return false;
    ++(color < sizes.size() ? sizes[color] : far_sizes[color]);
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      if (neighbor > vertex) break;
      if (color_of[neighbor] == color) return false;
    }
  }
  for (const auto& [color, size] : far_sizes) sizes.push_back(size);
  if (std::ssize(sizes) < coloring.color_count) sizes.push_back(0);
  const auto is_kept = [&](const FixedColor& fixed) {
    return color_of[fixed.vertex] == fixed.color;
  };
  const auto [smallest, largest] = std::ranges::minmax(sizes);
  return largest - smallest <= question.tolerance &&
         largest <= question.capacity.value_or(largest) &&
         std::ranges::all_of(question.fixed, is_kept);
}

}  // namespace nfold::coloring
