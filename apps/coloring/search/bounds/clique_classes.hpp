// A lower bound from the classes around a clique, which compete for the same non-neighbors.
//
// Each vertex of a clique has a class of its own. Split the other vertices into cliques too: a
// class takes at most one vertex from each. A maximum flow then shows how large all those classes
// can be at once. Unlike the enumeration's flow, this one heeds edges among the uncolored vertices.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/bounds/bounds.hpp"
#include "coloring/search/budget.hpp"

namespace nfold::coloring {

// The clique is grown from `seed`, which is sorted and may be empty. Returns a bound only if it
// proves more than `known_colors`. It skips a network that is too large for the budget.
[[nodiscard]] std::optional<LowerBound> clique_classes_bound(const Problem& problem,
                                                             const std::vector<Vertex>& seed,
                                                             std::int64_t known_colors,
                                                             Budget& budget);

}  // namespace nfold::coloring
