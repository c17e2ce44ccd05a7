// The paint of each class, the same in the plot and in DOT.
#pragma once

#include <string>

#include "coloring/coloring.hpp"

namespace nfold::coloring {

// As #rrggbb. The first eight are told apart with any color vision.
[[nodiscard]] std::string paint_of(Color color);
// For text on that paint.
[[nodiscard]] std::string ink_on(Color color);

}  // namespace nfold::coloring
