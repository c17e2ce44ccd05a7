// Chooses the searches, and runs them until the question is settled or a limit is reached.
//
// The enumeration stays on the least number of colors that is still open, and alone would answer
// every question. The heuristics try the numbers above it too, so that a stopped run has a good
// coloring.
#pragma once

#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/open_range.hpp"
#include "coloring/search/solve.hpp"
#include "coloring/search/twins.hpp"

namespace nfold::coloring {

struct Instance {
  const Graph& graph;
  const TwinGraph& twins;
  const std::vector<Vertex>& clique;  // In increasing order; it may be empty.
};

// Adds the work done to the result, and the limit if one is reached.
void run_portfolio(const Instance& instance, const Options& options, OpenRange& range,
                   Result& result);

}  // namespace nfold::coloring
