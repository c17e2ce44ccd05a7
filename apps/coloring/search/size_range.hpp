// The sizes that the classes of a coloring may have, for one number of colors.
//
// Sizes that differ by at most a tolerance lie in a window from some floor to that floor plus the
// width. With the usual tolerance of 1 there is one window, and with more there are several.
#pragma once

#include <algorithm>
#include <cstdint>

#include "base/core/random.hpp"

namespace nfold::coloring {

struct SizeRange {
  // Further colors stay empty, so there are no more classes than vertices.
  std::int64_t classes = 0;
  std::int64_t width = 0;
  std::int64_t least_floor = 0;
  std::int64_t most_floor = 0;

  // Then no sizes add up to the vertices, and the number of colors is impossible.
  [[nodiscard]] bool empty() const { return least_floor > most_floor; }
  [[nodiscard]] bool has_one_window() const { return least_floor == most_floor; }
  // Of all windows.
  [[nodiscard]] std::int64_t smallest() const { return least_floor; }
  [[nodiscard]] std::int64_t largest() const { return most_floor + width; }
  // Of the window that leaves the most room on both sides of the average.
  [[nodiscard]] std::int64_t central_floor(std::int64_t vertex_count) const {
    return std::clamp(vertex_count / classes - width / 2, least_floor, most_floor);
  }
  [[nodiscard]] std::int64_t random_floor(base::Random& random) const {
    return least_floor + random.below(most_floor - least_floor + 1);
  }
};

}  // namespace nfold::coloring
