// The Lagrangian dual bound of given row multipliers, evaluated in integers, and reduced-cost
// fixing. The idea of a safe bound from inexact multipliers is Neumaier and Shcherbina's (2004).
//
// For any multipliers y, and every point x of a domain whose rows hold,
//
//     cost(x) = bound + Σ |price_j| · (distance of x_j from its preferred end)
//                     + Σ |y_k| · (distance of row k's sum from its preferred end).
//
// A positive price or multiplier prefers the lower end, a negative one the upper. No term is
// negative, so `bound` is a lower bound, and no term can exceed what a solution may cost above it.
// Where y came from does not matter: a poor y only gives a poor bound.
//
// All numbers are fixed-point, with `shift` bits after the point. The multipliers are checked to
// keep every sum below 2^125, so the evaluation itself needs no overflow checks.
#pragma once

#include <span>
#include <vector>

#include "engine/model/domain.hpp"

namespace nfold::engine {

class DualBound {
 public:
  // With `Costs::ignored`, a positive bound proves that the domain has no solution.
  enum class Costs { counted, ignored };

  // Rounds the multipliers, as coarsely as it must, and evaluates them. None at all means zeros.
  void evaluate(const Domain& domain, std::span<const double> multipliers,
                Costs costs = Costs::counted);
  // Adds a correction, in units of the last place, and evaluates again.
  void refine(const Domain& domain, std::span<const double> correction);

  [[nodiscard]] int shift() const { return shift_; }
  [[nodiscard]] Wide bound() const { return bound_; }
  [[nodiscard]] Wide multiplier(int k) const { return multipliers_[k]; }
  // Only for a column that was free in the evaluated domain.
  [[nodiscard]] Wide price(int j) const { return prices_[j]; }
  [[nodiscard]] Wide reduced_cost(const Model& model, int j) const;

  // The least integer cost at or above bound + extra, kept within 0..cost_reach + 1.
  [[nodiscard]] Int least_cost(const Model& model, Wide extra = 0) const;
  // What a solution of at most this cost may spend above the bound; negative if there is none.
  [[nodiscard]] Wide allowance(Int cost) const { return Wide{cost} * (Wide{1} << shift_) - bound_; }

  // Narrows the evaluated domain to what the allowance, which must not be negative, can pay for.
  // Returns the number of columns narrowed.
  int fix(Domain& domain, Wide allowance) const;

  [[nodiscard]] Int work() const { return work_; }

 private:
  [[nodiscard]] bool is_safe(const Model& model) const;
  void add_up(const Domain& domain);
  void fill_block(const Domain& domain, int block);

  int shift_ = 0;
  Wide cost_weight_ = 0;
  Wide bound_ = 0;
  std::vector<Wide> multipliers_;
  std::vector<Wide> prices_;
  std::vector<int> order_;
  Int work_ = 0;
};

}  // namespace nfold::engine
