// The rules that all formats with a cell for each vote share: which columns hold votes, which hold
// labels, weights or prices, and what is an error.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

// Gets a row's cells, one for each column, and its line. Returns whether to go on.
using RowVisitor = std::function<bool(Cells, std::size_t)>;

// Rows are read again from the text for each pass, so a table never stands in memory as cells.
struct Grid {
  std::vector<std::string> headings{};  // One for each column, or none.
  std::size_t width = 0;
  char delimiter = ',';
  std::function<void(const RowVisitor&)> scan{};
  // If not empty, the format itself says which columns hold votes.
  std::vector<bool> holds_votes{};
  std::size_t most_rows = 0;            // If known.
  std::vector<std::size_t> metadata{};  // Columns that hold no votes, whatever their cells.
  std::optional<std::size_t> id_column{};
};

// Visits the filled rows below the header, and returns how many rows of bare delimiters stood
// between them. Throws nfold::InputError at a row of another width.
std::size_t scan_rows(const base::Input& input, const Layout& layout, const RowVisitor& visit);

// Rows become voters. Under --transpose the caller turns the result over, and reads the amounts.
[[nodiscard]] ElectionData read_grid(const base::Input& input, const Grid& grid,
                                     const Vocabulary& words, const ReadOptions& options);

}  // namespace nfold::lobbying
