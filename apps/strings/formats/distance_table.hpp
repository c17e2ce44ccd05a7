// The file of --distance: a table δ with the input letters across and the solution's letters down.
//
//        A  C  G
//     A  0  2  1
//     C  2  0  2
//
// Blanks, tabs, commas or semicolons separate cells. Titles and lines that start with '#' are
// skipped, the corner may hold anything, and an empty cell is a distance not given.
#pragma once

#include "base/input/input.hpp"
#include "strings/metric.hpp"

namespace nfold::strings {

// Throws InputError.
[[nodiscard]] DistanceTable read_distance_table(const base::Input& input);

}  // namespace nfold::strings
