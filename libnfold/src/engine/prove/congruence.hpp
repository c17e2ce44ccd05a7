// A disjunction over the classes of the row sums modulo a small prime, with rounding in each.
//
// The sums lie in a coset of the lattice of the differences between columns of one block. Where
// that coset has few classes, each class rounds the rows' ranges inward in its own way. For binary
// strings, say, all distances change parity together.
#pragma once

#include <optional>
#include <vector>

#include "engine/model/model.hpp"

namespace nfold::engine {

using RowRanges = std::vector<Range>;

struct Split {
  int prime;
  std::vector<RowRanges> classes;
};

// Every solution keeps to one of the returned lists of ranges, and each list is narrower than the
// model's own. Nothing is returned if no prime gives such a split; an empty list proves the model
// infeasible.
[[nodiscard]] std::optional<Split> split_by_congruence(const Model& model);

}  // namespace nfold::engine
