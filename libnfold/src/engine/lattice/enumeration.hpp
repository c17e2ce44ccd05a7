// The lattice points near a target, by Schnorr and Euchner's enumeration (1994) with linear pruning
// (Gama, Nguyen and Regev, 2010). It is in floating point and may miss points, so it only finds.
#pragma once

#include <functional>
#include <span>

#include "engine/lattice/reduction.hpp"

namespace nfold::engine {

struct Ball {
  Indices vectors;  // Of the reduced basis. They count without their parts along earlier ones.
  std::span<const double> center;  // Along each of them. If empty: 0, and one of each ± pair.
  double squared_radius = 0;
  // With a share s of the coordinates decided, they may use s + leeway of the squared radius.
  double leeway = 0;
};

// Gets a point's coefficients and its squared distance, and returns the new squared radius.
using PointVisitor = std::function<double(std::span<const double>, double)>;

// Returns false if the work ran out first.
bool enumerate(const Reduction& reduction, const Ball& ball, const PointVisitor& visit, Work end,
               Worker& worker);

// One tour of block reduction (BKZ; Schnorr and Euchner) over the first `last` vectors, which are
// reduced before and after: each becomes about the shortest of a block that starts with it.
void reduce_blocks(Reduction& reduction, int last, int block_size, Worker& worker);

}  // namespace nfold::engine
