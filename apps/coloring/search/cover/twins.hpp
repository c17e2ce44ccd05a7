// A graph with its twins merged: vertices with the same neighbors, of which a coloring only has to
// say how many take each color.
//
// Glossary: a node is a group of fixed vertices, a cover vertex or a class of twins. They come in
// that order, and the groups count as part of the cover. A node's weight is its number of vertices.
// The groups are adjacent to each other, since their colors differ.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/problem.hpp"

namespace nfold::coloring {

using Node = Vertex;

struct TwinGraph {
  Graph graph;  // On the nodes.
  Node group_count = 0;
  Node cover_size = 0;
  Vertex most_cover_colors = 0;        // One for each group and each other vertex of the cover.
  std::vector<Node> node_of;           // For each vertex.
  std::vector<Vertex> representative;  // For each node, its first vertex.
  std::vector<Vertex> weight;          // For each node.

  [[nodiscard]] Node node_count() const { return graph.vertex_count(); }
  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(node_of.size()); }
  // Whether its vertices may take several colors.
  [[nodiscard]] bool is_divisible(Node node) const {
    return node >= group_count && weight[node] > 1;
  }
};

// Merges the twins outside the cover, by partition refinement. `cover` must be a vertex cover
// without repeats, and no group may hold an edge. At a limit it may throw Stopped.
[[nodiscard]] TwinGraph merge_twins(const Problem& problem, const std::vector<Vertex>& cover,
                                    const nfold::Limits& limits = {});

// Merges those inside the cover too, if there are any. At a limit it may throw Stopped.
[[nodiscard]] std::optional<TwinGraph> merge_cover_twins(const TwinGraph& twins,
                                                         const nfold::Limits& limits = {});

}  // namespace nfold::coloring
