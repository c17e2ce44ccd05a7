#include "engine/prove/group_path.hpp"

#include <queue>

#include "base/core/index_table.hpp"

namespace nfold::engine {
namespace {

// One gigabyte of labels, at the size below, which includes their table and heap.
constexpr int kMostLabels = 1 << 23;
constexpr Int kBytesPerLabel = 128;

struct Label {
  Residue residue;
  Int length;
  int parent;
  int step;
};

}  // namespace

Int search_group(const ResidueGroup& group, std::span<const GroupStep> steps, Residue target,
                 Int limit, const std::function<Int(const std::vector<int>&, Int)>& on_path,
                 Work end, Worker& worker) {
  if (target == 0) {
    on_path({}, 0);
    return 0;
  }
  std::vector<Label> labels{{0, 0, -1, -1}};
  base::KeyTable label_of;
  label_of[0] = 0;
  // Of equal lengths the older label goes first, which favors paths of few steps.
  std::priority_queue<std::pair<Int, int>, std::vector<std::pair<Int, int>>, std::greater<>> queue;
  queue.emplace(0, 0);
  int checked_labels = 1 << 16;

  // Every path is two halves of at most half its length around one step. Whichever half is expanded
  // later meets the other, so all paths shorter than twice the queue's least length have been seen.
  while (!queue.empty() && 2 * queue.top().first <= limit) {
    const auto [length, from] = queue.top();
    if (size_of(labels) > checked_labels) {
      checked_labels *= 2;
      if (checked_labels > kMostLabels || !worker.has_room_for(checked_labels * kBytesPerLabel)) {
        return 2 * length;
      }
    }
    if (!worker.may_work_until(end)) return 2 * length;
    queue.pop();
    if (length > labels[from].length) continue;
    ++worker.statistics.path_states;
    worker.work += 100;

    for (const int step : indices(size_of(steps))) {
      const Int reached = length + steps[step].length;
      if (reached > limit) break;
      worker.work += 25;
      const Residue residue = group.add(labels[from].residue, steps[step].residue);
      const int rest = label_of.find(group.subtract(target, residue));
      if (rest != base::KeyTable::kAbsent && reached + labels[rest].length <= limit) {
        std::vector<int> path{step};
        for (int at : {from, rest}) {
          for (; at != 0; at = labels[at].parent) path.push_back(labels[at].step);
        }
        limit = on_path(path, reached + labels[rest].length);
      }
      if (2 * reached > limit) continue;
      int& known = label_of[residue];
      if (known == base::KeyTable::kAbsent) {
        known = size_of(labels);
        labels.emplace_back();
      } else if (labels[known].length <= reached) {
        continue;
      }
      labels[known] = {residue, reached, from, step};
      queue.emplace(reached, known);
      worker.work += 60;
    }
  }
  return limit + 1;
}

}  // namespace nfold::engine
