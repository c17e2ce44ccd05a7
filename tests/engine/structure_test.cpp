// Independent parts, identical rows and the number of items, against brute force.
#include <gtest/gtest.h>

#include "nfold/solve.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"

namespace nfold {
namespace {

using Value = std::optional<std::int64_t>;

struct Joined {
  Program program;
  Value optimum;
};

Joined side_by_side(std::uint64_t seed, int parts, int miss_percent) {
  const support::Shape shape{.rows{1, 2},
                             .blocks{3, 5},
                             .columns{2, 2},
                             .count{1, 2},
                             .entry{0, 30},
                             .cost{-50, 50},
                             .maximize_percent = 0,
                             .miss_percent = miss_percent};
  std::vector<Row> rows;
  std::vector<Block> blocks;
  Value total = 0;
  for (int number = 0; number < parts; ++number) {
    const Program part = support::random_program(seed * 100 + number, shape);
    const Value optimum = support::brute_force(part);
    total = total && optimum ? Value(*total + *optimum) : std::nullopt;
    for (Block block : part.blocks()) {
      for (Column& column : block.columns) {
        std::vector<Nonzero> nonzeros;
        column.for_each_nonzero([&](std::size_t k, std::int64_t value) {
          nonzeros.push_back({rows.size() + k, value});
        });
        column = {.cost = column.cost, .nonzeros = nonzeros};
      }
      blocks.push_back(block);
    }
    rows.insert(rows.end(), part.rows().begin(), part.rows().end());
  }
  support::Random(seed).shuffle(blocks);
  return {{Sense::minimize, rows, blocks}, total};
}

TEST(Components, AddUpToTheOptimumAndAnswerAnyQuestion) {
  int apart = 0;
  for (std::uint64_t seed = 0; seed < support::seed_count(50); ++seed) {
    const auto [program, optimum] = side_by_side(seed, 2 + static_cast<int>(seed % 6), 10);
    const Result result = solve(program, {.techniques{.presolve = seed % 2 == 0}});
    apart += result.statistics.components > 0 ? 1 : 0;
    ASSERT_EQ(result.status, optimum ? Status::optimal : Status::infeasible) << seed;
    ASSERT_EQ(result.bound, optimum) << seed;
    EXPECT_EQ(solve(program, {.first_solution = true}).best.has_value(), optimum.has_value());
    if (!optimum) continue;
    EXPECT_EQ(solve(program, {.cutoff = *optimum - 1}).status, Status::infeasible) << seed;
    EXPECT_EQ(solve(program, {.cutoff = optimum, .first_solution = true}).best.value().value,
              optimum);
  }
  EXPECT_GE(apart, 30);
}

TEST(Components, ALimitEndsAllPartsAndIsReported) {
  const auto [program, optimum] = side_by_side(1, 30, 0);
  std::atomic<bool> cancel = false;
  Options options{.limits{.cancel = &cancel}};
  int calls = 0;
  options.on_progress = [&](const Progress&) { cancel = ++calls >= 3; };
  const Result result = solve(program, options);
  EXPECT_GT(result.statistics.components, 1);
  EXPECT_EQ(result.stopped, Limit::interrupt);
  EXPECT_LE(result.bound, optimum);
}

Block job(std::size_t bins, std::int64_t count, std::int64_t weight) {
  Block block{.count = count};
  for (std::size_t bin = 0; bin < bins; ++bin) {
    block.columns.push_back({.entries = std::vector<std::int64_t>(bins)});
    block.columns.back().entries[bin] = weight;
  }
  return block;
}

// Equal bins with some optional jobs and some paid overtime, and often one flaw in the symmetry.
Program packing(std::uint64_t seed) {
  support::Random random(seed);
  const auto bins = static_cast<std::size_t>(random.between(2, 4));
  std::vector<Block> blocks;
  std::int64_t total = 0;
  for (std::int64_t picks = 0; picks < 5; picks += blocks.back().count) {
    const std::int64_t weight = random.between(20, 35);
    Block& block = blocks.emplace_back(job(bins, random.between(1, 2), weight));
    block.at_most = random.chance(15);
    for (Column& column : block.columns) column.cost = block.at_most ? -weight : 0;
    total += block.count * weight;
  }
  std::vector<Row> rows(bins,
                        {.max = total / std::ssize(blocks[0].columns) + random.between(0, 12)});
  Column& odd = blocks[random.index(blocks.size())].columns[random.index(bins)];
  if (random.chance(10)) odd.cost -= 5;
  if (random.chance(10)) odd.entries[random.index(bins)] -= 9;
  if (random.chance(10)) *rows[random.index(bins)].max += 9;
  if (random.chance(50)) {
    const Column overtime{.cost = 2, .entries = std::vector<std::int64_t>(bins, -3)};
    blocks.push_back({.count = 3, .at_most = true, .columns{overtime}});
  }
  return {Sense::minimize, rows, blocks};
}

TEST(IdenticalRows, OrderingAndCountingKeepTheOptimum) {
  int ordered = 0;
  int counted = 0;
  for (std::uint64_t seed = 0; seed < support::seed_count(300); ++seed) {
    const Program program = packing(seed);
    const Value optimum = support::brute_force(program);
    for (const bool symmetry : {false, true}) {
      // The other techniques would settle these before the tree begins.
      const Result result = solve(program, {.techniques{.presolve = seed % 2 == 0,
                                                        .repair = false,
                                                        .walk = false,
                                                        .residues = false,
                                                        .exact_path = false,
                                                        .symmetry = symmetry}});
      ASSERT_EQ(result.bound, optimum) << seed;
      ordered += result.statistics.symmetric_rows > 0 ? 1 : 0;
      counted += result.statistics.cardinality_bounds > 0 ? 1 : 0;
    }
  }
  EXPECT_GE(ordered, 100);
  EXPECT_GE(counted, 30);
}

TEST(IdenticalRows, OneItemTooManyIsRefutedByCounting) {
  constexpr std::size_t kBins = 12;
  for (const std::int64_t each : {1, 2, 3}) {
    std::vector<Block> items;
    for (std::int64_t item = 0; item <= each * std::int64_t{kBins}; ++item) {
      items.push_back(job(kBins, 1, 1'000'000 + 101 * item));
    }
    const Result result =
        solve({Sense::minimize, std::vector<Row>(kBins, {.max = (each + 1) * 1'000'000}), items});
    EXPECT_EQ(result.status, Status::infeasible);
    EXPECT_LT(result.statistics.nodes, 10);
  }
}

// Weights within 1% of each other, so that the rows do little but limit the number of items.
Program near_equal_knapsack(std::uint64_t seed, int items, std::int64_t count) {
  support::Random random(seed);
  const std::int64_t weight = 10'000 * items * count;
  const std::int64_t room = weight * (items * count / 3) + random.between(0, weight);
  std::vector<Block> blocks(items, {.count = count, .at_most = true});
  for (Block& block : blocks) {
    const auto draw = [&] { return weight + random.between(0, 99); };
    block.columns.push_back({.cost = draw(), .entries{draw(), draw()}});
  }
  if (random.chance(50)) return {Sense::minimize, {{.min = room}, {.min = room}}, blocks};
  return {Sense::maximize, {{.max = room}, {.max = room}}, blocks};
}

TEST(Cardinality, ASplitOnTheNumberOfItemsKeepsTheOptimum) {
  int split = 0;
  for (std::uint64_t seed = 0; seed < support::seed_count(100); ++seed) {
    const Program program = near_equal_knapsack(seed, 7, 2);
    const Result result = solve(program, {.techniques{.repair = false, .walk = false}});
    ASSERT_EQ(result.bound, support::brute_force(program)) << seed;
    split += result.statistics.cardinality_bounds > 0 ? 1 : 0;
  }
  EXPECT_GE(split, 50);
}

TEST(Cardinality, NearEqualWeightsNeedFewNodesAtAnyCount) {
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const Result result = solve(near_equal_knapsack(seed, 60, seed < 2 ? 1 : 5000));
    EXPECT_EQ(result.status, Status::optimal) << seed;
    EXPECT_LT(result.statistics.nodes, 10'000) << seed;
  }
}

}  // namespace
}  // namespace nfold
