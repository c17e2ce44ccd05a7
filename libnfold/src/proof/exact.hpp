// 128-bit arithmetic that never wraps, and the way out of a proof that cannot be finished.
#pragma once

#include <limits>
#include <stdexcept>

#include "integers.hpp"

namespace nfold::proof {

// The message completes "there is no certificate: ...".
class GivingUp : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

class Overflow : public GivingUp {
 public:
  Overflow() : GivingUp("the proof needs numbers beyond 128 bits") {}
};

[[nodiscard]] inline bool fits_int(Wide value) {
  return value == static_cast<Int>(value);
}

[[nodiscard]] inline Wide plus(Wide left, Wide right) {
  Wide sum = 0;
  if (__builtin_add_overflow(left, right, &sum)) throw Overflow();
  return sum;
}

[[nodiscard]] inline Wide minus(Wide left, Wide right) {
  Wide difference = 0;
  if (__builtin_sub_overflow(left, right, &difference)) throw Overflow();
  return difference;
}

// By hand, since Clang's builtin calls a function that GCC's runtime lacks.
[[nodiscard]] inline Wide times(Wide left, Int right) {
  if (!fits_int(left) && right != 0) {
    const Wide most = (Wide{1} << 126) / magnitude(Wide{right});
    if (left > most || left < -most) throw Overflow();
  }
  return left * right;
}

}  // namespace nfold::proof
