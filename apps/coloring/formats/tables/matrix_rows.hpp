// Reads an adjacency matrix. Any entry but a zero, an empty cell or a mark for nothing is an edge.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "coloring/formats/listing.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

struct MatrixLayout {
  [[nodiscard]] std::size_t first_entry() const { return body.first_column + (has_labels ? 1 : 0); }

  Body body;
  std::size_t size = 0;
  bool has_labels = false;  // A cell stands before each row's entries.
  // The vertices in the order of the columns, if the header names them. Otherwise the labels do, or
  // else they are numbered from 0.
  std::vector<std::string> names{};
  bool rows_by_name = false;  // A row belongs to the vertex of its label, wherever it stands.
  // If other columns stand among them: the labels' column, and then that of each name.
  std::vector<std::size_t> picked{};
  bool ends_with_totals = false;
};

// Whether the cell makes an edge; none if it is no entry of a matrix.
[[nodiscard]] std::optional<bool> entry_of(std::string_view cell);

// An entry that is no weight: 0, 1, a sign or nothing.
[[nodiscard]] bool is_mark(std::string_view cell);

[[nodiscard]] Listing read_matrix_rows(const MatrixLayout& layout);

}  // namespace nfold::coloring
