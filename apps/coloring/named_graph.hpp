// A graph in the user's terms: what an Instance holds, and what reports are written from.
#pragma once

#include <string>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/vertex_names.hpp"

namespace nfold::coloring {

struct NamedGraph {
  // What a person knows the vertex by.
  [[nodiscard]] std::string label(Vertex vertex) const {
    return labels.empty() || labels[vertex].empty() ? names[vertex] : labels[vertex];
  }

  Graph graph;  // Has at least one vertex.
  VertexNames names;
  std::string format{};  // For the report; empty if it came from no file.
  // None, or one for each vertex. Unlike names they may repeat, or be empty.
  std::vector<std::string> labels{};
};

}  // namespace nfold::coloring
