// A dual simplex with generalized upper bounds (Dantzig and Van Slyke, 1967), steepest-edge pricing
// and a bound-flipping ratio test. It only steers: nothing here is a proof.
//
// Each block has a key column, which takes whatever picks the others leave. The working basis then
// has one variable for each active row: a column (less its key), or the row's own sum. A block with
// a column in the working basis is "mixed". Every variable has two finite bounds, so any basis is
// dual feasible once the other variables stand at the right ends, and there is no first phase.
//
// Variables are numbered: the columns, the row sums, then one placeholder for each row. A
// placeholder is fixed at 0 and priced so that the start has given multipliers.
//
// Each variable has an exact integer anchor. Only a basic variable's offset from its anchor is a
// floating-point number, so large counts cost no precision.
#pragma once

#include <span>
#include <vector>

#include "engine/model/domain.hpp"
#include "engine/relax/basis_inverse.hpp"
#include "engine/relax/row_matrix.hpp"
#include "engine/relax/warm_start.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

class Simplex {
 public:
  enum class Outcome { optimal, infeasible, cut_off, unfinished };

  // A column of a mixed block, at whole + fraction picks. The fraction is in [-0.5, 0.5].
  struct Level {
    int column;
    Wide whole;
    double fraction;
  };

  // All that a later solve continues from. A copy is a warm start.
  struct State {
    std::vector<Wide> anchors;
    std::vector<double> reduced;     // A row sum's is the row's multiplier.
    std::vector<std::int8_t> sides;  // 1 at the lower bound, -1 at the upper, 0 basic or fixed.
    std::vector<char> is_basic;      // In the working basis, or the sum of an inactive row.
    std::vector<int> keys;
    std::vector<int> basics_in_block;
    std::vector<Wide> excess;  // Of the anchored columns over the anchored sum, for each row.
    Wide anchored_cost = 0;

    std::vector<int> active_rows;
    std::vector<int> basics;
    std::vector<double> offsets;
    BasisInverse inverse;
    int updates = 0;
    // Costs are perturbed by up to this much. Ties are the rule in these programs, and would stall.
    double noise = 0;
  };

  // The model and the matrix must outlive the simplex.
  Simplex(const Model& model, const RowMatrix& matrix, const WarmStart& start);

  // Gives up with `cut_off` once the objective seems to exceed `cost_limit`.
  Outcome solve(const Domain& domain, double cost_limit, int most_iterations, Worker& worker);

  // So many iterations mean that a solve is cycling.
  [[nodiscard]] int patience() const { return 1000 + 200 * std::min(rows_, columns_); }

  // Shrinks the perturbation for the next solve. Returns false if it is negligible already.
  bool reduce_noise();

  [[nodiscard]] const State& state() const { return state_; }
  [[nodiscard]] WarmStart warm_start() const;
  void restore(const State& state) { state_ = state; }

  // The cost of the current point, less `base`.
  [[nodiscard]] double cost_above(Wide base) const;
  [[nodiscard]] std::vector<Level> levels() const;
  // The columns of the working basis, and as many rows that they hold at a bound.
  [[nodiscard]] std::vector<int> basic_columns() const;
  [[nodiscard]] std::vector<int> tight_rows() const;
  [[nodiscard]] int key_of(int j) const { return state_.keys[model_->block_of[j]]; }

  // The row multipliers that give each basic column the reduced cost 0 under the true costs.
  [[nodiscard]] std::vector<double> multipliers() const;
  // After `infeasible`: the multipliers that seem to prove it, and the variable that they are
  // about.
  [[nodiscard]] const std::vector<double>& ray() const { return direction_; }
  [[nodiscard]] int ray_variable() const { return state_.basics[leaving_.position]; }
  // The multipliers under which the variable in each position of the basis is worth `worth`.
  [[nodiscard]] std::vector<double> multipliers_for(std::span<const double> worth) const;
  // The offsets of the basic variables that would cancel such an excess in the rows.
  [[nodiscard]] std::vector<double> offsets_for(std::span<const Wide> excess) const;

 private:
  struct Leaving {
    int position = -1;
    int sign = 0;  // 1 if above its upper bound, -1 if below its lower.
    double violation = 0;
  };
  // Where a variable's reduced cost, relative to `key`, changes sign along the dual step.
  struct Breakpoint {
    double step;
    int variable;
    int key;
  };

  [[nodiscard]] bool is_column(int variable) const { return variable < columns_; }
  [[nodiscard]] Range bounds(int variable) const;
  [[nodiscard]] double basic_cost(int variable, double noise) const;

  // simplex_point.cpp: the anchors
  void move_column(int j, Wide amount);
  void move_to(int variable, Wide value);
  void place(int variable, int side);
  void fit_to_domain();
  void refill(int block);
  void compute_offsets();
  bool reanchor();

  // simplex_basis.cpp: the working basis
  void start_from(std::span<const double> multipliers);
  void enter_tied_columns();
  void load_column(int variable, std::vector<double>& column);
  void refactor();
  bool activate_violated_rows();
  void deactivate_loose_rows();
  void sum_block_rows(int block, std::vector<double>& sum) const;
  int swap_key(int block);
  bool pivot(const Breakpoint& entering);

  // simplex_step.cpp: one dual step
  bool choose_leaving();
  void compute_direction();
  [[nodiscard]] double rate_against(int variable, int key) const;
  void collect_block(int block, double horizon);
  void collect_breakpoints(double horizon);
  bool pass(const Breakpoint& point, double& slope, double horizon);
  std::optional<Breakpoint> ratio_test();

  const Model* model_;
  const RowMatrix* matrix_;
  int columns_;
  int rows_;
  std::vector<double> start_multipliers_;
  State state_;

  // Scratch of the current solve.
  const Domain* domain_ = nullptr;
  Work work_ = 0;
  std::vector<int> open_blocks_;
  Leaving leaving_;
  double excess_norm_ = 0;
  double least_rate_ = 0;
  double last_step_ = 0;
  std::vector<double> direction_;  // Of the multipliers.
  std::vector<double> rates_;      // At which each reduced cost falls along it.
  std::vector<Breakpoint> breakpoints_;
  std::vector<double> by_row_, column_, solved_;
  std::vector<int> order_;
};

}  // namespace nfold::engine
