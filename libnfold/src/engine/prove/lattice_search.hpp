// Branching on the thin directions of a reduced lattice (Lenstra, 1983; Aardal, Hurkens and
// Lenstra, 2000), in exact arithmetic.
//
// A polytope that holds few lattice points is thin in some direction, which need not be a column's.
// A node measures its polytope by linear programs, reduces the basis to suit that shape, and tries
// each value of the last coordinate. Where even that has many, solutions abound, and the node
// splits the range of the cost instead. Equations, congruences and narrow rows are all just thin
// directions, so the tree's size depends on the dimension, and hardly on the entries and counts.
#pragma once

#include <memory>

#include "engine/model/domain.hpp"
#include "engine/specialist.hpp"

namespace nfold::engine {

// Whether both entries and counts are large, which is where the other techniques stall.
[[nodiscard]] bool has_large_numbers(const Domain& domain);

// A search in only a part of what the cutoff allows finds solutions, and proves nothing.
enum class Scope { whole, part };

// Null unless the domain has few free columns and few rows.
[[nodiscard]] std::unique_ptr<Specialist> lattice_search(const Domain& domain, Scope scope);
[[nodiscard]] inline std::unique_ptr<Specialist> lattice_search(const Domain& domain) {
  return lattice_search(domain, Scope::whole);
}

}  // namespace nfold::engine
