// Lower bounds on the number of colors. Each rules out every smaller number, and comes with the
// fact that proves it.
#pragma once

#include <cstdint>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/cover/vertex_cover.hpp"
#include "coloring/search/reasons.hpp"

namespace nfold::coloring {

[[nodiscard]] LowerBound clique_bound(const TwinGraph& twins, Budget& budget);

// What a class leaves out is a vertex cover, and the largest class holds at least the average.
[[nodiscard]] LowerBound largest_class_bound(const Graph& graph, const Cover& cover);

// A vertex's class holds it and an independent set of its non-neighbors, and must reach the average
// rounded down. Returns `known` unless some vertex proves more.
[[nodiscard]] LowerBound class_around_bound(const Graph& graph, const TwinGraph& twins,
                                            LowerBound known, Budget& budget);

}  // namespace nfold::coloring
