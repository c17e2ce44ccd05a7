// The prover's one inference: a safe dual bound on any form (Neumaier and Shcherbina, 2004), taken
// in integers and rounded as by Chvátal.
//
// For any integer multipliers y of the rows, and any weight w,
//
//     w · form = Σ y_k · row_k + Σ price_j · x_j.
//
// The rows' ends bound the first sum, and each block's cheapest filling bounds the second. So the
// columns' ends absorb whatever rounding y from floating point has left over: a poor y gives a poor
// bound, never a false one. With no form, a positive bound is a contradiction.
#pragma once

#include <optional>
#include <span>

#include "proof/multipliers.hpp"
#include "proof/steps.hpp"

namespace nfold::proof {

// All members may throw Overflow.
class Deriver {
 public:
  explicit Deriver(Steps& steps) : steps_(steps) {}

  [[nodiscard]] Steps& steps() { return steps_; }

  // What weight · form is at least. It writes nothing.
  [[nodiscard]] Wide evaluate(const Node& node, const Multipliers& multipliers,
                              const Form& form = {}, Int weight = 0);
  // After `evaluate`: what a pick of the column adds to the bound, in exchange within its block.
  [[nodiscard]] Wide price(int j) const { return prices_[j]; }
  [[nodiscard]] std::span<const Wide> prices() const { return prices_; }

  // Proves a low end of the form if the weight is positive, and else a high end.
  End derive(const Node& node, const Multipliers& multipliers, const Form& form, Int weight);

  // A contradiction, if these multipliers give one. If not, they are left evaluated.
  [[nodiscard]] std::optional<Fact> refute(const Node& node, const Multipliers& multipliers);
  // A contradiction, if one row alone gives one.
  [[nodiscard]] std::optional<Fact> refute_by_one_row(const Node& node);
  // A contradiction, if a row's low end lies above its high end.
  [[nodiscard]] std::optional<Fact> refute_crossed_ends(const Node& node);

 private:
  [[nodiscard]] Wide marginal_price(const Node& node, const Core::Block& block);
  [[nodiscard]] std::span<const Multiple> multiples(const Node& node,
                                                    const Multipliers& multipliers);

  Steps& steps_;
  std::vector<Wide> prices_;
  std::vector<Wide> block_prices_;
  std::vector<int> order_;
  std::vector<Multiple> multiples_;
};

}  // namespace nfold::proof
