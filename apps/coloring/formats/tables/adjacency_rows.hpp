// Reads a table with a vertex and then its neighbors on each row.
#pragma once

#include <cstddef>

#include "coloring/formats/listing.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

struct AdjacencyRules {
  std::size_t head = 0;            // The column of the vertex.
  std::size_t first_neighbor = 1;  // A degree may stand between them.
  char list_mark = '\0';           // If set, it parts several neighbors within a cell.
  // These two catch other files that look alike at the top.
  bool one_row_each = false;   // No vertex starts two rows.
  bool all_have_rows = false;  // Each neighbor starts one. Part of a name with spaces would not.
};

[[nodiscard]] Listing read_adjacency_rows(const Body& body, const AdjacencyRules& rules);

// The names in a cell such as "Art; Law" or ['Art', 'Law'].
[[nodiscard]] std::vector<std::string_view> split_list(std::string_view cell, char mark);

}  // namespace nfold::coloring
