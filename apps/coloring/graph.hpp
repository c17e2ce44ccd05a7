// A simple undirected graph on the vertices 0..n-1, as compressed sparse rows. It never changes.
//
// What takes `limits` throws Stopped when it meets one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "nfold/limits.hpp"

namespace nfold::coloring {

using Vertex = std::uint32_t;
using Edge = std::pair<Vertex, Vertex>;

inline constexpr Vertex kNoVertex = std::numeric_limits<Vertex>::max();

class Graph {
 public:
  // Every end must be below `vertex_count`. Loops and repeated edges are dropped.
  Graph(Vertex vertex_count, std::vector<Edge> edges, const nfold::Limits& limits = {});

  [[nodiscard]] Vertex vertex_count() const { return static_cast<Vertex>(starts_.size() - 1); }
  [[nodiscard]] std::int64_t edge_count() const { return std::ssize(targets_) / 2; }
  // In increasing order.
  [[nodiscard]] std::span<const Vertex> neighbors(Vertex vertex) const {
    return {targets_.data() + starts_[vertex], targets_.data() + starts_[vertex + 1]};
  }
  [[nodiscard]] Vertex degree(Vertex vertex) const {
    return static_cast<Vertex>(starts_[vertex + 1] - starts_[vertex]);
  }
  [[nodiscard]] bool adjacent(Vertex first, Vertex second) const;
  // The rows lie end to end, so this numbers the two directions of all edges from 0.
  [[nodiscard]] std::size_t first_arc(Vertex vertex) const { return starts_[vertex]; }

  // Each edge once, with its smaller end first.
  template <typename Visit>
  void for_each_edge(Visit visit) const {
    for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
      for (const Vertex neighbor : neighbors(vertex)) {
        if (vertex < neighbor) visit(vertex, neighbor);
      }
    }
  }

  // The subgraph whose vertex i is `vertices[i]`, which must be distinct.
  [[nodiscard]] Graph induced(std::span<const Vertex> vertices,
                              const nfold::Limits& limits = {}) const;
  // Largest degree first; equal degrees in increasing order.
  [[nodiscard]] std::vector<Vertex> vertices_by_degree() const;
  // The vertices of each connected component.
  [[nodiscard]] std::vector<std::vector<Vertex>> components(const nfold::Limits& limits = {}) const;

 private:
  void sort_rows(const nfold::Limits& limits);

  std::vector<std::size_t> starts_;  // For each vertex, and then the end of the last row.
  std::vector<Vertex> targets_;
};

// An edge with neither end among `vertices`.
[[nodiscard]] std::optional<Edge> uncovered_edge(const Graph& graph,
                                                 const std::vector<Vertex>& vertices);

}  // namespace nfold::coloring
