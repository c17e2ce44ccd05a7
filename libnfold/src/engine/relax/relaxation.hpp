// The simplex and the dual bound together: the first proposes multipliers, the second proves.
#pragma once

#include "engine/relax/dual_bound.hpp"
#include "engine/relax/simplex.hpp"

namespace nfold::engine {

class Relaxation {
 public:
  enum class Verdict {
    refuted,  // Proved: the domain has no solution within the worker's cutoff.
    solved,   // The simplex holds an optimal point, and the dual bound its bound.
    failed,   // The dual bound is valid, if weak; the simplex's point means nothing.
  };

  Relaxation(const Model& model, const RowMatrix& matrix, const WarmStart& start)
      : simplex_(model, matrix, start) {}

  Verdict solve(const Domain& domain, Worker& worker);

  [[nodiscard]] Simplex& simplex() { return simplex_; }
  [[nodiscard]] const Simplex& simplex() const { return simplex_; }
  [[nodiscard]] const DualBound& dual_bound() const { return dual_bound_; }

  // After `solved`: a point that meets the counts and lies close to the simplex's. With `random`,
  // fractions round up by chance and not by size.
  [[nodiscard]] Point rounded_point(const Domain& domain, base::Random* random = nullptr) const;

 private:
  bool ray_refutes(const Domain& domain);
  bool certify(const Domain& domain);
  void refine(const Domain& domain, int skipped_variable);

  Simplex simplex_;
  DualBound dual_bound_;
};

}  // namespace nfold::engine
