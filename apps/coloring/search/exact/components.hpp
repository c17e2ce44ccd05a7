// Decides a few colors for a graph of many small components, by one n-fold program.
//
// Components meet only in the class sizes. Each offers the vectors of sizes that its own colorings
// have, and components with the same offer form a block. With two colors this is subset sum, which
// the enumeration's flow cannot see, and each component has at most two colorings however large.
#pragma once

#include <cstdint>
#include <memory>

#include "coloring/search/problem.hpp"
#include "coloring/search/search.hpp"
#include "nfold/solve.hpp"

namespace nfold::coloring {

// It takes one turn. It gives up on a connected graph, and when there is too much to list.
[[nodiscard]] std::unique_ptr<Search> components_search(const Problem& problem,
                                                        const SizeRange& sizes,
                                                        const nfold::Options& options);

}  // namespace nfold::coloring
