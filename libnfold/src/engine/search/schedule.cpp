#include "engine/search/schedule.hpp"

#include "base/ledger/shared_search.hpp"

namespace nfold::engine {
namespace {

// Under a millisecond, so that an easy program waits for no technique that does not suit it.
constexpr Work kFirstEffort = 400'000;
// A few seconds. A tree reports its bound only between turns.
constexpr Work kMostEffort = Work{1} << 32;
constexpr int kLargeModel = 1 << 18;  // In entries. A copy then takes some 6 MB.

// Tests shorten a long run's slices, and the turns with them, so that tiny programs need the tree.
Work most_effort(const Options& options) {
  if (options.long_run == nullptr) return kMostEffort;
  return std::min(kMostEffort, options.long_run->slice().count() * 100);
}

}  // namespace

Schedule::Schedule(Model model, Team& team)
    : team_(team),
      incumbent_(*team.leader().incumbent),
      specialists_(team.leader().techniques(), Specialists::Cutoff::incumbent),
      near_bound_specialists_(team.leader().techniques(), Specialists::Cutoff::trial),
      most_effort_(most_effort(*team.leader().options)) {
  incumbent_.raise_bound(model.infeasible ? kMagnitudeLimit : model.value_of(0));
  if (incumbent_.finished()) return;
  whole_ = Subproblem::make(std::move(model), {}, team.leader());
  incumbent_.raise_bound(whole_ ? whole_->bound() : kMagnitudeLimit);
  if (incumbent_.finished()) return;
  // Any turn must at least pay for reading the model.
  effort_ = std::min(kFirstEffort + 20 * Work{size_of(whole_->model().entries)}, most_effort_);
  // On real input the bound is mostly the optimum, and this is all that it takes. A yes/no
  // question is content with any solution.
  whole_->find(wants_optimum() ? incumbent_.bound() : greatest_wanted(), effort_, team_);
}

void Schedule::run_round() {
  join_long_run_if_due();
  if (wants_optimum() && !incumbent_.finished()) advance_near_bound(effort_);
  if (!incumbent_.finished()) find_between(effort_ / 4);
  if (!incumbent_.finished()) advance_near_cutoff(near_bound_ ? effort_ / 3 : effort_);
  team_.set_cutoff(kMagnitudeLimit);
  if (!incumbent_.finished()) specialists_.take_turn(*whole_, 2 * effort_, team_.leader());
  effort_ = std::min(2 * effort_, most_effort_);
}

// A domain may solve millions of quick programs, and the ledger hears only of those that last.
// Until then all ranks and runs do the same, and so go on to the same next program.
void Schedule::join_long_run_if_due() {
  const base::Link* const link = team_.leader().options->long_run;
  if (link == nullptr || has_joined_ || effort_ < link->slice().count() / 8) {
    return;
  }
  has_joined_ = true;
  incumbent_.join_long_run();
  team_.reseed(link->salt());
  near_bound_.reset();
  near_cutoff_.reset();
}

std::optional<base::ForestView> Schedule::shared_forest(bool near_bound) const {
  if (incumbent_.shared() == nullptr) return std::nullopt;
  std::vector<base::ForestView> forests = incumbent_.shared()->survey();
  incumbent_.hear();
  for (base::ForestView& forest : forests) {
    if ((forest.cutoff < greatest_wanted()) == near_bound) return std::move(forest);
  }
  return std::nullopt;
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

bool Schedule::begin_near_bound() {
  Worker& leader = team_.leader();
  if (!whole_->has_room_for_copies(1, leader)) return false;
  if (const std::optional<base::ForestView> forest = shared_forest(true)) {
    step_ = std::max<Wide>(0, Wide{forest->cutoff} - forest->first_bound) / model().cost_unit;
    near_bound_.emplace(*forest, team_);
  } else if (const std::optional<Int> cutoff = cutoff_above_bound(step_)) {
    near_bound_.emplace(*whole_, *cutoff, team_);
  }
  near_bound_specialists_ = Specialists(leader.techniques(), Specialists::Cutoff::trial);
  return near_bound_.has_value();
}

// Each cutoff that is settled doubles the step to the next.
void Schedule::advance_near_bound(Work effort) {
  Worker& leader = team_.leader();
  for (const Work end = leader.work + effort; leader.may_work_until(end);) {
    if (!near_bound_ && !begin_near_bound()) return;
    const auto is_open = [&] {
      return !near_bound_->is_over() && near_bound_->cutoff() >= incumbent_.bound();
    };
    near_bound_->advance(effort);
    if (is_open()) near_bound_specialists_.take_turn(*whole_, effort, leader);
    if (is_open()) return retreat_if_overshot();
    near_bound_.reset();
    open_turns_ = 0;
    step_ = 2 * step_ + 1;
  }
}

// The decomposition proves far more than the relaxation, so the first cutoffs fall at once and the
// step outgrows the true gap. The first wide trial that lasts is then given up, while that is
// cheap.
void Schedule::retreat_if_overshot() {
  constexpr int kPatience = 3;
  constexpr Wide kWideStep = 15;
  constexpr Work kMostLost = Work{1} << 26;
  if (team_.leader().statistics.decompositions == 0) return;
  if (++open_turns_ < kPatience || step_ < kWideStep || effort_ > kMostLost) return;
  if (incumbent_.shared() != nullptr || std::exchange(has_retreated_, true)) return;
  near_bound_.reset();
  step_ = 0;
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
  if (near_cutoff_ && near_cutoff_->is_over()) near_cutoff_.reset();
  if (!near_cutoff_ && whole_->has_room_for_copies(1, team_.leader()) && is_worth_a_copy()) {
    const std::optional<base::ForestView> forest = shared_forest(false);
    forest ? near_cutoff_.emplace(*forest, team_)
           : near_cutoff_.emplace(*whole_, incumbent_.cutoff(), team_);
  }
  if (near_cutoff_) return near_cutoff_->advance(effort);
  whole_->take_turn(effort, team_);
  incumbent_.raise_bound(whole_->bound());
}

}  // namespace nfold::engine
