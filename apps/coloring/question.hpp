// Whether a question makes sense, and whether an answer meets it. Neither uses the search's code.
#pragma once

#include "coloring/named_graph.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

// Reports and searches keep arrays up to the largest fixed color.
inline constexpr Color kMostFixedColors = 1'000'000;

// Both throw InputError, naming the fault.
void check_question(const NamedGraph& named, const Question& question);
void check_answer(const NamedGraph& named, const Question& question, const Answer& answer);

}  // namespace nfold::coloring
