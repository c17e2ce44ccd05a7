// Local search for a large clique, after Pullan and Hoos's dynamic local search (2006): add a
// vertex while one fits, else swap one for another, else force a random one in and drop what it
// is not adjacent to. It proves nothing about the largest.
#pragma once

#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/budget.hpp"

namespace nfold::coloring {

// Replaces `best`, a clique that is not empty, with any larger one that it meets.
void walk_to_larger_clique(const Graph& graph, std::vector<Vertex>& best, Budget& budget);

}  // namespace nfold::coloring
