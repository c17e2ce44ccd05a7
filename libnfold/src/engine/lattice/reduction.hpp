// Lattice basis reduction (Lenstra, Lenstra and Lovász, 1982), in the manner of Schnorr and Euchner
// (1994): the vectors are exact, and only their orthogonalization is in floating point.
//
// Every change swaps two vectors or adds a multiple of one to another. So the lattice stays the
// same whatever floating point does, and a poor orthogonalization only gives a poor basis.
#pragma once

#include <span>
#include <vector>

#include "engine/lattice/lattice.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

// Its changes throw Overflow.
class Reduction {
 public:
  // A vector's length is that of its values times the weights. The lattice is changed in place.
  Reduction(Lattice& lattice, std::vector<double> weights);

  // Makes the basis short and nearly orthogonal, so that the planes along its first vectors lie far
  // apart. The vectors before `first` must be reduced already, and those from `last` on are left.
  void reduce(int first, int last, Worker& worker);

  // Makes the combination of the vectors from `first` on, less any common factor, the vector at
  // `first`. The basis must be reduced again from there.
  void insert(int first, std::span<const double> coefficients);

  // Moves the origin to a lattice point near the box's center (Babai, 1986). Returns the center
  // less the origin along each orthogonalized vector, and last its square across all of them.
  std::vector<double> center_origin(std::span<const Range> box);

  // Of a vector's part that is orthogonal to those before it.
  [[nodiscard]] double squared_norm(int k) const { return squared_norms_[k]; }
  // Vector k along each orthogonalized vector before it.
  [[nodiscard]] const std::vector<double>& coordinates(int k) const { return coordinates_[k]; }

 private:
  void project(std::vector<double>& rest, std::vector<double>& coordinates, int count) const;
  double round_off(FormValues& vector, std::vector<double>& coordinates, int count, int sign);
  void size_reduce(int k);

  Lattice* lattice_;
  std::vector<double> weights_;
  std::vector<std::vector<double>> orthogonal_, coordinates_;
  std::vector<double> squared_norms_;
  Work work_ = 0;
};

}  // namespace nfold::engine
