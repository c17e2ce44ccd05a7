// A split of one variable's range in two.
#pragma once

#include <limits>

#include "engine/numbers.hpp"

namespace nfold::engine {

// Side 0 allows the variable at most `split`, and side 1 more. Neither side is empty.
struct Branch {
  int variable = 0;  // As numbered by Domain.
  Int split = 0;
  int first_side = 0;
  double fraction = 0;  // Of the relaxation's value above `split`; 0 if there is no such value.

  [[nodiscard]] Range range(int side) const {
    return side == 0 ? Range{std::numeric_limits<Int>::min(), split}
                     : Range{split + 1, std::numeric_limits<Int>::max()};
  }
};

}  // namespace nfold::engine
