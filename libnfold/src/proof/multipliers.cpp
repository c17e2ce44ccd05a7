#include "proof/multipliers.hpp"

namespace nfold::proof {
namespace {

// A simplex leaves some 12 good digits, and two fractions with denominators this small differ in
// them.
constexpr double kMostDenominator = 1 << 19;
constexpr double kRelativeError = 1e-12;

// Divided by the largest, with 0 for those that cannot be used.
std::vector<double> shares_of(std::span<const double> multipliers, const Node& node) {
  std::vector<double> shares(multipliers.begin(), multipliers.end());
  double largest = std::numeric_limits<double>::min();
  for (const int k : indices(size_of(shares))) {
    const bool is_usable =
        std::isfinite(shares[k]) && node.rows[k].toward(shares[k] > 0 ? 1 : -1).is_known;
    if (!is_usable) shares[k] = 0;
    largest = std::max(largest, std::abs(shares[k]));
  }
  for (double& share : shares) share /= largest;
  return shares;
}

Multipliers scaled(std::span<const double> shares, double scale) {
  Multipliers integers;
  integers.reserve(shares.size());
  for (const double share : shares) integers.push_back(std::llrint(share * scale));
  return integers;
}

// That of the first convergent of the value's continued fraction that is within the error.
double denominator_of(double value, double error) {
  double before = 0;
  double denominator = 1;
  for (double rest = value - std::floor(value); rest > 0 && denominator <= kMostDenominator;) {
    if (std::abs(std::remainder(value * denominator, 1)) <= error * denominator) break;
    const double whole = std::floor(1 / rest);
    rest = 1 / rest - whole;
    before = std::exchange(denominator, whole * denominator + before);
  }
  return denominator;
}

}  // namespace

Multipliers rounded(std::span<const double> multipliers, const Node& node, int bits) {
  return scaled(shares_of(multipliers, node), std::ldexp(1, bits - 1));
}

void correct(Multipliers& multipliers, std::span<const double> correction) {
  for (const int k : indices(size_of(multipliers))) {
    if (std::abs(correction[k]) < std::abs(static_cast<double>(multipliers[k])) / 2) {
      multipliers[k] += std::llrint(correction[k]);
    }
  }
}

std::optional<Multipliers> reconstructed(std::span<const double> multipliers, const Node& node) {
  const std::vector<double> shares = shares_of(multipliers, node);
  double scale = 1;
  for (const double share : shares) {
    scale *= denominator_of(share * scale, kRelativeError * scale);
    if (scale > kMostDenominator) return std::nullopt;
  }
  return scaled(shares, scale);
}

}  // namespace nfold::proof
