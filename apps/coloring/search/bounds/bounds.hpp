// Lower bounds on the number of colors. Each rules out every smaller number, and comes with the
// fact that proves it. All but the clique ignore the capacity and the fixed colors, which can only
// ask for more.
#pragma once

#include <cstdint>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/cover/vertex_cover.hpp"
#include "coloring/search/reasons.hpp"

namespace nfold::coloring {

// From a clique of the nodes. If it holds only thanks to the groups, the reason says so.
[[nodiscard]] LowerBound clique_bound(const Graph& graph, const TwinGraph& twins,
                                      const std::vector<Node>& clique);

// What a class leaves out is a vertex cover, and the largest class holds at least the average.
[[nodiscard]] LowerBound largest_class_bound(const Graph& graph, const Cover& cover);

// If the class of `center` holds at most `size` vertices, no other exceeds that plus the tolerance.
[[nodiscard]] LowerBound small_class_bound(const Problem& problem, Vertex center,
                                           std::int64_t size);

// A vertex's class holds it and an independent set of its non-neighbors. Returns `known` unless
// that is small enough, for some vertex, to prove more.
[[nodiscard]] LowerBound class_around_bound(const Problem& problem, const TwinGraph& twins,
                                            LowerBound known, Budget& budget);

}  // namespace nfold::coloring
