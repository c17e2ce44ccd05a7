#include "base/ledger/shared_search.hpp"

#include <thread>
#include <utility>

#include "base/core/limit_check.hpp"

namespace nfold::base {
namespace {

// While parts are scarce, slices are so many times shorter, and soon make enough for all ranks.
constexpr int kScarceHurry = 16;

}  // namespace

Standing SharedSearch::hear(std::int64_t cutoff) {
  heard_ = link_.rings();
  return ask<Standing>(kHear, cutoff);
}

SharedSearch::Turn SharedSearch::take_turn(TreeId id, const Work& work) {
  auto loan = ask<std::optional<Loan>>(kBorrow, id);
  if (!loan) return Turn::tree_gone;
  if (loan->parts.empty()) return Turn::all_lent;
  try {
    work(*loan, loan->is_scarce ? link_.slice() / kScarceHurry : link_.slice());
  } catch (...) {
    post(kGiveBack, id, loan->id, std::optional<Parts>());
    throw;
  }
  post(kGiveBack, id, loan->id, std::optional(std::move(loan->parts)));
  return Turn::worked;
}

std::chrono::nanoseconds SharedSearch::wait() const {
  const std::chrono::nanoseconds pause = link_.slice() / kScarceHurry;
  std::this_thread::sleep_for(pause);
  return pause;
}

TreeId SharedSearch::only_tree(Parts first) {
  plant({.trees = {{.parts = std::move(first)}}});
  const std::vector<ForestView> forests = survey();
  return forests.empty() ? 0 : forests.back().trees.at(0).id;
}

void SharedSearch::finish_only_tree(Parts first, const Limits& limits, const Work& work,
                                    const std::function<void()>& take_news) {
  const TreeId id = only_tree(std::move(first));
  try {
    for (Turn turn = Turn::worked; turn != Turn::tree_gone; turn = take_turn(id, work)) {
      if (turn == Turn::all_lent) wait();
      heed(limits);
    }
  } catch (const Stopped&) {
    take_news();
    throw;
  }
  take_news();
}

}  // namespace nfold::base
