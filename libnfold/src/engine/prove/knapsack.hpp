// One knapsack, solved exactly by a table over its capacity: the paper's path through a single row.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/numbers.hpp"

namespace nfold::engine {

// The caller keeps the sum of the absolute profits below 2^31.
class Knapsack {
 public:
  struct Item {
    int weight = 0;  // Positive, and at most the capacity.
    std::int32_t profit = 0;
    bool packed = false;
    // What the best packing loses if this item must go the other way. Set by `price_reversals`.
    std::int32_t reversal = 0;
  };

  int capacity = 0;
  std::vector<Item> items;

  // Marks the items of a best packing, and returns its profit.
  std::int32_t pack();
  // Only after `pack`.
  void price_reversals();

  // The cells of the table that the last packing filled.
  [[nodiscard]] Int cells() const { return Int{size_of(gainful_)} * (capacity + 1); }

 private:
  // The best profit of the first so many gainful items, for each capacity.
  [[nodiscard]] std::int32_t* best_of_first(int count) {
    return &table_[std::size_t{1} * count * (capacity + 1)];
  }

  std::vector<int> gainful_;
  std::vector<std::int32_t> table_, later_, scratch_;
};

}  // namespace nfold::engine
