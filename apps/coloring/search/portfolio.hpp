// Chooses the searches, and runs them until the question is settled or a limit is reached.
//
// The enumeration stays on the least number of colors that is still open, and alone would answer
// every question. The heuristics try the numbers above it too, so that a stopped run has a good
// coloring.
#pragma once

#include "coloring/search/bounds/clique.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/open_range.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring {

// `clique` is of the nodes, and may be empty. Adds the work done to the result, and the limit if
// one is reached. It may also throw Stopped.
void run_portfolio(const TwinGraph& twins, FoundClique clique, const Options& options,
                   OpenRange& range, Result& result);

}  // namespace nfold::coloring
