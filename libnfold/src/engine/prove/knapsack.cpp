#include "engine/prove/knapsack.hpp"

#include "engine/kernels.hpp"

namespace nfold::engine {

std::int32_t Knapsack::pack() {
  gainful_.clear();
  for (const int at : indices(size_of(items))) {
    items[at].packed = false;
    if (items[at].profit > 0) gainful_.push_back(at);
  }
  const int count = size_of(gainful_);
  table_.resize(std::max(table_.size(), std::size_t{1} * (count + 1) * (capacity + 1)));
  std::fill_n(best_of_first(0), capacity + 1, 0);
  for (const int i : indices(count)) {
    const Item& item = items[gainful_[i]];
    kernels::add_item(best_of_first(i + 1), best_of_first(i), item.weight, item.profit,
                      capacity + 1);
  }
  for (int i = count, room = capacity; i > 0; --i) {
    if (best_of_first(i)[room] == best_of_first(i - 1)[room]) continue;
    Item& item = items[gainful_[i - 1]];
    item.packed = true;
    room -= item.weight;
  }
  return best_of_first(count)[capacity];
}

void Knapsack::price_reversals() {
  const std::int32_t* of_all = best_of_first(size_of(gainful_));
  const std::int32_t best = of_all[capacity];
  for (Item& item : items) {
    if (item.profit <= 0) item.reversal = best - item.profit - of_all[capacity - item.weight];
  }
  later_.assign(capacity + 1, 0);
  scratch_.resize(capacity + 1);
  for (int i = size_of(gainful_) - 1; i >= 0; --i) {
    Item& item = items[gainful_[i]];
    const int room = item.packed ? capacity : capacity - item.weight;
    item.reversal = best - (item.packed ? 0 : item.profit) -
                    kernels::best_split(best_of_first(i), later_.data(), room + 1);
    kernels::add_item(scratch_.data(), later_.data(), item.weight, item.profit, capacity + 1);
    later_.swap(scratch_);
  }
}

}  // namespace nfold::engine
