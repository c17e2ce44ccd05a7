// Where a table's rows begin: below any titles, and below a header.
#pragma once

#include <string>
#include <vector>

#include "coloring/formats/tables/table.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct Opening {
  Body body;
  std::string title{};    // "under a header"
  std::string option{};   // What picks it among several.
  std::string warning{};  // If it is a guess.
};

// One, or several if nothing in the file decides. With `only_data`, there is no header unless the
// options ask for one.
[[nodiscard]] std::vector<Opening> find_openings(const Table& table, const ReadOptions& options,
                                                 bool only_data);

}  // namespace nfold::coloring
