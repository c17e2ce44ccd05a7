// Lagrangian relaxation of the block constraints (Fisher, Jaikumar and Van Wassenhove, 1986), for
// programs of assignment type, in which no column has entries in two rows.
//
// With a multiplier on each block's count, the program falls apart into one knapsack a row. The
// multipliers' total less the knapsacks' profits is a lower bound. It counts whole columns only, so
// it is far above the linear relaxation's where the rows are tight.
//
// Subgradient steps choose the multipliers in floating point; the bound is evaluated in integers.
#pragma once

#include <optional>
#include <vector>

#include "engine/model/branch.hpp"
#include "engine/model/domain.hpp"
#include "engine/prove/knapsack.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

class Decomposition {
 public:
  // Nothing is returned unless the model is of assignment type, with small costs.
  [[nodiscard]] static std::optional<Decomposition> of(const Model& model,
                                                       std::span<const double> row_multipliers);

  // Improves the multipliers, and narrows the domain by what they prove. Returns a cost that no
  // solution in it beats. If that is beyond the cutoff, the domain is of no further use.
  Int narrow(Domain& domain, Worker& worker);

  // The multipliers of the last call. Those of a parent node are a good start for its children.
  std::vector<double> multipliers;

  // After `narrow`: a branch on a heavy column that the recent packings did not agree on.
  [[nodiscard]] std::optional<Branch> most_disputed(const Domain& domain) const;

 private:
  // A row as a knapsack. A column that makes room starts as picked, and its item stands for
  // leaving it out.
  struct Row {
    Knapsack knapsack;
    std::vector<int> columns;  // Of each item.
  };

  enum class Setup { ready, too_large, refuted };

  [[nodiscard]] Int weight_of(int j) const;
  [[nodiscard]] Int gain_of(int j) const;
  Setup set_up(const Domain& domain);
  Int evaluate(const Domain& domain, Worker& worker);
  Int climb(const Domain& domain, Worker& worker);
  void offer(const Domain& domain, Worker& worker) const;
  [[nodiscard]] bool fix(Domain& domain, Int allowance, Worker& worker);

  const Model* model_ = nullptr;
  int shift_ = 0;
  Int most_multiplier_ = 0;
  bool is_warm_ = false;
  std::vector<Row> rows_;
  std::vector<int> open_blocks_, free_columns_, rowless_columns_;
  std::vector<Int> fixed_multipliers_;
  std::vector<Int> picks_, reversals_;  // Of each column, above its lower bound.
  std::vector<double> mean_picks_;
  std::vector<Int> shortfalls_;  // Of each block's picks.
};

}  // namespace nfold::engine
