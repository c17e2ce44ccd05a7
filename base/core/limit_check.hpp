// How code that has no natural place to stop keeps to its limits.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstddef>

#include "nfold/limits.hpp"
#include "nfold/source.hpp"

namespace nfold::base {

// Throws Stopped if a limit has been reached.
inline void heed(const Limits& limits) {
  if (const auto limit = limits.reached()) throw Stopped(*limit);
}

// Ends a long pass that has nothing to return when half done.
class LimitCheck {
 public:
  explicit LimitCheck(const Limits& limits) : limits_(limits) {}

  // Throws Stopped if a limit has been reached. It looks only now and then.
  void pass(std::size_t steps = 1) {
    steps_ += steps;
    if (steps_ < kInterval) return;
    steps_ = 0;
    heed(limits_);
  }

 private:
  // Steps of a few nanoseconds then hide the clock's 30, and still look every millisecond.
  static constexpr std::size_t kInterval = 50'000;

  Limits limits_;
  std::size_t steps_ = 0;
};

// The limits for work that must end early enough for a last step that nothing interrupts, such as
// verifying an answer or freeing memory. That step is expected to take `needed`.
[[nodiscard]] inline Limits keeping_back(Limits limits, std::chrono::nanoseconds needed) {
  if (limits.deadline) *limits.deadline -= std::max(needed, std::chrono::nanoseconds{});
  return limits;
}

}  // namespace nfold::base
