// What a checkpoint of nfold-coloring is about: all that bears on the search, and no name.
//
// Stored checkpoints must keep their digests, so a new option may count only when it is given.
#pragma once

#include "base/tool/checkpoint.hpp"
#include "coloring/coloring.hpp"

namespace nfold::coloring {

[[nodiscard]] base::Subject subject_of(const Graph& graph, const Question& question);

}  // namespace nfold::coloring
