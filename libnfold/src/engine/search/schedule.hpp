// The order in which the techniques get their turns: a portfolio with doubling effort.
//
// No technique is known beforehand to suit a program, so all take turns. One search has its cutoff
// close to the bound, where the model is smallest. Another has it just below the best solution, so
// that a run cut short has a good one. Where the memory has no room for their models, the search
// goes on in the whole one.
#pragma once

#include "engine/search/cutoff_search.hpp"
#include "engine/search/specialists.hpp"

namespace nfold::engine {

// Its members throw if the team's incumbent is finished while they build a model.
class Schedule {
 public:
  // Solves the relaxation, and aims the heuristics at its bound.
  Schedule(Model model, Team& team);

  // The rest only while the incumbent is not finished.
  [[nodiscard]] const Model& model() const { return whole_->model(); }
  void run_round();

 private:
  [[nodiscard]] bool wants_optimum() const { return !team_.leader().options->first_solution; }
  [[nodiscard]] Int greatest_wanted() const;
  [[nodiscard]] std::optional<Int> cutoff_above_bound(Wide units) const;
  void join_long_run_if_due();
  [[nodiscard]] std::optional<base::ForestView> shared_forest(bool near_bound) const;
  [[nodiscard]] bool begin_near_bound();
  void find_between(Work effort);
  void advance_near_bound(Work effort);
  void retreat_if_overshot();
  void advance_near_cutoff(Work effort);

  Team& team_;
  Incumbent& incumbent_;
  std::unique_ptr<Subproblem> whole_;
  Specialists specialists_;
  Specialists near_bound_specialists_;  // They begin anew with each trial cutoff.
  std::optional<CutoffSearch> near_bound_;
  std::optional<CutoffSearch> near_cutoff_;
  Work effort_ = 0;
  Work most_effort_;
  bool has_joined_ = false;
  Wide step_ = 0;       // From the bound to the next trial cutoff.
  int open_turns_ = 0;  // Of the current trial.
  bool has_retreated_ = false;
};

}  // namespace nfold::engine
