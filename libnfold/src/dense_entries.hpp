// A column's entries, one for each row, whichever form it has.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "integers.hpp"
#include "nfold/program.hpp"

namespace nfold {

// `zeros` has a 0 for each row.
inline void scatter(const Column& column, std::span<Int> zeros) {
  if (column.nonzeros) {
    column.for_each_nonzero([&](std::size_t row, Int value) { zeros[row] = value; });
  } else {
    std::ranges::copy(column.entries, zeros.begin());
  }
}

[[nodiscard]] inline std::vector<Int> dense_entries(const Column& column, std::size_t rows) {
  std::vector<Int> entries(rows);
  scatter(column, entries);
  return entries;
}

}  // namespace nfold
