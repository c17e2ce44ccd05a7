// Vertices as a report mentions them.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "coloring/named_graph.hpp"

namespace nfold::coloring {

// "1 vertex", "20 vertices".
[[nodiscard]] std::string vertices(std::uint64_t count);

// Their labels. Unless `whole`, as many as fit a line, and a count of the others.
[[nodiscard]] std::string list_labels(const NamedGraph& named, const std::vector<Vertex>& members,
                                      bool whole);

}  // namespace nfold::coloring
