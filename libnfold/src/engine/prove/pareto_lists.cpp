#include "engine/prove/pareto_lists.hpp"

#include <numeric>

namespace nfold::engine {

ParetoLists::ParetoLists(std::span<const Sum> items, Int capacity, Int target)
    : items_(items),
      capacity_(capacity),
      target_(target),
      rest_{0, size_of(items)},
      lists_{std::vector<Sum>(1), std::vector<Sum>(1)},
      by_efficiency_(items.size()) {
  std::iota(by_efficiency_.begin(), by_efficiency_.end(), 0);
  std::ranges::stable_sort(by_efficiency_, [&](int left, int right) {
    return Wide{items[left].profit} * items[right].weight >
           Wide{items[right].profit} * items[left].weight;
  });
}

// While both lists are short they share the items evenly, so that `mark_best` halves its task.
int ParetoLists::shorter_side() const {
  constexpr std::size_t kShort = 1024;
  const auto burden = [&](int side, int items) {
    return std::pair(std::max(lists_[side].size(), kShort), items);
  };
  return burden(1, size_of(items_) - rest_.last) < burden(0, rest_.first) ? 1 : 0;
}

Int ParetoLists::next_bytes() const {
  const std::size_t most = 2 * lists_[shorter_side()].size();
  return most <= merged_.capacity() ? 0 : static_cast<Int>(most * sizeof(Sum));
}

void ParetoLists::list_others(int side) {
  greedy_.assign(1, {});
  for (const int at : by_efficiency_) {
    if (side == 0 ? at < rest_.first : at >= rest_.last) continue;
    const Sum total = greedy_.back();
    greedy_.push_back({total.weight + items_[at].weight, total.profit + items_[at].profit});
    if (greedy_.back().weight > capacity_) break;
  }
}

void ParetoLists::extend(Worker& worker) {
  const int side = shorter_side();
  const Sum item = items_[side == 0 ? rest_.first++ : --rest_.last];
  list_others(side);
  std::vector<Sum>& list = lists_[side];
  merged_.clear();
  merged_.reserve(2 * list.size());
  int whole = size_of(greedy_) - 1;  // How many of the others fit beside the current sum.
  Int best_profit = -1;
  Int target = target_;
  const auto keep = [&](Sum sum) {
    if (sum.profit <= best_profit) return;
    best_profit = sum.profit;
    const Int room = capacity_ - sum.weight;
    while (greedy_[whole].weight > room) --whole;
    const Int profit = sum.profit + greedy_[whole].profit;
    if (profit < target) {
      if (whole + 1 == size_of(greedy_)) return;
      const Sum next{greedy_[whole + 1].weight - greedy_[whole].weight,
                     greedy_[whole + 1].profit - greedy_[whole].profit};
      if (Wide{room - greedy_[whole].weight} * next.profit < Wide{target - profit} * next.weight) {
        return;
      }
    }
    // That much can be packed, and the sums on the way to it stay in the lists.
    target = std::max(target, profit);
    merged_.push_back(sum);
  };
  auto without = list.begin();
  for (const Sum& before : list) {
    const Sum with{before.weight + item.weight, before.profit + item.profit};
    if (with.weight > capacity_) break;
    for (; without != list.end() && without->weight < with.weight; ++without) keep(*without);
    if (without != list.end() && without->weight == with.weight) {
      keep({with.weight, std::max(with.profit, (without++)->profit)});
    } else {
      keep(with);
    }
  }
  std::for_each(without, list.end(), keep);
  target_ = target;
  worker.work += 100 + 2 * Work{size_of(items_)} + 5 * Work{size_of(list)};
  worker.statistics.pareto_states += size_of(merged_);
  std::swap(list, merged_);
}

std::optional<std::array<ParetoLists::Sum, 2>> ParetoLists::best_pair() const {
  std::optional<std::array<Sum, 2>> best;
  Int wanted = target_;
  auto light = lists_[1].rbegin();
  for (const Sum& heavy : lists_[0]) {
    while (light != lists_[1].rend() && light->weight > capacity_ - heavy.weight) ++light;
    if (light == lists_[1].rend()) break;
    if (heavy.profit + light->profit < wanted) continue;
    best = {heavy, *light};
    wanted = heavy.profit + light->profit;
  }
  return best;
}

bool ParetoLists::mark_best(std::span<char> is_packed, Worker& worker) && {
  const std::optional<std::array<Sum, 2>> shares = best_pair();
  if (!shares) return false;
  lists_ = {};
  merged_ = std::vector<Sum>();
  for (const int side : {0, 1}) {
    const Indices half = side == 0 ? Indices{0, rest_.first} : Indices{rest_.last, size_of(items_)};
    const Sum share = (*shares)[side];
    if (share.profit == 0) continue;
    if (half.size() == 1) {
      is_packed[half.first] = 1;
      continue;
    }
    ParetoLists again(items_.subspan(half.first, half.size()), share.weight, share.profit);
    while (!again.is_complete()) {
      worker.incumbent->throw_if_finished();
      again.extend(worker);
    }
    std::move(again).mark_best(is_packed.subspan(half.first, half.size()), worker);
  }
  return true;
}

}  // namespace nfold::engine
