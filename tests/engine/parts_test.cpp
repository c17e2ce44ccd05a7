// The small algorithms under the engine's search, each against enumeration.
#include <gtest/gtest.h>

#include <map>
#include <mutex>
#include <set>

#include "engine/find/beam.hpp"
#include "engine/model/translation.hpp"
#include "engine/prove/join.hpp"
#include "engine/prove/knapsack.hpp"
#include "engine/search/branching.hpp"
#include "support/brute_force.hpp"
#include "support/random.hpp"
#include "support/random_programs.hpp"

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

struct SolvedRoot {
  explicit SolvedRoot(const Program& program)
      : incumbent(program, options),
        model(to_model(program, {})),
        matrix(model),
        domain(model),
        relaxation(model, matrix, {}),
        is_solved(!model.infeasible &&
                  relaxation.solve(domain, worker) == Relaxation::Verdict::solved) {}

  Options options;
  Incumbent incumbent;
  Worker worker{&incumbent, &options, base::Random(0)};
  Model model;
  RowMatrix matrix;
  Domain domain;
  Relaxation relaxation;
  bool is_solved;
};

// The layers are shuffled, so that the moves of one block fall into different stages.
TEST(Beam, FindsTheOptimumIfItDropsNoState) {
  const support::Shape shape{.blocks{5, 7}, .columns{2, 3}, .count{1, 2}, .at_most_percent = 0};
  int with_two_stages = 0;
  for (std::uint64_t seed = 0; seed < support::seed_count(60); ++seed) {
    const Program program = support::random_program(seed, shape);
    SolvedRoot root(program);
    if (!root.is_solved) continue;
    const Int target = root.model.cost_reach;
    const Neighborhood near(root.domain, root.relaxation, target, 100, root.worker);
    const Window window(root.model, root.relaxation.dual_bound(), near, target);
    std::vector<Layer> layers;
    for (const int move : indices(size_of(window.moves))) {
      const int picks = window.pools[window.moves[move].pool].picks;
      layers.push_back({move, 0, std::vector<float>(window.row_count(), 1), 1,
                        std::vector<float>(picks + 1), 0});
    }
    support::Random(seed).shuffle(layers);
    with_two_stages += layers.size() > 8 ? 1 : 0;
    Beam beam(window, layers, root.worker);
    for (int left = size_of(layers); left > 0; --left) beam.advance(1 << 20);
    for (const Point& point : beam.solutions(1)) root.incumbent.offer(root.model, point);
    EXPECT_EQ(root.incumbent.result().best.value_or(Solution{.value = kMagnitudeLimit}).value,
              support::brute_force(program).value_or(kMagnitudeLimit))
        << seed;
  }
  EXPECT_GE(with_two_stages, 10);
}

TEST(Brancher, SparesTheMakespanWhileAJobIsSplit) {
  constexpr std::size_t kMachines = 4;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    support::Random random(seed);
    std::vector<Block> blocks(8, {.count = 1000});
    for (Block& jobs : blocks) {
      for (std::size_t machine = 0; machine < kMachines; ++machine) {
        jobs.columns.push_back({.nonzeros = {{{machine, random.between(5, 60)}}}});
      }
    }
    blocks.push_back({.count = 500'000,
                      .at_most = true,
                      .columns{{.cost = 1, .entries = std::vector<Int>(kMachines, -1)}}});
    const Program program(Sense::minimize, std::vector<Row>(kMachines, {.max = 0}), blocks);
    SolvedRoot root(program);
    const std::optional<Branch> branch =
        Brancher(root.model).on_fraction(root.domain, root.relaxation.simplex(), root.worker);
    EXPECT_LT(root.model.block_of[branch.value().variable], 8) << seed;
  }
}

}  // namespace
}  // namespace nfold::engine
