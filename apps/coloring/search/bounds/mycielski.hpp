// A lower bound for graphs that need many more colors than their largest clique has vertices.
//
// Take an apex and a subgraph H of its non-neighbors in which each vertex has a shadow: a neighbor
// of the apex that is adjacent to all its neighbors in H. In a proper coloring, the vertices of H
// with the apex's color could take their shadows' colors. So the graph needs one color more than H,
// and H may have an apex in turn. This is Mycielski's construction, read backwards.
#pragma once

#include "coloring/graph.hpp"
#include "coloring/search/bounds/bounds.hpp"
#include "coloring/search/budget.hpp"

namespace nfold::coloring {

// Returns `known` unless it proves more.
[[nodiscard]] LowerBound mycielski_bound(const Graph& graph, LowerBound known, Budget& budget);

}  // namespace nfold::coloring
