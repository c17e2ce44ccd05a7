#include "engine/prove/join.hpp"

namespace nfold::engine {
namespace {

// The table of one class then fits the second-level cache.
constexpr Int kPairsPerClass = 4096;
// About a gigabyte. Only keys that crowd into one class come near it.
constexpr int kMostPairs = 1 << 25;

struct Pair {
  JoinElement sum;
  int first;
  int second;
};

// The pairs of two lists, by the last bits of their keys.
class Pairs {
 public:
  Pairs(const std::vector<JoinElement>& first, const std::vector<JoinElement>& second,
        std::uint64_t mask)
      : first_(first), mask_(mask), second_(mask + 1) {
    for (const int at : indices(size_of(second))) {
      second_[second[at].key & mask].emplace_back(second[at], at);
    }
  }

  // Stops, and returns false, if `may_go_on` does. That is asked every few thousand pairs.
  template <class Visit, class Ask>
  bool visit_class(std::uint64_t key, Worker& worker, Visit visit, Ask may_go_on) const {
    Work next_question = worker.work;
    for (const int at : indices(size_of(first_))) {
      if (worker.work >= next_question) {
        if (!may_go_on()) return false;
        next_question = worker.work + kPairsPerClass * kWorkPerPair;
      }
      const JoinElement own = first_[at];
      const auto& partners = second_[(key - own.key) & mask_];
      for (const auto& [other, position] : partners) {
        visit(Pair{{own.key + other.key, own.price + other.price}, at, position});
      }
      worker.work += 4 + kWorkPerPair * size_of(partners);
    }
    return true;
  }

 private:
  const std::vector<JoinElement>& first_;
  std::uint64_t mask_;
  std::vector<std::vector<std::pair<JoinElement, int>>> second_;
};

// A table that is mostly empty, since nearly every lookup fails and should do so predictably.
class PairTable {
 public:
  std::vector<Pair> pairs;

  void index() {
    const int spare_bits = size_of(pairs) <= 4 * kPairsPerClass ? 3 : 0;
    const int bits = std::max(1, bit_length(size_of(pairs))) + spare_bits;
    shift_ = 64 - bits;
    last_.assign(std::size_t{1} << bits, -1);
    previous_.resize(pairs.size());
    for (const int at : indices(size_of(pairs))) {
      previous_[at] = std::exchange(last_[pairs[at].sum.key >> shift_], at);
    }
  }

  // The chain of the pairs that may have this key.
  [[nodiscard]] int first(std::uint64_t key) const { return last_[key >> shift_]; }
  [[nodiscard]] int next(int at) const { return previous_[at]; }

 private:
  int shift_ = 63;
  std::vector<int> last_, previous_;
};

struct Task {
  Pairs front;
  Pairs back;
  std::uint64_t last_class;
  std::uint64_t target;
  Int most_price;
  const std::function<void(const JoinMatch&, Worker&)>& on_match;
  std::atomic<std::uint64_t> next_class = 0;
};

// Takes classes until none is left. Returns false if it had to leave one unfinished.
bool join_classes(Task& task, Work end, Worker& worker) {
  const Int most_price = task.most_price;
  const std::uint64_t target = task.target;
  PairTable table;
  bool in_time = true;
  const auto may_go_on = [&] { return in_time = in_time && worker.may_work_until(end); };
  const auto may_store = [&] {
    const Int stored = size_of(table.pairs);
    const bool may_grow = stored + 2 * kPairsPerClass > static_cast<Int>(table.pairs.capacity());
    return may_go_on() && stored < kMostPairs && (!may_grow || worker.has_room_for(64 * stored));
  };
  const auto store = [&](const Pair& pair) {
    if (pair.sum.price <= most_price) table.pairs.push_back(pair);
  };
  const auto look_up = [&](const Pair& pair) {
    if (pair.sum.price > most_price || !in_time) return;
    const std::uint64_t wanted = target - pair.sum.key;
    int length = 0;
    for (int at = table.first(wanted); at >= 0; at = table.next(at), ++length) {
      const Pair& other = table.pairs[at];
      if (other.sum.key != wanted || other.sum.price + pair.sum.price > most_price) continue;
      task.on_match({other.first, other.second, pair.first, pair.second}, worker);
    }
    worker.work += 4 * length;
    if (length > 64) may_go_on();
  };
  for (std::uint64_t key = task.next_class++; key <= task.last_class; key = task.next_class++) {
    table.pairs.clear();
    if (!task.front.visit_class(key, worker, store, may_store)) return false;
    table.index();
    if (!task.back.visit_class(target - key, worker, look_up, may_go_on)) return false;
  }
  return in_time;
}

}  // namespace

bool join(const JoinLists& lists, std::uint64_t target, Int most_price,
          const std::function<void(const JoinMatch&, Worker&)>& on_match, Work effort,
          Worker& worker, Team* team) {
  // With more classes than a second list has elements, most lookups would find no partner.
  const Int classes = std::min<Int>({Int{size_of(lists[0])} * size_of(lists[1]) / kPairsPerClass,
                                     size_of(lists[1]) / 4, size_of(lists[3]) / 4});
  const std::uint64_t mask = std::bit_floor<std::uint64_t>(std::max<Int>(classes, 1)) - 1;
  Task task{
      {lists[0], lists[1], mask}, {lists[2], lists[3], mask}, mask, target, most_price, on_match};
  if (team == nullptr || mask == 0) return join_classes(task, worker.work + effort, worker);
  std::atomic<bool> whole = true;
  team->run(effort, [&](Worker& own, int /*number*/) {
    if (!join_classes(task, own.work + effort, own)) whole = false;
  });
  return whole;
}

}  // namespace nfold::engine
