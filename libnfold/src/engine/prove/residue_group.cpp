#include "engine/prove/residue_group.hpp"

#include <numeric>

namespace nfold::engine {
namespace {

// The difference of two products of minors then fits in 128 bits.
constexpr Int kLargestMinor = Int{1} << 61;

// Bareiss's elimination, in which every number is a minor. Returns 0 if one is too large.
Int absolute_determinant(IntMatrix matrix) {
  const int size = size_of(matrix);
  Int previous = 1;
  for (const int step : indices(size)) {
    const auto pivot = std::find_if(matrix.begin() + step, matrix.end(),
                                    [&](const std::vector<Int>& row) { return row[step] != 0; });
    if (pivot == matrix.end()) return 0;
    std::swap(*pivot, matrix[step]);
    for (const int i : Indices{step + 1, size}) {
      for (const int c : Indices{step + 1, size}) {
        const Wide minor =
            (Wide{matrix[i][c]} * matrix[step][step] - Wide{matrix[i][step]} * matrix[step][c]) /
            previous;
        if (magnitude(minor) > kLargestMinor) return 0;
        matrix[i][c] = static_cast<Int>(minor);
      }
    }
    previous = matrix[step][step];
  }
  return magnitude(previous) > kLargestMinor ? 0 : magnitude(previous);
}

// Keeps its sign, so that small numbers stay small.
Int reduced(Wide value, Int modulus) {
  return static_cast<Int>(magnitude(value) < modulus ? value : value % modulus);
}

void subtract_multiple(std::vector<Int>& target, Int factor, const std::vector<Int>& source,
                       Int modulus) {
  for (const int c : indices(size_of(target))) {
    target[c] = reduced(target[c] - Wide{factor} * source[c], modulus);
  }
}

// Brings the least entry that is not 0, from `step` on, to the diagonal.
bool place_pivot(IntMatrix& matrix, IntMatrix& transform, int step) {
  int row = -1;
  int column = -1;
  for (const int i : Indices{step, size_of(matrix)}) {
    for (const int c : Indices{step, size_of(matrix)}) {
      if (matrix[i][c] == 0) continue;
      if (row >= 0 && magnitude(matrix[i][c]) >= magnitude(matrix[row][column])) continue;
      row = i;
      column = c;
    }
  }
  if (row < 0) return false;
  std::swap(matrix[row], matrix[step]);
  std::swap(transform[row], transform[step]);
  for (std::vector<Int>& line : matrix) std::swap(line[column], line[step]);
  return true;
}

// Euclid's steps on rows and columns. The lattice contains determinant × every unit vector, so all
// numbers may be taken modulo the determinant. Returns the row operations.
IntMatrix diagonalize(IntMatrix& matrix, Int determinant) {
  const int size = size_of(matrix);
  IntMatrix transform(size, std::vector<Int>(size));
  for (const int i : indices(size)) transform[i][i] = 1;
  for (int step = 0; step < size && place_pivot(matrix, transform, step);) {
    const Int pivot = matrix[step][step];
    bool cleared = true;
    for (const int i : Indices{step + 1, size}) {
      const Int quotient = matrix[i][step] / pivot;
      if (quotient == 0) continue;
      subtract_multiple(matrix[i], quotient, matrix[step], determinant);
      subtract_multiple(transform[i], quotient, transform[step], determinant);
      cleared = cleared && matrix[i][step] == 0;
    }
    if (!cleared) continue;
    // With the pivot alone in its column, a column operation changes only the pivot's row.
    for (const int c : Indices{step + 1, size}) {
      matrix[step][c] %= pivot;
      cleared = cleared && matrix[step][c] == 0;
    }
    if (cleared) ++step;
  }
  return transform;
}

}  // namespace

std::optional<ResidueGroup> ResidueGroup::of(IntMatrix basis) {
  const Int determinant = absolute_determinant(basis);
  if (determinant == 0) return std::nullopt;
  for (std::vector<Int>& row : basis) {
    for (Int& value : row) value %= determinant;
  }
  IntMatrix transform = diagonalize(basis, determinant);
  ResidueGroup group;
  // The large factors come last, and are the ones to keep.
  for (int i = size_of(basis) - 1; i >= 0; --i) {
    group.add_factor(std::gcd(basis[i][i], determinant), std::move(transform[i]));
  }
  return group;
}

void ResidueGroup::add_factor(Int modulus, std::vector<Int> weights) {
  const int bits = bit_length(modulus - 1);
  if (modulus == 1 || used_bits_ + bits + 1 > 64) return;
  for (Int& weight : weights) weight = floor_mod(weight, modulus);
  const int position = std::exchange(used_bits_, used_bits_ + bits + 1);
  const Residue carry = Residue{1} << (position + bits);
  const Residue shifted_modulus = static_cast<Residue>(modulus) << position;
  moduli_ += shifted_modulus;
  headroom_ += carry - shifted_modulus;
  carries_ |= carry;
  modulus_below_[position + bits] = shifted_modulus;
  factors_.push_back({modulus, position, bits, std::move(weights)});
}

Residue ResidueGroup::multiple(int coordinate, Wide amount) const {
  Residue residue = 0;
  for (const Factor& factor : factors_) {
    const Int product =
        reduced(Wide{reduced(amount, factor.modulus)} * factor.weights[coordinate], factor.modulus);
    residue |= static_cast<Residue>(product < 0 ? product + factor.modulus : product)
               << factor.position;
  }
  return residue;
}

std::vector<Int> ResidueGroup::unpack(Residue residue) const {
  std::vector<Int> parts;
  for (const Factor& factor : factors_) {
    parts.push_back(
        static_cast<Int>((residue >> factor.position) & ((Residue{1} << factor.bits) - 1)));
  }
  return parts;
}

// Keeps a triangular basis of the lattice that the generators and the moduli span.
bool ResidueGroup::generates(std::span<const Residue> generators, Residue target) const {
  const int size = factor_count();
  IntMatrix triangle(size, std::vector<Int>(size));
  for (const int f : indices(size)) triangle[f][f] = factors_[f].modulus;
  const auto reduce = [&](std::vector<Int>& parts, int f) {
    const Int quotient = parts[f] / triangle[f][f];
    parts[f] -= quotient * triangle[f][f];
    for (const int later : Indices{f + 1, size}) {
      parts[later] =
          reduced(parts[later] - Wide{quotient} * triangle[f][later], factors_[later].modulus);
    }
  };
  const auto holds_target = [&] {
    std::vector<Int> parts = unpack(target);
    for (const int f : indices(size)) reduce(parts, f);
    return std::ranges::count(parts, 0) == size;
  };
  for (const Residue generator : generators) {
    if (holds_target()) return true;
    std::vector<Int> parts = unpack(generator);
    for (const int f : indices(size)) {
      for (reduce(parts, f); parts[f] != 0; reduce(parts, f)) std::swap(parts, triangle[f]);
    }
  }
  return holds_target();
}

}  // namespace nfold::engine
