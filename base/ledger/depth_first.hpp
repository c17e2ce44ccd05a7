// How a depth-first search works on borrowed parts: one after the other, until the slice is over.
#pragma once

#include "base/ledger/shared_search.hpp"

namespace nfold::base {

class Slice {
 public:
  Slice(std::chrono::nanoseconds length, Parts& open)
      : end_(std::chrono::steady_clock::now() + length), open_(open) {}

  // From then on a search only leaves its untried branches.
  [[nodiscard]] bool is_over() const { return std::chrono::steady_clock::now() >= end_; }

  // The deepest go first, so that all ranks together keep about the order of a single search.
  void leave(const Restrictions& branch) {
    const int depth = static_cast<int>(branch.size());
    const std::int64_t order = -(std::int64_t{depth} << 32) + std::ssize(open_);
    open_.push_back({.order = order, .depth = depth, .restrictions = pack(branch)});
  }

 private:
  std::chrono::steady_clock::time_point end_;
  Parts& open_;
};

// `explore` must make some headway even in a slice that is over.
[[nodiscard]] inline SharedSearch::Work depth_first(
    std::function<void(const Restrictions& branch, Slice& slice)> explore) {
  return [explore = std::move(explore)](Loan& loan, std::chrono::nanoseconds length) {
    Parts open;
    Slice slice(length, open);
    for (Part& part : loan.parts) {
      if (&part != loan.parts.data() && slice.is_over()) {
        open.push_back(std::move(part));
      } else {
        explore(unpack<Restrictions>(part.restrictions), slice);
      }
    }
    loan.parts = std::move(open);
  };
}

}  // namespace nfold::base
