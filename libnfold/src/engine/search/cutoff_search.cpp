#include "engine/search/cutoff_search.hpp"

#include "base/ledger/shared_search.hpp"
#include "engine/model/stored.hpp"
#include "engine/search/shared_tree.hpp"

namespace nfold::engine {

CutoffSearch::CutoffSearch(const Subproblem& whole, Int cutoff, Team& team)
    : cutoff_(cutoff),
      beyond_cutoff_(whole.model().value_of(whole.model().cost_within(cutoff) + 1)),
      team_(&team),
      shared_(team.leader().incumbent->shared()) {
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
  if (shared_ != nullptr) plant();
  settle();
}

CutoffSearch::CutoffSearch(const base::ForestView& forest, Team& team)
    : cutoff_(forest.cutoff),
      beyond_cutoff_(forest.cutoff + 1),
      team_(&team),
      shared_(team.leader().incumbent->shared()) {
  team.set_cutoff(cutoff_);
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
  if (is_open() && part->should_restart(leader)) restart(part);
  if (is_open()) part->take_turn(effort, *team_);
}

void CutoffSearch::restart(std::unique_ptr<Subproblem>& part) {
  const base::TreeId old = part->shared_tree;
  part = part->core(team_->leader());
  if (shared_ == nullptr) return;
  const base::TreeId id = shared_->replant(
      old, part ? std::optional(tree_of(part->model(), part->bound())) : std::nullopt);
  if (id == 0) part.reset();  // Another rank was first.
  if (part) part->shared_tree = id;
}

void CutoffSearch::plant() {
  Incumbent& incumbent = *team_->leader().incumbent;
  if (parts_.empty()) return incumbent.raise_bound(beyond_cutoff_);
  base::Forest forest{beyond_cutoff_ - 1, incumbent.bound()};
  for (const auto& part : parts_) forest.trees.push_back(tree_of(part->model(), part->bound()));
  const std::vector<base::TreeId> ids = shared_->plant(forest);
  for (const int at : indices(size_of(ids))) parts_[at]->shared_tree = ids[at];
}

// Makes the parts those of the ledger's forest. Returns false if that has gone.
bool CutoffSearch::follow_ledger() {
  Worker& leader = team_->leader();
  const std::vector<base::ForestView> forests = shared_->survey();
  leader.incumbent->hear();
  Subproblems known = std::exchange(parts_, {});
  const auto forest = std::ranges::find(forests, beyond_cutoff_ - 1, &base::ForestView::cutoff);
  if (forest == forests.end()) return false;
  for (const base::TreeView& tree : forest->trees) {
    const auto own = std::ranges::find_if(
        known, [&](const auto& part) { return part && part->shared_tree == tree.id; });
    if (own != known.end()) {
      parts_.push_back(std::move(*own));
    } else if (const std::optional<std::string> frame = shared_->frame(tree.id)) {
      parts_.push_back(
          Subproblem::take_up(unpack_model(*frame, leader.incumbent->lifted_columns()), leader));
      parts_.back()->shared_tree = tree.id;
    } else {
      // It was replanted meanwhile, and no bound may leave it out.
      std::ranges::move(parts_, std::back_inserter(known));
      parts_ = std::move(known);
      return follow_ledger();
    }
    parts_.back()->follow(tree);
    if (parts_.back()->is_done(leader)) shared_->replant(tree.id, std::nullopt);
  }
  return true;
}

void CutoffSearch::settle() {
  if (shared_ != nullptr && !follow_ledger()) return;
  Worker& leader = team_->leader();
  std::erase_if(parts_, [&](const auto& part) { return !part || part->is_done(leader); });
  Int bound = beyond_cutoff_;
  for (const auto& part : parts_) bound = std::min(bound, part->bound());
  leader.incumbent->raise_bound(bound);
}

}  // namespace nfold::engine
