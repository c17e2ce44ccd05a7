// A vertex cover from a file: names separated by line ends, blanks or commas, with `#` comments; or
// a PACE solution, which has `c` comments, a line `s vc N K` and then K vertices.
#pragma once

#include <vector>

#include "base/input/input.hpp"
#include "coloring/named_graph.hpp"

namespace nfold::coloring {

// In increasing order. Throws InputError if a name is unknown, or names an edge that is missed.
[[nodiscard]] std::vector<Vertex> read_cover(const base::Input& input, const NamedGraph& named);

}  // namespace nfold::coloring
