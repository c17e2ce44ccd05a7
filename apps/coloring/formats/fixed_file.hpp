// Fixed colors from a table with rows `vertex,color`, as --output writes it. Colors count from 1
// there. A vertex is given by its name, or else by its label. A row without a color fixes nothing.
#pragma once

#include <vector>

#include "base/input/input.hpp"
#include "coloring/named_graph.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

// Throws InputError at an unknown or ambiguous vertex, at a color that is no number from 1, and at
// a vertex with two colors.
[[nodiscard]] std::vector<FixedColor> read_fixed(const base::Input& input, const NamedGraph& named);

}  // namespace nfold::coloring
