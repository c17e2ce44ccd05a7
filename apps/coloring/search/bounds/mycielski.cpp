#include "coloring/search/bounds/mycielski.hpp"

#include <algorithm>
#include <numeric>

#include "coloring/search/bounds/clique.hpp"

namespace nfold::coloring {
namespace {

// Dropping a vertex only makes shadows easier to find for the rest, so one pass is enough.
std::vector<Vertex> shadowed_part(const Graph& graph, Vertex apex, Budget& budget) {
  std::vector<bool> inside(graph.vertex_count(), true);
  inside[apex] = false;
  for (const Vertex neighbor : graph.neighbors(apex)) inside[neighbor] = false;
  std::vector<Vertex> part;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (!inside[vertex]) continue;
    const auto is_shadow = [&](Vertex shadow) {
      return std::ranges::all_of(graph.neighbors(vertex), [&](Vertex neighbor) {
        budget.spend(inside[neighbor] ? 8 : 1);
        return !inside[neighbor] || graph.adjacent(shadow, neighbor);
      });
    };
    inside[vertex] = !budget.exhausted() && std::ranges::any_of(graph.neighbors(apex), is_shadow);
    if (inside[vertex]) part.push_back(vertex);
  }
  return part;
}

}  // namespace

LowerBound mycielski_bound(const Graph& graph, LowerBound known, Budget& budget) {
  std::vector<Vertex> original(graph.vertex_count());
  std::iota(original.begin(), original.end(), 0);
  std::vector<Vertex> apexes;
  for (Graph layer = graph; layer.edge_count() > 0 && !budget.exhausted();) {
    const Vertex apex = layer.vertices_by_degree().front();
    apexes.push_back(original[apex]);
    std::vector<Vertex> part = shadowed_part(layer, apex, budget);
    layer = layer.induced(part, budget.limits());
    for (Vertex& vertex : part) vertex = original[vertex];
    original = std::move(part);
    const auto colors = std::ssize(apexes) + std::ssize(find_clique(layer, budget).vertices);
    if (colors > known.colors) known = {colors, LowerBound::Reason::mycielski, apexes};
  }
  return known;
}

}  // namespace nfold::coloring
