// The project's seeded generator: SplitMix64's finalizer over a counter.
//
// Unlike the standard distributions, it draws the same numbers with every standard library.
#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

#include "base/core/hashing.hpp"

namespace nfold::base {

// In [0, 1).
constexpr double unit_interval(std::uint64_t bits) {
  return static_cast<double>(static_cast<std::int64_t>(bits >> 11U)) * 0x1p-53;
}

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mix(seed)) {}

  std::uint64_t bits() { return mix(state_++); }
  double fraction() { return unit_interval(bits()); }

  // From 0 to `bound` - 1. The bound is positive and at most 2^32.
  template <class Integer>
  Integer below(Integer bound) {
    return static_cast<Integer>(((bits() >> 32U) * static_cast<std::uint64_t>(bound)) >> 32U);
  }

  template <class List>
  void shuffle(List& list) {
    for (auto left = std::size(list); left > 1; --left)
      std::swap(list[left - 1], list[below(left)]);
  }

 private:
  std::uint64_t state_;
};

}  // namespace nfold::base
