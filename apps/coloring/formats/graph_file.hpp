// Reads a graph file in any of the supported formats, which it recognizes by content.
//
// Graphs are undirected: direction, weights and repeated edges are ignored, and loops are dropped
// with a warning.
#pragma once

#include <string>
#include <vector>

#include "base/tables/inspection.hpp"
#include "coloring/named_graph.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct GraphFile : NamedGraph {
  std::vector<Warning> warnings{};
  base::Inspection inspection{};
};

// The values of --format.
[[nodiscard]] std::vector<std::string> format_names();

// Throws InputError with the file, the line and the cause, or Stopped at a limit. The inspection
// lists other readings only `with_alternatives`, since each takes a pass over the file.
[[nodiscard]] GraphFile read_graph(const Source& source, const ReadOptions& options = {},
                                   const Limits& limits = {}, bool with_alternatives = false);

}  // namespace nfold::coloring
