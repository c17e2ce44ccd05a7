// Reads a graph file in any of the supported formats, which it recognizes by content.
//
// Graphs are undirected: direction, weights and repeated edges are ignored, and loops are dropped
// with a warning. Every function here throws InputError with the file, the line and the cause.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "coloring/named_graph.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct GraphFile : NamedGraph {
  std::vector<Warning> warnings{};
};

// The values of --format.
[[nodiscard]] std::vector<std::string> format_names();

// Throws Stopped at a limit.
[[nodiscard]] GraphFile read_graph(const Source& source, const ReadOptions& options = {},
                                   const Limits& limits = {});

}  // namespace nfold::coloring
