// Largest cliques by bit-parallel branch and bound (Tomita and Seki, 2003; San Segundo,
// Rodríguez-Losada and Jiménez, 2011). They bound the number of colors and, in the complement of a
// graph, give its least vertex cover.
#pragma once

#include <cstddef>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/bit_matrix.hpp"
#include "coloring/search/budget.hpp"

namespace nfold::coloring {

struct CliqueResult {
  std::vector<Vertex> clique;   // The largest found, or empty if none beats the known size.
  std::size_t upper_bound = 0;  // Proved, also when the budget ran out; at least the known size.
};

// Seeks a clique of more than `known_size` vertices. `adjacency` is symmetric with a clear
// diagonal. The search is fastest when vertices of large degree come first.
[[nodiscard]] CliqueResult improve_clique(const BitMatrix& adjacency, std::size_t known_size,
                                          Budget& budget);

struct FoundClique {
  std::vector<Vertex> vertices{};  // In increasing order.
  bool is_largest = false;         // Proved.
};

// For a graph of any size. If the exact search is slow, a local search gets half of the budget. At
// a limit it may throw Stopped.
[[nodiscard]] FoundClique find_clique(const Graph& graph, Budget& budget);

}  // namespace nfold::coloring
