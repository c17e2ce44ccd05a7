// BigInt against 128-bit arithmetic, and beyond that against arithmetic modulo a prime.
#include "engine/lattice/big_int.hpp"

#include <gtest/gtest.h>

#include "support/random.hpp"

namespace nfold::engine {
namespace {

constexpr Wide kPrime = (Wide{1} << 61) - 1;

struct Number {
  BigInt value;
  Wide residue = 0;
};

// Limbs of all zeros and all ones bring out the carries.
Number random_number(support::Random& random, int limbs) {
  Number number;
  const Wide base = Wide{1} << 64;
  for (int at = 0; at < limbs; ++at) {
    const Wide noise = Wide{random.between(0, Int{1} << 62)} * 3;
    const Wide limb = std::array<Wide, 6>{0, 1, base - 1, base / 2, noise, noise}[random.index(6)];
    number = {number.value * base + limb, (number.residue * (base % kPrime) + limb) % kPrime};
  }
  if (random.chance(50)) number = {BigInt() - number.value, (kPrime - number.residue) % kPrime};
  return number;
}

bool are_equal(const BigInt& left, const BigInt& right) {
  return (left - right).sign() == 0;
}

TEST(BigInt, AgreesWithWideIntegers) {
  support::Random random(1);
  const auto draw = [&] {
    return Wide{random.between(-(Int{1} << 59), Int{1} << 59)} >> random.between(0, 59);
  };
  for (int round = 0; round < 5000; ++round) {
    const Wide a = draw();
    const Wide b = draw();
    const Wide c = draw() * draw();
    const Wide divisor = magnitude(draw() * draw()) + 1;
    ASSERT_TRUE(floor_quotient(BigInt(a) * b + c, divisor) == floor_div(a * b + c, divisor));
    ASSERT_TRUE(floor_quotient(BigInt(a) * b - c, 1) == a * b - c);
    ASSERT_EQ((BigInt(a) - b).sign(), (a > b ? 1 : 0) - (a < b ? 1 : 0));
  }
}

TEST(BigInt, KeepsResiduesAndDividesBack) {
  support::Random random(2);
  const auto draw = [&] { return random_number(random, static_cast<int>(random.between(0, 3))); };
  for (int round = 0; round < 5000; ++round) {
    const Number a = draw();
    const Number b = draw();
    const Number c = draw();
    // Long division by the prime, 64 bits at a time.
    BigInt rest = a.value * b.value - c.value;
    for (int limbs = 6; limbs >= 0; --limbs) {
      BigInt step = kPrime;
      for (int at = 0; at < limbs; ++at) step = step * (Wide{1} << 64);
      rest = rest - step * floor_quotient(rest, step);
    }
    ASSERT_TRUE(are_equal(rest, floor_mod(a.residue * b.residue - c.residue, kPrime))) << round;

    BigInt divisor = draw().value;
    if (divisor.sign() < 0) divisor.negate();
    if (divisor.sign() == 0) divisor = random.between(1, 64);
    BigInt target = a.value * divisor;
    ExactDivisor(divisor).eliminate(target, b.value, c.value * divisor, 3);
    ASSERT_TRUE(are_equal(target, a.value * b.value - c.value * 3)) << round;
  }
}

TEST(BigInt, ThrowsRatherThanWraps) {
  BigInt power = Wide{1} << 100;
  for (int times = 0; times < 3; ++times) power = power * power;
  EXPECT_THROW(power * power, Overflow);
  EXPECT_THROW(std::ignore = floor_quotient(power, 3), Overflow);
}

}  // namespace
}  // namespace nfold::engine
