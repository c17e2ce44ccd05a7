#include "base/input/reading_limits.hpp"

#include <utility>

#include "base/core/limit_check.hpp"

namespace nfold::base {
namespace {

thread_local const Limits* innermost = nullptr;

}  // namespace

ReadingLimits::ReadingLimits(const Limits& limits)
    : limits_(limits), outer_(std::exchange(innermost, &limits_)) {}

ReadingLimits::~ReadingLimits() {
  innermost = outer_;
}

void heed_reading_limits() {
  if (innermost != nullptr) heed(*innermost);
}

}  // namespace nfold::base
