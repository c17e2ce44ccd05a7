#include "engine/search/campaign.hpp"

namespace nfold::engine {

Campaign::Campaign(const Subproblem& whole, Int aim, Team& team)
    : aim_(aim),
      beyond_aim_(whole.model().value_of(whole.model().cost_within(aim) + 1)),
      team_(&team) {
  team.aim_at(aim);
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

void Campaign::advance(Work effort) {
  team_->aim_at(aim_);
  for (std::unique_ptr<Subproblem>& part : parts_) advance_part(part, effort / size_of(parts_));
  settle();
}

void Campaign::advance_part(std::unique_ptr<Subproblem>& part, Work effort) {
  Worker& leader = team_->leader();
  const auto is_open = [&] {
    return part && !part->is_done(leader) && !leader.incumbent->finished();
  };
  if (is_open() && part->should_restart(leader)) part = part->core(leader);
  if (is_open()) part->take_turn(effort, *team_);
}

void Campaign::settle() {
  Worker& leader = team_->leader();
  std::erase_if(parts_, [&](const auto& part) { return !part || part->is_done(leader); });
  Int bound = beyond_aim_;
  for (const auto& part : parts_) bound = std::min(bound, part->bound());
  leader.incumbent->raise_bound(bound);
}

}  // namespace nfold::engine
