// A table's first rows, seen as a matrix.
#pragma once

#include <cstddef>

#include "coloring/formats/tables/readings.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

// A smaller table of numbers is as likely an edge list.
inline constexpr std::size_t kLeastSize = 3;

// What the sample's entries show, from the column `first` on.
struct Entries {
  Entries(const Body& body, std::size_t first);

  bool are_valid = true;
  bool are_binary = true;
  bool has_zero_diagonal = true;
  bool is_symmetric = true;  // Or a triangle.
  std::size_t zeros = 0;
  std::size_t edges = 0;
};

// Beyond the sample, it stops at `most`.
[[nodiscard]] std::size_t count_rows(const Body& body, std::size_t most);

[[nodiscard]] Body below_titles(const Table& table);

// A reading that throws InputError, with the grid's size.
[[nodiscard]] Reading refusal_of_grid(const Body& all);

}  // namespace nfold::coloring
