// Reads a table with an edge on each row. A row with only the first name is a vertex without edges.
#pragma once

#include "coloring/formats/listing.hpp"
#include "coloring/formats/tables/heading_words.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

struct EdgeRules {
  ColumnPair ends;
  // Between blanks, further words could be more neighbors or the rest of a name. If set, only
  // numbers may stand beside the ends, as many on each row.
  bool only_numbers_beside = false;
  // --format says that each row is an edge, so a mark such as NA and a weight of 0 mean nothing.
  bool is_literal = false;
};

[[nodiscard]] Listing read_edge_rows(const Body& body, const EdgeRules& rules);

}  // namespace nfold::coloring
