// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on the cover's colors, for graphs that
// are mostly twins.
//
// Recoloring a cover vertex displaces whole classes of twins, so the twins are not moved one by
// one: a coloring of the cover costs as many vertices as the best flow leaves out. It proves
// nothing.
#pragma once

#include <cstdint>
#include <memory>

#include "coloring/search/cover/twins.hpp"
#include "coloring/search/search.hpp"
#include "nfold/solve.hpp"

namespace nfold::coloring {

// No cover node may be divisible. It takes about as much memory as an enumeration. `options` are
// for the program that finishes a coloring.
[[nodiscard]] std::unique_ptr<Search> cover_annealing_search(const TwinGraph& twins,
                                                             const SizeRange& sizes,
                                                             std::uint64_t seed,
                                                             const nfold::Options& options);

}  // namespace nfold::coloring
