// A program of one inequality, whose blocks choose between two columns, as a 0/1 knapsack.
#pragma once

#include <memory>

#include "engine/model/domain.hpp"
#include "engine/specialist.hpp"

namespace nfold::engine {

// Null unless the domain is of that kind.
[[nodiscard]] std::unique_ptr<Specialist> single_row_search(const Domain& domain);

}  // namespace nfold::engine
