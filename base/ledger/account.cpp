#include "base/ledger/account.hpp"

#include <algorithm>
#include <utility>

namespace nfold::base {

std::vector<ForestView> Account::survey() const {
  std::vector<ForestView> views;
  for (const LiveForest& forest : forests_) {
    ForestView& view = views.emplace_back(ForestView{forest.cutoff, forest.first_bound});
    for (const LiveTree& live : forest.trees) {
      view.trees.push_back({live.id, live.parts.bound(), live.parts.open_share()});
    }
  }
  return views;
}

std::vector<Forest> Account::forests() const {
  std::vector<Forest> copies;
  for (const LiveForest& forest : forests_) {
    Forest& copy = copies.emplace_back(Forest{forest.cutoff, forest.first_bound});
    for (const LiveTree& live : forest.trees) copy.trees.push_back({live.frame, live.parts.all()});
  }
  return copies;
}

Account::LiveTree* Account::tree(TreeId id) {
  for (LiveForest& forest : forests_) {
    const auto found = std::ranges::find(forest.trees, id, &LiveTree::id);
    if (found != forest.trees.end()) return &*found;
  }
  return nullptr;
}

void Account::tell(Standing news) {
  if (news.best && news.best->value <= standing_.cutoff) {
    standing_.cutoff = news.best->value - 1;
    standing_.best = std::move(news.best);
    has_news_ = true;
  }
  standing_.cutoff = std::min(standing_.cutoff, news.cutoff);
  if (news.bound > standing_.bound) {
    standing_.bound = news.bound;
    has_news_ = true;
  }
}

// Of two ranks that plant at once, the first wins.
std::vector<TreeId> Account::plant(Forest forest, TreeId& last_id) {
  const auto is_rival = [&](const LiveForest& other) {
    return covers_all(other.cutoff) == covers_all(forest.cutoff);
  };
  if (std::ranges::any_of(forests_, is_rival)) return {};
  LiveForest planted{forest.cutoff, forest.first_bound};
  std::vector<TreeId> ids;
  for (Tree& own : forest.trees) {
    ids.push_back(++last_id);
    planted.trees.push_back({last_id, std::move(own.frame), OpenParts(std::move(own.parts))});
  }
  forests_.insert(covers_all(forest.cutoff) ? forests_.end() : forests_.begin(),
                  std::move(planted));
  return ids;
}

TreeId Account::replant(TreeId id, std::optional<Tree> other, TreeId& last_id) {
  LiveTree* const old = tree(id);
  if (old == nullptr) return 0;
  Tree next = std::move(other).value_or(Tree{});
  *old = {++last_id, std::move(next.frame), OpenParts(std::move(next.parts))};
  return last_id;
}

void Account::take_back_all_of(int rank) {
  for (LiveForest& forest : forests_) {
    for (LiveTree& live : forest.trees) live.parts.take_back_all_of(rank);
  }
}

bool Account::settle() {
  // The two have the same task now, and the first has done more of it.
  if (forests_.size() == 2 && covers_all(forests_[0].cutoff)) forests_.pop_back();
  for (LiveForest& forest : forests_) {
    const std::int64_t cutoff = std::min(forest.cutoff, standing_.cutoff);
    std::erase_if(forest.trees, [&](const LiveTree& live) { return live.parts.bound() > cutoff; });
    std::int64_t bound = cutoff + 1;
    for (const LiveTree& live : forest.trees) bound = std::min(bound, live.parts.bound());
    standing_.bound = std::max(standing_.bound, bound);
  }
  const auto is_done = [&](const LiveForest& forest) {
    return standing_.bound > std::min(forest.cutoff, standing_.cutoff);
  };
  if (std::erase_if(forests_, is_done) > 0) has_news_ = true;
  return std::exchange(has_news_, false);
}

}  // namespace nfold::base
