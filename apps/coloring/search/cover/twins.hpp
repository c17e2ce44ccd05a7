// A graph with the twins outside a vertex cover merged.
//
// Vertices outside a cover have all their neighbors in it. Those with the same neighbors are twins:
// a coloring only has to say how many of them take each color.
//
// Glossary: a node is a cover vertex or a class of twins. The cover's nodes come first, in the
// cover's order. A node's weight is its number of vertices.
#pragma once

#include <vector>

#include "coloring/graph.hpp"

namespace nfold::coloring {

using Node = Vertex;

struct TwinGraph {
  Graph graph;  // On the nodes.
  Node cover_size = 0;
  std::vector<Node> node_of;           // For each vertex.
  std::vector<Vertex> representative;  // For each node, its first vertex.
  std::vector<Vertex> weight;          // For each node.

  [[nodiscard]] Node node_count() const { return graph.vertex_count(); }
  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(node_of.size()); }
};

// `cover` must be a vertex cover without repeats. At a limit it may throw Stopped.
[[nodiscard]] TwinGraph merge_twins(const Graph& graph, const std::vector<Vertex>& cover,
                                    const nfold::Limits& limits = {});

}  // namespace nfold::coloring
