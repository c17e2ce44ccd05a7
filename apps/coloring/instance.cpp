#include <fmt/core.h>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"
#include "coloring/named_graph.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {
namespace {

VertexNames names_of(Vertex vertex_count, const std::vector<std::string>& given) {
  if (given.empty()) return VertexNames::numbered(vertex_count, 0);
  if (given.size() != vertex_count) {
    throw InputError(fmt::format("found {}; expected one for each of {}",
                                 base::counted(given.size(), "name"),
                                 base::counted(vertex_count, "vertex", "vertices")));
  }
  VertexNames names;
  for (Vertex vertex = 0; vertex < vertex_count; ++vertex) {
    if (names.add(given[vertex]) == vertex) continue;
    throw InputError(fmt::format("two vertices are named {}", base::quote(given[vertex])));
  }
  return names;
}

void check_vertex(Vertex vertex, Vertex vertex_count) {
  if (vertex < vertex_count) return;
  throw InputError(
      fmt::format("there is no vertex {}; expected one from 0 to {}", vertex, vertex_count - 1));
}

}  // namespace

Instance::Instance(Vertex vertex_count, std::vector<Edge> edges,
                   const std::vector<std::string>& names) {
  if (vertex_count == 0) throw InputError("the graph is empty; expected at least one vertex");
  if (vertex_count > base::kMostDeclaredItems) {
    throw InputError(fmt::format("the graph is too large: found {} vertices; expected at most {}",
                                 vertex_count, base::kMostDeclaredItems));
  }
  for (const auto& [first, second] : edges) check_vertex(std::max(first, second), vertex_count);
  graph_ = std::make_shared<const NamedGraph>(
      NamedGraph{Graph(vertex_count, std::move(edges)), names_of(vertex_count, names)});
}

Vertex Instance::vertex_count() const {
  return graph_->graph.vertex_count();
}

std::vector<Edge> Instance::edges() const {
  std::vector<Edge> edges;
  edges.reserve(graph_->graph.edge_count());
  graph_->graph.for_each_edge(
      [&](Vertex first, Vertex second) { edges.emplace_back(first, second); });
  return edges;
}

std::string Instance::name(Vertex vertex) const {
  check_vertex(vertex, vertex_count());
  return graph_->names[vertex];
}

std::string Instance::label(Vertex vertex) const {
  check_vertex(vertex, vertex_count());
  return graph_->label(vertex);
}

std::optional<Vertex> Instance::find(const std::string& name) const {
  return graph_->names.find(name);
}

}  // namespace nfold::coloring
