// Tabu search for an equitable coloring, for graphs whose cover is too large to enumerate.
//
// It recolors one vertex at a time, and may pass through unequal sizes. A fault is an edge within a
// class, or a vertex too many or too few in one. Faults that last grow heavier, until it pays to
// mend them at the cost of others. It proves nothing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "coloring/search/problem.hpp"
#include "coloring/search/search.hpp"

namespace nfold::coloring {

inline constexpr Vertex kMostTabuVertices = 50'000'000;

// About how much memory one takes.
[[nodiscard]] std::size_t tabu_bytes(const Graph& graph, std::int64_t color_count);

[[nodiscard]] std::unique_ptr<Search> tabu_search(const Problem& problem, const SizeRange& sizes,
                                                  std::uint64_t seed);

}  // namespace nfold::coloring
