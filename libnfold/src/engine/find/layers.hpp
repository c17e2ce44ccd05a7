// The order of the walk's layers, and how each judges a partial sum.
//
// A partial sum is as good as the chance that the later layers lead from it to a solution. Their
// total is taken to be Gaussian, so that the chance changes by a square at each layer.
#pragma once

#include <vector>

#include "engine/find/forecast.hpp"

namespace nfold::engine {

// Decides how many picks one move takes.
struct Layer {
  int move;
  // Were fractions allowed, the best number would be `center` less `slopes` times the partial sum.
  float center;
  std::vector<float> slopes;
  // Each number adds `stiffness` times its squared distance from the best, and its own toll, to the
  // negative logarithm of the chance.
  float stiffness;
  std::vector<float> tolls;
  // How many times more states this layer needs than it leaves, as a logarithm.
  double deficit;
};

// The moves that are too unlikely get no layer.
[[nodiscard]] std::vector<Layer> plan_layers(const Window& window, const Forecast& forecast,
                                             Worker& worker);

}  // namespace nfold::engine
