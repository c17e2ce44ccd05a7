// Rules out a number of colors when not even fractions of classes can hold every vertex once.
//
// Give each vertex a price. The classes of a coloring cost as much as all vertices together, so
// there is none if the dearest possible classes of the right sizes cost less. That is checked in
// integers. Floating point only finds the prices: it mixes known classes so as to miss the vertices
// by the least sum of squares, and a vertex's price is its shortfall. Dearer classes then join the
// mix. This is column generation for the set-partition relaxation, without a simplex.
#pragma once

#include <cstdint>
#include <memory>

#include "coloring/search/cover/twins.hpp"
#include "coloring/search/search.hpp"

namespace nfold::coloring {

// It takes a square matrix of bits, and would not finish on more nodes anyway.
inline constexpr Node kMostMixedNodes = 3'000;

// It never finds a coloring, and gives up once a mix fits. `color_count` is at most the number of
// vertices.
[[nodiscard]] std::unique_ptr<Search> class_mix_search(const TwinGraph& twins,
                                                       std::int64_t color_count);

}  // namespace nfold::coloring
