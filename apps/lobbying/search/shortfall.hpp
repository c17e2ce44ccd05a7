// What stands between an election and the lobby's aim: the gaps, how many of them must be closed,
// and the voters who can do it. Holds references to the election and the question.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "lobbying/search/kinds.hpp"

namespace nfold::lobbying {

class Shortfall {
 public:
  // The aim is to win `wins` of the goals. Throws Stopped at a limit.
  Shortfall(const ElectionData& election, const Question& question, std::span<const Tally> tallies,
            std::size_t wins, const Limits& limits);

  [[nodiscard]] const ElectionData& election() const { return election_; }
  // They ascend by `least_price`, which is exact unless voters differ in price. There are none if
  // enough issues pass already.
  [[nodiscard]] std::span<const Gap> gaps() const { return gaps_; }
  [[nodiscard]] std::size_t to_close() const { return to_close_; }
  [[nodiscard]] std::span<const Gap> cheapest_gaps() const { return gaps().first(to_close_); }
  [[nodiscard]] const Kinds& kinds() const { return *kinds_; }

  // No plan costs less, since each closes a gap as dear as the dearest of `cheapest_gaps`.
  [[nodiscard]] std::int64_t least_price() const {
    return to_close_ == 0 ? 0 : gaps_[to_close_ - 1].least_price;
  }

  // The same gaps and kinds, for an aim that is so many wins lower.
  [[nodiscard]] Shortfall lowered(std::size_t wins) const;

  // Without the gaps, other than `cheapest_gaps`, that no plan up to this price closes. The kinds
  // may merge further and get new numbers. Throws Stopped at a limit.
  [[nodiscard]] Shortfall affordable(std::int64_t price, const Limits& limits) const;

 private:
  const ElectionData& election_;
  const Question& question_;
  std::vector<Gap> gaps_;
  std::size_t to_close_;
  std::shared_ptr<const Kinds> kinds_;  // The points of a curve share them.
};

}  // namespace nfold::lobbying
