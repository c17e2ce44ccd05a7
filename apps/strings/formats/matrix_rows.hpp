// Reads a table with one letter in each cell, as SNP and character matrices are kept: a row for
// each sequence and a column for each site, or the other way round. Labels may stand to the left
// and above, and other facts to the right.
#pragma once

#include <cstddef>
#include <optional>

#include "strings/formats/sheet.hpp"

namespace nfold::strings {

struct Grid {
  std::size_t first = 0;  // The columns of letters.
  std::size_t end = 0;
  bool has_header = false;
  bool is_transposed = false;
};

// The column of the rows' labels, if there is one.
[[nodiscard]] std::optional<std::size_t> label_column(const Sheet& sheet, const Grid& grid,
                                                      const ReadOptions& options);

void read_grid(Draft& draft, const Sheet& sheet, const Grid& grid);

}  // namespace nfold::strings
