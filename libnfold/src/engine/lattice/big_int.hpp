// Integers of up to 960 bits, for the minors of the exact simplex. They never allocate.
//
// libnfold builds with fmt and yaml-cpp alone, and needs only these few operations.
#pragma once

#include <array>
#include <cstdint>

#include "engine/numbers.hpp"

namespace nfold::engine {

// Thrown where a result would not fit, so that no wrong number is ever used.
struct Overflow {};

class BigInt {
 public:
  BigInt(Wide value = 0) { assign(value); }
  // Most numbers fill one or two limbs, and the others are left unset.
  BigInt(const BigInt& other) { *this = other; }
  BigInt& operator=(const BigInt& other) {  // NOLINT(bugprone-unhandled-self-assignment)
    size_ = other.size_;
    negative_ = other.negative_;
    limbs_[0] = other.limbs_[0];
    for (const int at : Indices{1, size_}) limbs_[at] = other.limbs_[at];
    return *this;
  }

  [[nodiscard]] int sign() const { return size_ == 0 ? 0 : negative_ ? -1 : 1; }
  [[nodiscard]] int limbs() const { return size_; }
  [[nodiscard]] double approximate() const;
  void negate() { negative_ = !negative_; }

  friend BigInt operator+(const BigInt& left, const BigInt& right) {
    return sum(left, right, right.negative_);
  }
  friend BigInt operator-(const BigInt& left, const BigInt& right) {
    return sum(left, right, !right.negative_);
  }
  friend BigInt operator*(const BigInt& left, const BigInt& right);

 private:
  friend class ExactDivisor;
  using Limb = std::uint64_t;
  // One object is then two cache lines, and any value has an approximation in a double.
  static constexpr int kMostLimbs = 15;

  static BigInt sum(const BigInt& left, const BigInt& right, bool right_is_negative);
  void assign(Wide value) {
    const auto size =
        value < 0 ? -static_cast<__uint128_t>(value) : static_cast<__uint128_t>(value);
    negative_ = value < 0;
    limbs_[0] = static_cast<Limb>(size);
    limbs_[1] = static_cast<Limb>(size >> 64U);
    size_ = limbs_[1] != 0 ? 2 : limbs_[0] != 0 ? 1 : 0;
  }
  [[nodiscard]] bool is_int() const { return size_ <= 1 && limbs_[0] >> 63U == 0; }
  [[nodiscard]] Int as_int() const { return static_cast<Int>(negative_ ? -limbs_[0] : limbs_[0]); }
  [[nodiscard]] Limb limb(int at) const { return at < size_ ? limbs_[at] : 0; }
  void trim();
  void shift_right(int bits);

  int size_;
  bool negative_;
  std::array<Limb, kMostLimbs> limbs_;  // Of the magnitude, lowest first. The first is always set.
};

// Rounds down. The divisor must be positive, and the quotient below 2^120.
[[nodiscard]] Wide floor_quotient(BigInt dividend, const BigInt& divisor);

// Division that is known to leave no remainder, by the inverse modulo 2^64 (Jebelean, 1993).
class ExactDivisor {
 public:
  // The divisor must be positive.
  explicit ExactDivisor(const BigInt& divisor);

  // target = (target * factor - first * second) / divisor: one entry of a fraction-free pivot.
  void eliminate(BigInt& target, const BigInt& factor, const BigInt& first,
                 const BigInt& second) const {
    if (is_int_ && target.is_int() && factor.is_int() && first.is_int() && second.is_int()) {
      const Wide dividend =
          Wide{target.as_int()} * factor.as_int() - Wide{first.as_int()} * second.as_int();
      target.assign(static_cast<Wide>(static_cast<__uint128_t>(dividend >> twos_) * inverse_));
    } else {
      target = target * factor - first * second;
      divide(target);
    }
  }

 private:
  void divide(BigInt& dividend) const;

  BigInt odd_part_;
  bool is_int_;
  int twos_ = 0;
  __uint128_t inverse_;  // Of the odd part's lowest limb, modulo 2^128.
};

}  // namespace nfold::engine
