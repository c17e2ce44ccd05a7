// Chooses the searches, and runs them until the question is settled or a limit is reached.
//
// The enumeration stays on the least number of colors that is still open, and alone would answer
// every question. The heuristics try the numbers above it too, so that a stopped run has a good
// coloring.
#pragma once

#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/open_range.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring {

struct Prepared {
  const Graph& graph;
  const TwinGraph& twins;
  const std::vector<Vertex>& clique;  // In increasing order; it may be empty.
};

// Adds the work done to the result, and the limit if one is reached.
void run_portfolio(const Prepared& prepared, const Options& options, OpenRange& range,
                   Result& result);

}  // namespace nfold::coloring
