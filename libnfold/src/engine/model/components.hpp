// The connected components of a model: groups of blocks that share no row with the others.
#pragma once

#include <vector>

#include "engine/model/model.hpp"

namespace nfold::engine {

struct Component {
  // Its values are the whole model's costs, and its points lift to the columns below.
  Model model;
  std::vector<int> columns;  // Of the whole model.
};

// Empty if the model is connected.
[[nodiscard]] std::vector<Component> components_of(const Model& model);

}  // namespace nfold::engine
