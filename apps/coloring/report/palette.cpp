#include "coloring/report/palette.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>
#include <numbers>

namespace nfold::coloring {

std::string paint_of(Color color) {
  // Okabe and Ito's, with gray for black so that a label on it can be read.
  constexpr std::array kFirst{"#e69f00", "#56b4e9", "#009e73", "#cc79a7",
                              "#d55e00", "#0072b2", "#f0e442", "#999999"};
  if (color < kFirst.size()) return kFirst[color];
  // Steps of the golden angle around the hues keep consecutive classes far apart.
  const auto channel = [color](double thirds) {
    const double hue = 2 * std::numbers::pi * (color / std::numbers::phi + thirds / 3);
    return std::lround(140 + 20 * (color % 3) + 70 * std::cos(hue));
  };
  return fmt::format("#{:02x}{:02x}{:02x}", channel(0), channel(1), channel(2));
}

std::string ink_on(Color color) {
  return paint_of(color) == "#0072b2" ? "#ffffff" : "#000000";
}

}  // namespace nfold::coloring
