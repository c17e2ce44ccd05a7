// The proof of a bound or of a no, in words.
#pragma once

#include "coloring/named_graph.hpp"
#include "coloring/search/solve.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

// Its text has a sentence on each line. A long list of vertices is cut there, unless `whole`.
[[nodiscard]] Reason reason_of(const NamedGraph& named, const Question& question,
                               const Result& result, bool whole = false);

}  // namespace nfold::coloring
