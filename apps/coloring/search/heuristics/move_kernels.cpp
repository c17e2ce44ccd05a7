#include "coloring/search/heuristics/move_kernels.hpp"

#include <algorithm>

#include "base/core/vectorized.hpp"

namespace nfold::coloring {

NFOLD_VECTORIZED std::size_t find_allowed_move(const MoveColumn& moves, std::size_t start,
                                               std::size_t length) {
  constexpr std::size_t kLanes = 16;
  using Lanes = Cost __attribute__((vector_size(2 * kLanes), aligned(2), may_alias));
  using Words = std::uint64_t __attribute__((vector_size(2 * kLanes)));
  constexpr std::uint64_t kSigns = 0x8000'8000'8000'8000;
  const auto [joining, leaving, allowed, offset] = moves;
  for (; start < length; start += kMovesAtOnce) {
    // A lane turns negative if one of its moves is allowed.
    Lanes any{};
    for (std::size_t part = 0; part < kMovesAtOnce; part += kLanes) {
      any |= *reinterpret_cast<const Lanes*>(joining + start + part) +
             *reinterpret_cast<const Lanes*>(leaving + start + part) +
             static_cast<Cost>(offset - 1) -
             *reinterpret_cast<const Lanes*>(allowed + start + part);
    }
    const auto words = reinterpret_cast<Words>(any);
    if (((words[0] | words[1] | words[2] | words[3]) & kSigns) == 0) continue;
    // A minimum over all, in place of an early exit, keeps this loop in vectors too.
    Cost first = kMovesAtOnce;
    for (Cost at = 0; at < Cost{kMovesAtOnce}; ++at) {
      const auto change = static_cast<Cost>(joining[start + at] + leaving[start + at] + offset);
      first = std::min(first,
                       static_cast<Cost>(at + (change > allowed[start + at] ? kMovesAtOnce : 0)));
    }
    return std::min(start + first, length);
  }
  return length;
}

NFOLD_VECTORIZED void shift_amounts(const std::int8_t* __restrict amounts, Cost* __restrict from,
                                    Cost* __restrict to, std::size_t length) {
  for (std::size_t at = 0; at < length; ++at) {
    from[at] = static_cast<Cost>(from[at] - amounts[at]);
    to[at] = static_cast<Cost>(to[at] + amounts[at]);
  }
}

}  // namespace nfold::coloring
