// Largest cliques by branch and bound. They bound the number of colors and, in the complement of a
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

// A clique of a graph of any size: a largest one, unless the budget runs out. At a limit it may
// throw Stopped.
[[nodiscard]] std::vector<Vertex> find_clique(const Graph& graph, Budget& budget);

}  // namespace nfold::coloring
