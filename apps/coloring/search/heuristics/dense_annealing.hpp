// Simulated annealing on complete colorings with a fixed number of colors (Johnson, Aragon, McGeoch
// and Schevon, 1991), for graphs without structure. It may pass through unequal sizes at a price,
// as the searches of Sun, Hao, Wang and Wu (2020) do. It proves nothing.
//
// A move recolors one vertex. The cost counts the edges within classes, and the vertices by which
// classes miss the window. Near the right temperature about one move in a thousand is accepted. So
// a table holds each vertex's edges into each class, class by class, and one vector pass judges
// all moves into a class, each against a random threshold of its own.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "coloring/search/problem.hpp"
#include "coloring/search/search.hpp"

namespace nfold::coloring {

// It keeps an adjacency matrix, and a move takes time for every vertex.
inline constexpr Vertex kMostDenseVertices = 4'000;

// About how much memory one takes.
[[nodiscard]] std::size_t dense_annealing_bytes(const Graph& graph, std::int64_t classes);

// It gives up if a class may hold many hundreds of vertices.
[[nodiscard]] std::unique_ptr<Search> dense_annealing_search(const Problem& problem,
                                                             const SizeRange& sizes,
                                                             std::uint64_t seed);

}  // namespace nfold::coloring
