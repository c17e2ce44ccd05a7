#include "engine/search/schedule.hpp"

namespace nfold::engine {
namespace {

// Under a millisecond, so that an easy program waits for no technique that does not suit it.
constexpr Work kFirstEffort = 400'000;
// A few seconds. A tree reports its bound only between turns.
constexpr Work kMostEffort = Work{1} << 32;
constexpr int kLargeModel = 1 << 18;  // In entries. A copy then takes some 6 MB.

}  // namespace

Schedule::Schedule(Model model, Team& team)
    : team_(team),
      incumbent_(*team.leader().incumbent),
      specialists_(team.leader().techniques(), Specialists::Cutoff::incumbent),
      near_bound_specialists_(team.leader().techniques(), Specialists::Cutoff::trial) {
  incumbent_.raise_bound(model.infeasible ? kMagnitudeLimit : model.value_of(0));
  if (incumbent_.finished()) return;
  whole_ = Subproblem::make(std::move(model), {}, team.leader());
  incumbent_.raise_bound(whole_ ? whole_->bound() : kMagnitudeLimit);
  if (incumbent_.finished()) return;
  // Any turn must at least pay for reading the model.
  effort_ = kFirstEffort + 20 * Work{size_of(whole_->model().entries)};
  // On real input the bound is mostly the optimum, and this is all that it takes. A yes/no
  // question is content with any solution.
  whole_->find(wants_optimum() ? incumbent_.bound() : greatest_wanted(), effort_, team_);
}

void Schedule::run_round() {
  if (wants_optimum()) advance_near_bound(effort_);
  if (!incumbent_.finished()) find_between(effort_ / 4);
  if (!incumbent_.finished()) advance_near_cutoff(near_bound_ ? effort_ / 3 : effort_);
  team_.set_cutoff(kMagnitudeLimit);
  if (!incumbent_.finished()) specialists_.take_turn(*whole_, 2 * effort_, team_.leader());
  effort_ = std::min(2 * effort_, kMostEffort);
}

Int Schedule::greatest_wanted() const {
  return model().value_of(model().cost_within(incumbent_.cutoff()));
}

// A cutoff so many units of cost above the bound, if that is still below the greatest wanted.
std::optional<Int> Schedule::cutoff_above_bound(Wide units) const {
  const Wide cutoff = incumbent_.bound() + units * model().cost_unit;
  return cutoff < greatest_wanted() ? std::optional(static_cast<Int>(cutoff)) : std::nullopt;
}

// Across a wide gap, tries ever looser cutoffs until the heuristics meet one.
void Schedule::find_between(Work effort) {
  // They share one effort, so more of them would each get too little.
  constexpr int kMostCutoffs = 6;
  team_.set_cutoff(kMagnitudeLimit);
  const Wide gap = (Wide{greatest_wanted()} - incumbent_.bound()) / model().cost_unit;
  const int gap_bits = bit_length(std::max<Wide>(gap, 1));
  const int cutoffs = std::min(kMostCutoffs, (gap_bits + 1) / 2);
  for (const int number : indices(cutoffs)) {
    const std::optional<Int> cutoff = cutoff_above_bound(Wide{1} << (number * gap_bits / cutoffs));
    if (!cutoff || whole_->find(*cutoff, effort / cutoffs, team_)) return;
  }
}

// Each cutoff that is settled doubles the step to the next.
void Schedule::advance_near_bound(Work effort) {
  Worker& leader = team_.leader();
  for (const Work end = leader.work + effort; leader.may_work_until(end);) {
    if (!near_bound_) {
      const std::optional<Int> cutoff = cutoff_above_bound(step_);
      if (!cutoff || !whole_->has_room_for_copies(1, leader)) return;
      near_bound_.emplace(*whole_, *cutoff, team_);
      near_bound_specialists_ = Specialists(leader.techniques(), Specialists::Cutoff::trial);
    }
    const auto is_open = [&] {
      return !near_bound_->is_over() && near_bound_->cutoff() >= incumbent_.bound();
    };
    near_bound_->advance(effort);
    if (is_open()) near_bound_specialists_.take_turn(*whole_, effort, leader);
    if (is_open()) return;
    near_bound_.reset();
    step_ = 2 * step_ + 1;
  }
}

void Schedule::advance_near_cutoff(Work effort) {
  if (near_bound_ && near_bound_->cutoff() >= greatest_wanted()) {
    // The two have the same task now, and the first has done more of it.
    near_cutoff_ = std::exchange(near_bound_, std::nullopt);
  }
  // A second copy of a large model has to earn its memory by being much smaller.
  const auto is_worth_a_copy = [&] {
    return !near_bound_ || size_of(model().entries) < kLargeModel ||
           whole_->should_restart(team_.leader());
  };
  team_.set_cutoff(kMagnitudeLimit);
  if (!near_cutoff_ && whole_->has_room_for_copies(1, team_.leader()) && is_worth_a_copy()) {
    near_cutoff_.emplace(*whole_, incumbent_.cutoff(), team_);
  }
  if (near_cutoff_) return near_cutoff_->advance(effort);
  whole_->take_turn(effort, team_);
  incumbent_.raise_bound(whole_->bound());
}

}  // namespace nfold::engine
