// A core heuristic (after Balas and Zemel, 1980) for large entries with large counts: the lattice
// search over only the columns of least reduced cost, and then over a few more.
//
// Moving single picks never meets equations with large entries, but a dozen wide columns mostly
// can. A good solution then fixes columns, and may bring the rest within reach of a proof.
#pragma once

#include <memory>

#include "engine/relax/relaxation.hpp"
#include "engine/specialist.hpp"

namespace nfold::engine {

// The relaxation must be solved over the whole model. Null unless the numbers are large, the rows
// few and the free columns many.
[[nodiscard]] std::unique_ptr<Specialist> lattice_core_search(const Domain& domain,
                                                              const Relaxation& relaxation);

}  // namespace nfold::engine
