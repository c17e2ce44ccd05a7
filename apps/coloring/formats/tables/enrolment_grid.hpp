// An enrolment grid: labels and then columns of marks, as with a row for each student and a column
// for each exam. The headings name the items or the sharers, and a mark enrols.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "coloring/formats/tables/readings.hpp"
#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

struct MarkGrid {
  std::size_t labels = 0;
  std::vector<std::size_t> marks;
  bool rows_are_items = false;
};

[[nodiscard]] bool holds_marks(const Body& body, std::size_t column);

[[nodiscard]] Reading mark_grid_reading(const Body& body, const MarkGrid& grid,
                                        std::vector<std::string> evidence);

// None if no heading says that it is one, unless `is_grid`.
[[nodiscard]] std::vector<Reading> enrolment_grid_readings(const Body& body, bool is_grid);

}  // namespace nfold::coloring
