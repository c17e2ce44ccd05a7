#include "engine/lattice/big_int.hpp"

namespace nfold::engine {
namespace {

using TwoLimbs = __uint128_t;

}  // namespace

double BigInt::approximate() const {
  double value = 0;
  for (int at = size_ - 1; at >= 0; --at) value = value * 0x1p64 + static_cast<double>(limbs_[at]);
  return negative_ ? -value : value;
}

void BigInt::trim() {
  while (size_ > 0 && limbs_[size_ - 1] == 0) --size_;
  if (size_ == 0) limbs_[0] = 0;
}

void BigInt::shift_right(int bits) {
  for (const int at : indices(size_)) {
    const int from = at + bits / 64;
    limbs_[at] = static_cast<Limb>((TwoLimbs{limb(from + 1)} << 64U | limb(from)) >> (bits % 64));
  }
  trim();
}

BigInt BigInt::sum(const BigInt& left, const BigInt& right, bool right_is_negative) {
  BigInt result;
  const int size = std::max(left.size_, right.size_);
  if (size == kMostLimbs) throw Overflow{};
  const Wide direction = left.negative_ == right_is_negative ? 1 : -1;
  Wide carry = 0;
  for (const int at : indices(size)) {
    carry += left.limb(at) + direction * right.limb(at);
    result.limbs_[at] = static_cast<Limb>(carry);
    carry >>= 64;
  }
  result.negative_ = left.negative_ != (carry < 0);
  if (carry < 0) {
    // The right was the larger, and the limbs hold the two's complement of the difference.
    carry = 0;
    for (const int at : indices(size)) {
      carry -= result.limbs_[at];
      result.limbs_[at] = static_cast<Limb>(carry);
      carry >>= 64;
    }
    carry = 0;
  }
  result.limbs_[size] = static_cast<Limb>(carry);
  result.size_ = size + 1;
  result.trim();
  return result;
}

BigInt operator*(const BigInt& left, const BigInt& right) {
  BigInt result;
  if (left.size_ == 0 || right.size_ == 0) return result;
  result.size_ = left.size_ + right.size_;
  if (result.size_ > BigInt::kMostLimbs) throw Overflow{};
  result.negative_ = left.negative_ != right.negative_;
  for (const int i : indices(left.size_)) {
    TwoLimbs carry = 0;
    for (const int j : indices(right.size_)) {
      carry += TwoLimbs{left.limbs_[i]} * right.limbs_[j] + (i == 0 ? 0 : result.limbs_[i + j]);
      result.limbs_[i + j] = static_cast<BigInt::Limb>(carry);
      carry >>= 64U;
    }
    result.limbs_[i + right.size_] = static_cast<BigInt::Limb>(carry);
  }
  result.trim();
  return result;
}

// Floating point guesses some 50 bits of the quotient at a time. The remainder is exact.
Wide floor_quotient(BigInt dividend, const BigInt& divisor) {
  Wide quotient = 0;
  while (dividend.sign() < 0 || (dividend - divisor).sign() >= 0) {
    const double guess = std::floor(dividend.approximate() / divisor.approximate());
    if (!(std::abs(guess) < 0x1p120)) throw Overflow{};
    const Wide step = std::abs(guess) <= 1 ? dividend.sign() : to_integer(guess);
    dividend = dividend - divisor * step;
    quotient += step;
  }
  return quotient;
}

ExactDivisor::ExactDivisor(const BigInt& divisor) : odd_part_(divisor), is_int_(divisor.is_int()) {
  while (divisor.limbs_[twos_ / 64] == 0) twos_ += 64;
  twos_ += std::countr_zero(divisor.limbs_[twos_ / 64]);
  odd_part_.shift_right(twos_);
  // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the bits.
  inverse_ = odd_part_.limbs_[0];
  for (int bits = 3; bits < 128; bits *= 2) inverse_ *= 2 - odd_part_.limbs_[0] * inverse_;
}

// Each limb of the quotient is the one that clears the dividend's lowest, and takes its place.
void ExactDivisor::divide(BigInt& dividend) const {
  using Limb = BigInt::Limb;
  if (twos_ > 0) dividend.shift_right(twos_);
  if (dividend.size_ == 0) return;
  const int size = dividend.size_ - odd_part_.size_ + 1;
  for (const int i : indices(size)) {
    const Limb digit = dividend.limbs_[i] * static_cast<Limb>(inverse_);
    TwoLimbs owed = 0;
    for (const int j : indices(size - i)) {
      owed += TwoLimbs{digit} * odd_part_.limb(j);
      const auto low = static_cast<Limb>(owed);
      owed = (owed >> 64U) + (dividend.limbs_[i + j] < low ? 1 : 0);
      dividend.limbs_[i + j] -= low;
    }
    dividend.limbs_[i] = digit;
  }
  dividend.size_ = size;
  dividend.trim();
}

}  // namespace nfold::engine
