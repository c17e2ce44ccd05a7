// The limits of the read that this thread has in hand.
//
// A `read` opens a scope. The cursors over lines and records look at it now and then, so that no
// reader has to pass the limits along; a reader with a scanner of its own calls
// heed_reading_limits.
#pragma once

#include <cstddef>

#include "nfold/limits.hpp"

namespace nfold::base {

// A look costs about as much as reading one short line, and both keep looks within 0.1 s.
inline constexpr std::size_t kLinesBetweenLimitChecks = 1024;
inline constexpr std::size_t kLongLine = 4096;

class ReadingLimits {
 public:
  explicit ReadingLimits(const Limits& limits);
  ReadingLimits(const ReadingLimits&) = delete;
  ReadingLimits& operator=(const ReadingLimits&) = delete;
  ~ReadingLimits();

 private:
  Limits limits_;
  const Limits* outer_;
};

// Throws Stopped if a limit of the innermost scope has been reached.
void heed_reading_limits();

}  // namespace nfold::base
