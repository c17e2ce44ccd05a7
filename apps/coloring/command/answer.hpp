// The one way from a question to its answer, for the library's `solve` and for the program.
#pragma once

#include "coloring/named_graph.hpp"
#include "coloring/search/solve.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct Solved {
  Answer answer;
  Result result;  // With what only the program shows, such as the cover.
};

// Throws InputError if the question makes no sense.
[[nodiscard]] Solved solve(const NamedGraph& named, const Question& question,
                           const Options& options);

}  // namespace nfold::coloring
