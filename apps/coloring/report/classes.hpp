// The classes that a coloring fills. With more colors than vertices, a tolerance or fixed colors,
// any others are empty.
#pragma once

#include <algorithm>
#include <vector>

#include "coloring/coloring.hpp"

namespace nfold::coloring {

struct FilledClasses {
  explicit FilledClasses(const Coloring& coloring)
      : place_of(std::size_t{std::ranges::max(coloring.color_of)} + 1) {
    for (const Color color : coloring.color_of) ++place_of[color];
    for (Color color = 0; color < place_of.size(); ++color) {
      if (place_of[color] == 0) continue;
      colors.push_back(color);
      sizes.push_back(place_of[color]);
      place_of[color] = static_cast<Color>(colors.size() - 1);
    }
  }

  std::vector<Color> colors;  // In increasing order.
  std::vector<Vertex> sizes;
  std::vector<Color> place_of;  // For a color in use, its index in the other two.
};

}  // namespace nfold::coloring
