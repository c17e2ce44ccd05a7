// Whether a table's first row is a header.
#pragma once

#include <cstddef>

#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

enum class Verdict {
  data,
  unsure,  // Its names never recur, but nothing else sets it apart.
  likely,  // They are also words for columns, or are written unlike the names below.
  header,  // It lacks the heading of an index, or has words above numbers.
};

// Of the sample's row `top`, judged against the rows below it.
[[nodiscard]] Verdict judge_header(const Table& table, std::size_t top);

// Whether a word of the sample's row `top` stands in any cell further down the file.
[[nodiscard]] bool recurs_below(const Table& table, std::size_t top);

}  // namespace nfold::coloring
