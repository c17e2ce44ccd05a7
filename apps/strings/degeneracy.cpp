#include "strings/degeneracy.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace nfold::strings {

DegeneracyLimit::DegeneracyLimit(std::int64_t most) {
  std::int64_t too_many_threes = 1;
  for (std::int64_t left = most; left >= 3; left /= 3) ++too_many_threes;
  // The first that will do, since small entries suit the solver. 3^40 exceeds every limit.
  constexpr std::pair<int, int> kConvergents[] = {{3, 2}, {8, 5}, {19, 12}, {65, 41}};
  for (const auto& [p, q] : kConvergents) {
    of_three_ = p;
    of_two_ = q;
    if (too_many_threes < q) break;
  }
  for (std::int64_t threes = 0, left = most; left > 0; ++threes, left /= 3) {
    const auto twos =
        static_cast<std::int64_t>(std::bit_width(static_cast<std::uint64_t>(left))) - 1;
    budget_ = std::max(budget_, twos * of_two_ + threes * of_three_);
  }
}

}  // namespace nfold::strings
