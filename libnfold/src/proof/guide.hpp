// The linear relaxation of a core, by the engine's simplex. It only suggests multipliers and
// splits.
#pragma once

#include <optional>

#include "engine/relax/simplex.hpp"
#include "proof/core.hpp"

namespace nfold::proof {

// What the guides of one proof share.
class Steering {
 public:
  Steering(const Program& program, const Limits& limits)
      : options_{.limits = limits}, incumbent_(program, options_) {}

  [[nodiscard]] engine::Worker& worker() { return worker_; }

 private:
  Options options_;
  engine::Incumbent incumbent_;
  engine::Worker worker_{&incumbent_, &options_, base::Random(0)};
};

// A variable is at most `value`, or above it.
struct Split {
  int variable = 0;
  Int value = 0;
  double fraction = 0.5;  // How far the relaxation lies above `value`.
};

class Guide {
 public:
  using Basis = engine::Simplex::State;
  enum class Outcome { solved, seems_refuted, failed };

  // `start` holds the multipliers of a like relaxation, if there was one.
  Guide(const Node& node, std::span<const double> start, Steering& steering);
  Guide(const Guide&) = delete;
  Guide& operator=(const Guide&) = delete;

  // Whether some row is out of the blocks' reach. Nothing else may be called then.
  [[nodiscard]] bool is_out_of_reach() const { return model_.infeasible; }

  // The node must lie within the one that the guide was made for. A `thorough` solve goes on past
  // the cutoff, and perturbs the costs less.
  Outcome solve(const Node& node, bool thorough = false);
  // For each row, the objective included: those of the ray, if the relaxation seems infeasible.
  [[nodiscard]] std::vector<double> multipliers() const { return multipliers(has_ray_); }
  // Those of the basis even then.
  [[nodiscard]] std::vector<double> basis_multipliers() const { return multipliers(false); }
  // What to add to some multiple of `multipliers()`, given the exact prices that it leaves.
  [[nodiscard]] std::vector<double> correction(std::span<const Wide> prices) const;

  // These are about the last solve.
  [[nodiscard]] double gap() const;  // From the relaxation's value up to the cutoff.
  // The picks of each column of the core.
  [[nodiscard]] std::vector<double> point(const Node& node) const;
  [[nodiscard]] std::vector<Split> fractional_splits() const;
  // Halves the range of the column that sways the rows most, if any is free.
  [[nodiscard]] std::optional<Split> blind_split() const;
  // What a few steps of the simplex gain on one side of the split: 0 is below, and 1 above.
  [[nodiscard]] double try_side(const Split& split, int side, const Basis& basis);

  [[nodiscard]] const Basis& basis() const { return simplex_->state(); }
  void restore(const Basis& basis) { simplex_->restore(basis); }

 private:
  void build_model(const Node& node);
  // Returns false if a row is out of reach.
  [[nodiscard]] bool fit_domain(const Node& node);
  [[nodiscard]] double cost_limit() const;
  [[nodiscard]] std::vector<double> multipliers(bool of_ray) const;

  engine::Worker& worker_;
  std::shared_ptr<const Core> core_;
  engine::Model model_;
  std::vector<int> core_columns_;   // For each of the model's.
  std::vector<int> model_columns_;  // For each of the core's; -1 if the model lacks it.
  std::vector<Wide> shifts_;        // For each row: its sum in the core, less that in the model.
  std::optional<engine::RowMatrix> matrix_;
  std::optional<engine::Simplex> simplex_;
  std::optional<engine::Domain> whole_, domain_, trial_;
  std::vector<Ends> rows_;
  Wide cutoff_ = 0;  // In the model's costs.
  bool has_ray_ = false;
};

}  // namespace nfold::proof
