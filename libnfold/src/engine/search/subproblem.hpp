// One model with its solved relaxation and its search tree, which can be worked on in turns.
//
// All that a subproblem proves is about solutions within the workers' cutoff, so that must never
// rise between turns. The exception is `find`, which proves nothing.
#pragma once

#include <memory>
#include <vector>

#include "base/ledger/messages.hpp"
#include "engine/find/walk.hpp"
#include "engine/search/explorer.hpp"
#include "engine/team.hpp"

namespace nfold::engine {

class Subproblem;
using Subproblems = std::vector<std::unique_ptr<Subproblem>>;

class Subproblem {
 public:
  // Presolves the model and solves its relaxation.
  // Returns null if that proves that no solution is within the cutoff. Throws if the incumbent is
  // finished first.
  [[nodiscard]] static std::unique_ptr<Subproblem> make(Model model, WarmStart start,
                                                        Worker& worker);

  // For the frame of a ledger's tree, which must stay as it is. Throws likewise.
  [[nodiscard]] static std::unique_ptr<Subproblem> take_up(Model model, Worker& worker);

  Subproblem(Model model, const WarmStart& start, Worker& worker);
  Subproblem(const Subproblem&) = delete;
  Subproblem& operator=(const Subproblem&) = delete;

  [[nodiscard]] const Model& model() const { return model_; }
  // Null if the simplex has failed on it.
  [[nodiscard]] const Relaxation* relaxation() const { return solved_ ? &root_ : nullptr; }
  // No solution within the cutoff has a lower value.
  [[nodiscard]] Int bound() const { return model_.value_of(least_cost_); }
  [[nodiscard]] bool is_done(const Worker& worker) const {
    return least_cost_ > worker.cutoff(model_);
  }

  [[nodiscard]] bool has_room_for_copies(double copies, const Worker& worker) const;
  // What the root's reduced costs leave within the cutoff, if anything.
  [[nodiscard]] std::optional<Domain> fixed_domain(Worker& worker) const;
  // Whether the root's reduced costs leave so few columns free that a new tree would be quicker.
  [[nodiscard]] bool should_restart(Worker& worker) const;
  // A new subproblem of those columns, or null if it has no solution within the cutoff.
  [[nodiscard]] std::unique_ptr<Subproblem> core(Worker& worker) const;
  // The sides of a disjunction that tightens the rows, if there is one.
  [[nodiscard]] std::optional<Subproblems> split(Worker& worker) const;

  // Runs the heuristics for a solution of at most this value. Returns whether they found one.
  bool find(Int value, Work effort, Team& team) const;
  // Spends about this effort on each thread: on paths at the root, on the heuristics, and on the
  // tree.
  void take_turn(Work effort, Team& team);

  // In a long run: the ledger's tree that takes the place of its own, or else 0.
  base::TreeId shared_tree = 0;
  // Takes note of how that stands.
  void follow(const base::TreeView& tree);

 private:
  [[nodiscard]] WarmStart warm_start() const;
  [[nodiscard]] std::optional<Subproblems> split_into_classes(Worker& worker) const;
  Findings find_alone(Int value, Work effort, Worker& worker) const;
  [[nodiscard]] Int bound_by_root_residues(Work effort, Worker& worker) const;
  void try_exact_path(Work effort, Team& team);
  [[nodiscard]] double finding_share() const;

  Model model_;
  RowMatrix matrix_;
  Domain domain_;
  Relaxation root_;
  bool solved_ = false;
  Int least_cost_ = 0;
  std::optional<double> log_solutions_;  // The walk's latest guess.
  bool tree_advances_ = false;
  std::int64_t shared_open_share_ = 0;  // At the last look.
  NodePool pool_;
  std::vector<std::unique_ptr<Explorer>> explorers_;
};

}  // namespace nfold::engine
