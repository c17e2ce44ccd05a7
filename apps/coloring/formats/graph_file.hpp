// Reads a graph file in any of the supported formats, which it recognizes by content.
//
// Graphs are undirected: direction, weights and repeated edges are ignored, and loops are dropped
// with a warning. Every function here throws InputError with the file, the line and the cause.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "coloring/formats/vertex_names.hpp"
#include "coloring/graph.hpp"
#include "nfold/source.hpp"

namespace nfold::coloring {

struct GraphFile {
  std::string format;
  VertexNames names;
  Graph graph;  // Has at least one vertex.
  std::vector<std::string> warnings;
};

// The values of --format.
[[nodiscard]] std::vector<std::string> format_names();

// `bytes` are unpacked but not decoded. An empty `format` is detected.
[[nodiscard]] GraphFile parse_graph(const std::string& name, std::string bytes,
                                    std::string_view format = {});
[[nodiscard]] GraphFile read_graph(const Source& source, std::string_view format = {});

}  // namespace nfold::coloring
