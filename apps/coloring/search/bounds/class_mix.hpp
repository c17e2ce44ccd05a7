// Rules out a number of colors when not even fractions of classes can hold every vertex once.
//
// Give each vertex a price. The classes of a coloring cost as much as all vertices together, so
// there is none if the dearest possible classes of the right sizes cost less. That is checked in
// integers. Floating point only finds the prices: it mixes known classes so as to miss the vertices
// by the least sum of squares, and a vertex's price is its shortfall. Dearer classes then join the
// mix. This is column generation for the set-partition relaxation (Mehrotra and Trick, 1996),
// without a simplex. The prices are a Farkas certificate.
#pragma once

#include <cstdint>
#include <memory>

#include "coloring/search/cover/twins.hpp"
#include "coloring/search/search.hpp"

namespace nfold::coloring {

// It takes a square matrix of bits, and would not finish on more nodes anyway.
inline constexpr Node kMostMixedNodes = 3'000;

// It never finds a coloring, and gives up once a mix fits. No cover node may be divisible.
[[nodiscard]] std::unique_ptr<Search> class_mix_search(const TwinGraph& twins,
                                                       const SizeRange& sizes);

}  // namespace nfold::coloring
