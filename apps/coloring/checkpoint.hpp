// Lets a limit end a pass over a large graph that has nothing to return when half done.
#pragma once

#include <cstddef>

#include "common/run.hpp"
#include "nfold/limits.hpp"

namespace coloring {

class Checkpoint {
 public:
  explicit Checkpoint(const nfold::Limits& limits) : limits_(limits) {}

  // Throws common::Stopped if a limit has been reached. It looks only now and then.
  void pass(std::size_t steps = 1) {
    steps_ += steps;
    if (steps_ < kInterval) return;
    steps_ = 0;
    if (const auto limit = limits_.reached()) throw common::Stopped(*limit);
  }

 private:
  static constexpr std::size_t kInterval = 50'000;

  nfold::Limits limits_;
  std::size_t steps_ = 0;
};

}  // namespace coloring
