// The small algorithms under the engine's proofs, each against enumeration.
#include <gtest/gtest.h>

#include <map>
#include <mutex>
#include <set>

#include "engine/prove/join.hpp"
#include "engine/prove/knapsack.hpp"
#include "support/random.hpp"

namespace nfold::engine {
namespace {

// The best profit of the packings that hold an item or do not, and -1 << 20 if there is none.
int best_packing(const Knapsack& knapsack, int item, bool holds) {
  int best = -(1 << 20);
  for (unsigned packing = 0; packing < 1U << knapsack.items.size(); ++packing) {
    int weight = 0;
    int profit = 0;
    for (const int at : indices(size_of(knapsack.items))) {
      if ((packing >> at & 1U) == 0) continue;
      weight += knapsack.items[at].weight;
      profit += knapsack.items[at].profit;
    }
    if (weight <= knapsack.capacity && ((packing >> item & 1U) != 0) == holds) {
      best = std::max(best, profit);
    }
  }
  return best;
}

TEST(Knapsack, PacksBestAndPricesEachReversalExactly) {
  Knapsack knapsack;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    support::Random random(seed);
    knapsack.capacity = static_cast<int>(random.between(1, 60));
    knapsack.items.resize(random.between(1, 8));
    for (Knapsack::Item& item : knapsack.items) {
      item = {static_cast<int>(random.between(1, knapsack.capacity)),
              static_cast<int>(random.between(-5, 15))};
    }
    const int best = knapsack.pack();
    knapsack.price_reversals();
    int packed_profit = 0;
    for (const int at : indices(size_of(knapsack.items))) {
      const Knapsack::Item& item = knapsack.items[at];
      packed_profit += item.packed ? item.profit : 0;
      ASSERT_EQ(best, best_packing(knapsack, at, item.packed)) << seed;
      ASSERT_EQ(best - item.reversal, best_packing(knapsack, at, !item.packed)) << seed;
    }
    ASSERT_EQ(packed_profit, best) << seed;
  }
}

std::set<JoinMatch> all_matches(const JoinLists& lists, std::uint64_t target, Int most_price) {
  std::multimap<std::uint64_t, std::pair<int, int>> back;
  for (const int c : indices(size_of(lists[2]))) {
    for (const int d : indices(size_of(lists[3]))) {
      back.insert({lists[2][c].key + lists[3][d].key, {c, d}});
    }
  }
  std::set<JoinMatch> matches;
  for (const int a : indices(size_of(lists[0]))) {
    for (const int b : indices(size_of(lists[1]))) {
      for (auto [at, end] = back.equal_range(target - lists[0][a].key - lists[1][b].key); at != end;
           ++at) {
        const auto [c, d] = at->second;
        const Int price =
            lists[0][a].price + lists[1][b].price + lists[2][c].price + lists[3][d].price;
        if (price <= most_price) matches.insert({a, b, c, d});
      }
    }
  }
  return matches;
}

TEST(Join, FindsEachMatchOnceOrSaysThatItRanOut) {
  const Program program(Sense::minimize, {}, {});
  const Options options{.threads = 2};
  Incumbent incumbent(program, options);
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    support::Random random(seed);
    JoinLists lists;
    for (std::vector<JoinElement>& list : lists) {
      list.resize(random.between(90, 200));
      for (JoinElement& element : list) {
        element = {base::mix(seed) * random.between(-99'999, 99'999), random.between(0, 9)};
      }
    }
    const std::uint64_t target = base::mix(seed) * seed;
    Team team(incumbent, options);
    Worker& worker = team.leader();
    std::mutex mutex;
    std::vector<JoinMatch> found;
    const auto note = [&](const JoinMatch& match, Worker&) {
      const std::scoped_lock lock(mutex);
      found.push_back(match);
    };
    ASSERT_TRUE(
        join(lists, target, 18, note, kMagnitudeLimit, worker, seed % 2 == 0 ? &team : nullptr));
    std::ranges::sort(found);
    const std::set<JoinMatch> expected = all_matches(lists, target, 18);
    EXPECT_GT(expected.size(), 50U);
    EXPECT_EQ(found, std::vector(expected.begin(), expected.end())) << seed;
    EXPECT_FALSE(join(lists, target, 18, note, 10'000, worker));
  }
}

}  // namespace
}  // namespace nfold::engine
