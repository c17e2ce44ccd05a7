#include "coloring/coloring.hpp"

#include <algorithm>

namespace nfold::coloring {

bool is_equitable(const Graph& graph, const Coloring& coloring, const Question& question) {
  const std::vector<Color>& color_of = coloring.color_of;
  if (color_of.size() != graph.vertex_count() || color_of.empty()) return false;
  const Color last_used = std::ranges::max(color_of);
  if (last_used >= coloring.color_count) return false;
  std::vector<Vertex> sizes(std::size_t{last_used} + 1);
  if (std::ssize(sizes) < coloring.color_count) sizes.push_back(0);  // For all further colors.
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    ++sizes[color_of[vertex]];
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      if (neighbor > vertex) break;
      if (color_of[neighbor] == color_of[vertex]) return false;
    }
  }
  const auto is_kept = [&](const FixedColor& fixed) {
    return color_of[fixed.vertex] == fixed.color;
  };
  const auto [smallest, largest] = std::ranges::minmax(sizes);
  return largest - smallest <= question.tolerance &&
         largest <= question.capacity.value_or(largest) &&
         std::ranges::all_of(question.fixed, is_kept);
}

}  // namespace nfold::coloring
