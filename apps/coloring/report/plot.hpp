// The picture of a coloring, as SVG.
//
// A small graph stands on a ring, class by class, so that every edge crosses from one stretch to
// another. A large one shows a bar for each class on that ring, around the cover.
#pragma once

#include <iosfwd>

#include "coloring/named_graph.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring {

// The result must have a coloring.
void write_plot(std::ostream& out, const NamedGraph& named, const Question& question,
                const Result& result);

}  // namespace nfold::coloring
