// Solutions of 0/1 equations as closest vectors in their kernel's lattice (Wassermann, 2002).
//
// Of all integer points, the corners of the unit cube are nearest to its center. So a solution is a
// lattice point within that radius. Each trial improves the basis by a tour of block reduction, and
// enumerates the likeliest part of the ball. It proves nothing.
#pragma once

#include <memory>

#include "engine/model/domain.hpp"
#include "engine/specialist.hpp"

namespace nfold::engine {

// Null unless all rows are equations, and each open block has one pick and two columns left.
[[nodiscard]] std::unique_ptr<Specialist> closest_vector_search(const Domain& domain);

}  // namespace nfold::engine
