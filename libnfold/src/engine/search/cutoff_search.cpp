#include "engine/search/cutoff_search.hpp"

namespace nfold::engine {

CutoffSearch::CutoffSearch(const Subproblem& whole, Int cutoff, Team& team)
    : cutoff_(cutoff),
      beyond_cutoff_(whole.model().value_of(whole.model().cost_within(cutoff) + 1)),
      team_(&team) {
  team.set_cutoff(cutoff);
  std::unique_ptr<Subproblem> core = whole.core(team.leader());
  if (core) {
    std::optional<Subproblems> classes = core->split(team.leader());
    if (classes) {
      parts_ = std::move(*classes);
    } else {
      parts_.push_back(std::move(core));
    }
  }
  settle();
}

void CutoffSearch::advance(Work effort) {
  team_->set_cutoff(cutoff_);
  for (std::unique_ptr<Subproblem>& part : parts_) advance_part(part, effort / size_of(parts_));
  settle();
}

void CutoffSearch::advance_part(std::unique_ptr<Subproblem>& part, Work effort) {
  Worker& leader = team_->leader();
  const auto is_open = [&] {
    return part && !part->is_done(leader) && !leader.incumbent->finished();
  };
  if (is_open() && part->should_restart(leader)) part = part->core(leader);
  if (is_open()) part->take_turn(effort, *team_);
}

void CutoffSearch::settle() {
  Worker& leader = team_->leader();
  std::erase_if(parts_, [&](const auto& part) { return !part || part->is_done(leader); });
  Int bound = beyond_cutoff_;
  for (const auto& part : parts_) bound = std::min(bound, part->bound());
  leader.incumbent->raise_bound(bound);
}

}  // namespace nfold::engine
