// A small vertex cover: reductions that keep a least cover, (leaves, domination and Buss's rule),
// then a bounded clique search in the complement of what is left. Any cover gives correct
// colorings; a smaller one gives them sooner.
#pragma once

#include <cstddef>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/budget.hpp"

namespace nfold::coloring {

struct Cover {
  std::vector<Vertex> vertices;  // In increasing order.
  std::size_t lower_bound = 0;   // Proved: no cover is smaller.

  [[nodiscard]] bool is_minimum() const { return vertices.size() == lower_bound; }
};

// Returns a cover however small the budget is. At a limit it may throw Stopped.
[[nodiscard]] Cover find_cover(const Graph& graph, Budget& budget);

}  // namespace nfold::coloring
