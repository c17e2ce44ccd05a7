// The 0/1 knapsack by lists of undominated sums (Nemhauser and Ullmann, 1969), from both ends
// (Horowitz and Sahni, 1974). This is the paper's path through one row, kept sparse.
//
// One list takes the items from the heaviest down, and the other from the lightest up. Heavy items
// give few sums that fit, and light ones give sums that coincide. A sum is dropped when even the
// linear relaxation of all other items cannot bring it to the target.
#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "engine/worker.hpp"

namespace nfold::engine {

class ParetoLists {
 public:
  struct Sum {
    Int weight = 0;
    Int profit = 0;
  };

  // The items are positive, by falling weight, and add up to less than 2^63 in weight and in
  // profit. They must outlive the lists.
  ParetoLists(std::span<const Sum> items, Int capacity, Int target);

  // Only packings of at least this profit are wanted from now on.
  void raise_target(Int target) { target_ = std::max(target_, target); }

  [[nodiscard]] bool is_complete() const {
    return rest_.size() == 0 || lists_[0].empty() || lists_[1].empty();
  }
  // What the next `extend` may allocate.
  [[nodiscard]] Int next_bytes() const;
  // Adds one item to the shorter list.
  void extend(Worker& worker);

  // Once complete: marks the items of a best packing, or returns false if it misses the target.
  // Lists keep no history, so it solves each half again for its share. Throws if the incumbent is
  // finished.
  bool mark_best(std::span<char> is_packed, Worker& worker) &&;

 private:
  [[nodiscard]] int shorter_side() const;
  void list_others(int side);
  [[nodiscard]] std::optional<std::array<Sum, 2>> best_pair() const;

  std::span<const Sum> items_;
  Int capacity_;
  Int target_;
  Indices rest_;                           // The items in neither list.
  std::array<std::vector<Sum>, 2> lists_;  // Both weight and profit rise along each.
  std::vector<Sum> merged_;
  std::vector<int> by_efficiency_;
  std::vector<Sum> greedy_;  // The running totals of the items outside one list, in that order.
};

}  // namespace nfold::engine
