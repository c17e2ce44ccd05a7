// Edge lists: two names on each line, as SNAP, NetworkX and spreadsheets write them.
// `#` and `%` start comments. A header row and further columns are allowed.
#pragma once

#include "base/input/input.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {

enum class EdgeListKind {
  detect,     // Either of the others. Further words are refused if they could be more neighbors.
  words,      // Separated by blanks.
  delimited,  // Separated by commas or semicolons.
};

[[nodiscard]] Listing read_edge_list(const base::Input& input, EdgeListKind kind);

}  // namespace nfold::coloring
