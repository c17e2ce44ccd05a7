// An allowance of work for one search, in steps of a few nanoseconds each.
//
// Searches share time by work and never by the clock, so a run that meets no limit repeats exactly.
// A budget also runs out when one of the run's limits is reached.
#pragma once

#include <atomic>
#include <cstdint>

#include "nfold/limits.hpp"

namespace nfold::coloring {

class Budget {
 public:
  // Another thread sets `abandoned` when the answer is no longer needed.
  Budget(std::int64_t work, const nfold::Limits& limits,
         const std::atomic<bool>* abandoned = nullptr)
      : left_(work), next_poll_(work), limits_(limits), abandoned_(abandoned) {}

  template <typename Integer>
  void spend(Integer work) {
    left_ -= static_cast<std::int64_t>(work);
  }

  // For work that cannot pause: it may overdraw the budget, but not pass a limit.
  [[nodiscard]] bool stopped() {
    if (left_ <= next_poll_ && !stopped_) {
      next_poll_ = left_ - kPollInterval;
      stopped_ = limits_.reached() || (abandoned_ != nullptr && abandoned_->load());
    }
    return stopped_;
  }
  [[nodiscard]] bool exhausted() { return stopped() || left_ <= 0; }

  [[nodiscard]] std::int64_t left() const { return left_; }
  [[nodiscard]] const nfold::Limits& limits() const { return limits_; }

 private:
  // As in base::LimitCheck.
  static constexpr std::int64_t kPollInterval = 50'000;

  std::int64_t left_;
  std::int64_t next_poll_;
  bool stopped_ = false;
  nfold::Limits limits_;
  const std::atomic<bool>* abandoned_;
};

}  // namespace nfold::coloring
