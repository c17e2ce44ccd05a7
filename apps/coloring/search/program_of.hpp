// The n-fold program behind an answer, for a user who wants to study it or solve it elsewhere.
#pragma once

#include "coloring/search/solve.hpp"
#include "nfold/program.hpp"

namespace nfold::coloring {

// The program that finishes the colors that `result.coloring`, which must be set, gives the cover
// and the fixed vertices. Throws Stopped if it would not fit the memory limit.
[[nodiscard]] nfold::Program program_of(const Graph& graph, const Question& question,
                                        const Result& result, const nfold::Limits& limits);

}  // namespace nfold::coloring
