#include "engine/lattice/reduction.hpp"

#include "engine/kernels.hpp"

namespace nfold::engine {
namespace {

// Lovász's factor. Close to 1 gives the best basis, for more swaps.
constexpr double kLeastShrink = 0.99;
// Taking off a larger multiple cancels too many digits, and the rest is computed afresh.
constexpr double kMostTrustedMultiple = 256;
// A pass gains up to 50 bits, and values have 125. Further passes would only chase rounding errors.
constexpr int kMostPasses = 5;
// Exact arithmetic would need fewer for values of this size. It ends a cycle from rounding errors.
constexpr int kMostStepsPerPair = 500;

}  // namespace

Reduction::Reduction(Lattice& lattice, std::vector<double> weights)
    : lattice_(&lattice),
      weights_(std::move(weights)),
      orthogonal_(lattice.basis.size(), weights_),
      coordinates_(lattice.basis.size(), std::vector<double>(lattice.basis.size())),
      squared_norms_(lattice.basis.size(), 1) {}

// Modified Gram-Schmidt against the first so many vectors.
void Reduction::project(std::vector<double>& rest, std::vector<double>& coordinates,
                        int count) const {
  for (const int j : indices(count)) {
    const double* along = orthogonal_[j].data();
    coordinates[j] = kernels::dot(rest.data(), along, size_of(rest)) / squared_norms_[j];
    kernels::add_multiple(rest.data(), -coordinates[j], along, size_of(rest));
  }
}

// Takes the whole parts out of the coordinates, and adds them to the vector with the given sign.
// Returns the largest.
double Reduction::round_off(FormValues& vector, std::vector<double>& coordinates, int count,
                            int sign) {
  double largest = 0;
  for (int j = count - 1; j >= 0; --j) {
    // A little above a half, lest a vector swing to and fro.
    if (!(std::abs(coordinates[j]) > 0.51)) continue;
    const double whole = std::round(coordinates[j]);
    add_multiple(vector, sign * to_integer(whole), lattice_->basis[j]);
    kernels::add_multiple(coordinates.data(), -whole, coordinates_[j].data(), j);
    coordinates[j] -= whole;
    largest = std::max(largest, std::abs(whole));
    work_ += 20 + 3 * size_of(vector);
  }
  return largest;
}

void Reduction::size_reduce(int k) {
  std::vector<double>& rest = orthogonal_[k];
  FormValues& vector = lattice_->basis[k];
  for (int pass = 0; pass < kMostPasses; ++pass) {
    for (const int i : indices(size_of(rest))) rest[i] = weights_[i] * to_double(vector[i]);
    project(rest, coordinates_[k], k);
    work_ += 2 * size_of(rest) + k * (20 + size_of(rest) / 4);
    if (round_off(vector, coordinates_[k], k, -1) <= kMostTrustedMultiple) break;
  }
  squared_norms_[k] = kernels::dot(rest.data(), rest.data(), size_of(rest));
}

void Reduction::reduce(int first, int last, Worker& worker) {
  Work swaps_left = Work{kMostStepsPerPair} * last * last;
  for (int k = first; k < last;) {
    size_reduce(k);
    const double along = k == 0 ? 0 : coordinates_[k][k - 1];
    if (k > 0 && squared_norms_[k] < (kLeastShrink - along * along) * squared_norms_[k - 1] &&
        swaps_left > 0) {
      std::swap(lattice_->basis[k], lattice_->basis[k - 1]);
      --k;
      if (--swaps_left % 256 == 0 && worker.incumbent->finished()) swaps_left = 0;
    } else {
      ++k;
    }
  }
  worker.work += std::exchange(work_, 0);
}

// Euclid's algorithm on the coefficients of neighbors, from the back, keeps the combination the
// same.
void Reduction::insert(int first, std::span<const double> coefficients) {
  std::vector<FormValues>& basis = lattice_->basis;
  Wide later = to_integer(coefficients.back());
  for (int at = size_of(coefficients) - 2; at >= 0; --at) {
    Wide own = to_integer(coefficients[at]);
    while (later != 0) {
      add_multiple(basis[first + at + 1], own / later, basis[first + at]);
      own = std::exchange(later, own % later);
      std::swap(basis[first + at], basis[first + at + 1]);
    }
    later = own;
  }
}

std::vector<double> Reduction::center_origin(std::span<const Range> box) {
  FormValues& origin = lattice_->origin;
  std::vector<double> rest(origin.size());
  std::vector<double> coordinates(lattice_->basis.size());
  for (int pass = 0; pass < kMostPasses; ++pass) {
    for (const int i : indices(size_of(rest))) {
      rest[i] = weights_[i] * to_double(Wide{box[i].low} + box[i].high - 2 * origin[i]) / 2;
    }
    project(rest, coordinates, lattice_->dimension());
    if (round_off(origin, coordinates, lattice_->dimension(), 1) == 0) break;
  }
  coordinates.push_back(kernels::dot(rest.data(), rest.data(), size_of(rest)));
  return coordinates;
}

}  // namespace nfold::engine
