// Programs beyond brute force, checked by planted solutions, by symmetry and against each other.
#include <gtest/gtest.h>

#include <span>

#include "nfold/solve.hpp"
#include "support/random_programs.hpp"

namespace {

using nfold::Block;
using nfold::Program;
using nfold::Status;

constexpr std::int64_t kHuge = 1'000'000'000'000;

std::int64_t optimum(const Program& program, const nfold::Options& options = {}) {
  const nfold::Result result = nfold::solve(program, options);
  EXPECT_EQ(result.status, Status::optimal);
  return result.best ? result.best->value : nfold::kMagnitudeLimit;
}

struct Planted {
  Program program;
  std::int64_t optimum;
};

// Draws multipliers first, and costs under which the planted columns have the least reduced cost.
// The planted picks meet every priced row exactly, so by duality nothing is cheaper.
Planted planted(std::uint64_t seed, int rows, int priced_rows, int blocks,
                std::int64_t most_count) {
  support::Random random(seed);
  std::vector<std::int64_t> multipliers(rows);
  for (int k = 0; k < priced_rows; ++k) multipliers[k] = random.between(1, 5);
  std::vector<std::int64_t> sums(rows);
  std::int64_t cost = 0;
  std::vector<Block> made(blocks);
  for (Block& block : made) {
    block.columns.resize(3);
    for (nfold::Column& column : block.columns) {
      const bool is_planted =
          &column == block.columns.data() || random.between(1, blocks) <= priced_rows;
      const std::int64_t picks = is_planted ? random.between(1, most_count) : 0;
      column.cost = is_planted ? 0 : random.between(1, 30);
      for (int k = 0; k < rows; ++k) {
        column.entries.push_back(random.between(-2, 2));
        column.cost += multipliers[k] * column.entries[k];
        sums[k] += picks * column.entries[k];
      }
      block.count += picks;
      cost += picks * column.cost;
    }
    random.shuffle(block.columns);
  }
  std::vector<nfold::Row> ranges(rows);
  for (int k = 0; k < rows; ++k)
    ranges[k].min = sums[k] - (k < priced_rows ? 0 : random.between(0, 3));
  return {{nfold::Sense::minimize, std::move(ranges), std::move(made)}, cost};
}

TEST(LargePrograms, ManyBlocksReachThePlantedOptimum) {
  for (int seed = 0; seed < 4; ++seed) {
    const auto [program, expected] = planted(seed, 4, 3, 9000, 2);
    EXPECT_EQ(optimum(program), expected) << seed;
  }
}

TEST(LargePrograms, ManyRowsReachThePlantedOptimum) {
  for (int seed = 0; seed < 20; ++seed) {
    const auto [program, expected] = planted(seed, 150, 3, 25, 2);
    EXPECT_EQ(optimum(program), expected) << seed;
  }
}

TEST(LargePrograms, CountsBeyondDoublePrecisionReachThePlantedOptimum) {
  for (int seed = 0; seed < 40; ++seed) {
    const auto [program, expected] = planted(seed, 3, 3, 6, 4'000'000'000'000'000);
    EXPECT_EQ(optimum(program), expected) << seed;
  }
}

TEST(LargePrograms, CountsOfAnySizeReachThePlantedOptimum) {
  for (std::uint64_t seed = 0; seed < support::seed_count(150); ++seed) {
    const int rows = 1 + static_cast<int>(seed % 3);
    const auto [program, expected] = planted(seed, rows + 1, rows, 5, kHuge >> (seed % 40));
    ASSERT_EQ(optimum(program), expected) << seed;
    ASSERT_EQ(optimum(support::padded(program, seed)), expected) << seed;
  }
}

// 2^36 points, and rows that the relaxation meets in every node.
TEST(LargePrograms, APlantedMarketSplitIsFoundByTheExactPath) {
  const support::Shape shape{.rows{5, 5},
                             .blocks{36, 36},
                             .columns{2, 2},
                             .count{1, 1},
                             .entry{0, 99},
                             .cost{0, 0},
                             .equality_percent = 100,
                             .at_most_percent = 0,
                             .miss_percent = 0};
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    const nfold::Result result = nfold::solve(support::random_program(seed, shape),
                                              {.techniques{.repair = false, .walk = false}});
    EXPECT_EQ(result.status, Status::optimal) << seed;
    EXPECT_LT(result.statistics.nodes, 50'000) << seed;
  }
}

TEST(LargePrograms, TheDecompositionAgreesWithThePlainTreeInFewerNodes) {
  std::int64_t nodes_with = 0;
  std::int64_t nodes_without = 0;
  for (std::uint64_t seed = 0; seed < support::seed_count(10); ++seed) {
    support::Random random(seed);
    constexpr int kMachines = 4;
    std::vector<Block> jobs(25, {.count = 1});
    for (Block& job : jobs) {
      for (int machine = 0; machine < kMachines; ++machine) {
        nfold::Column column{.entries = std::vector<std::int64_t>(kMachines)};
        column.entries[machine] = random.between(5, 30);
        column.cost = random.between(30, 40) - column.entries[machine];
        job.columns.push_back(column);
      }
    }
    const Program program(nfold::Sense::minimize, std::vector<nfold::Row>(kMachines, {.max = 88}),
                          jobs);
    const nfold::Result with = nfold::solve(program);
    const nfold::Result without = nfold::solve(program, {.techniques{.decomposition = false}});
    ASSERT_EQ(with.bound, without.bound) << seed;
    nodes_with += with.statistics.nodes;
    nodes_without += without.statistics.nodes;
  }
  EXPECT_LT(2 * nodes_with, nodes_without);
}

TEST(LargePrograms, TheSearchDoesNotGrowWithTheCounts) {
  for (const std::int64_t count : {1'000LL, 1'000'000'000LL, 2'000'000'000'000'000LL}) {
    const support::Shape shape{.rows{2, 3},
                               .blocks{5, 8},
                               .columns{3, 4},
                               .count{count / 2, count},
                               .entry{-5, 5},
                               .cost{0, 99},
                               .equality_percent = 70,
                               .miss_percent = 0};
    std::int64_t nodes = 0;
    for (int seed = 0; seed < 30; ++seed) {
      const Program program = support::random_program(seed, shape);
      const nfold::Result result = nfold::solve(program);
      ASSERT_EQ(result.status, Status::optimal) << count << ' ' << seed;
      EXPECT_EQ(optimum(support::relabelled(program, seed)), result.bound) << count << ' ' << seed;
      nodes += result.statistics.nodes;
    }
    EXPECT_LT(nodes, 3000) << count;
  }
}

// Every column keeps the difference of the two rows a multiple of 11, which no single row shows.
TEST(LargePrograms, ATargetOffTheLatticeIsRefutedAtAnyCount) {
  const std::vector<nfold::Column> columns{{.cost = 3, .entries{1, 12}},
                                           {.cost = 1, .entries{13, 2}},
                                           {.cost = 4, .entries{-4, 7}},
                                           {.cost = 2, .entries{5, -6}}};
  for (const std::int64_t difference : {0, 1, 5, 11}) {
    const std::int64_t first = kHuge;
    const std::int64_t second = kHuge + difference;
    const Program program(nfold::Sense::minimize,
                          {{.min = first, .max = first}, {.min = second, .max = second}},
                          {{.count = kHuge, .at_most = true, .columns = columns}});
    EXPECT_EQ(nfold::solve(program).status,
              difference % 11 == 0 ? Status::optimal : Status::infeasible);
  }
}

TEST(LargePrograms, AnEqualityWrittenAsTwoRowsIsAsEasy) {
  const support::Shape shape{.rows{1, 2},
                             .blocks{2, 3},
                             .columns{2, 4},
                             .count{kHuge / 2, kHuge},
                             .entry{-9, 9},
                             .equality_percent = 100,
                             .miss_percent = 50};
  for (int seed = 0; seed < 100; ++seed) {
    const Program plain = support::random_program(seed, shape);
    std::vector<nfold::Row> rows = plain.rows();
    std::vector<Block> blocks = plain.blocks();
    rows.push_back({.min = -*std::exchange(rows[0].max, std::nullopt)});
    for (Block& block : blocks) {
      for (nfold::Column& column : block.columns) column.entries.push_back(-column.entries[0]);
    }
    const nfold::Result split = nfold::solve({plain.sense(), rows, blocks});
    EXPECT_EQ(split.bound, nfold::solve(plain).bound) << seed;
    EXPECT_LT(split.statistics.nodes, 5000) << seed;
  }
}

// The wide blocks move the sum in steps of 11, and the narrow parts can add only 0, 1 or 2.
TEST(LargePrograms, ANarrowBlockOrRowBesideHugeCountsIsBranchedOn) {
  const auto column = [](std::int64_t entry) { return nfold::Column{.entries{entry}}; };
  const std::vector<Block> wide{
      {.count = kHuge, .at_most = true, .columns{column(33), column(-77)}},
      {.count = kHuge, .at_most = true, .columns{column(55)}}};
  const Block narrow{.count = 1, .at_most = true, .columns{column(1)}};
  for (std::int64_t rest = 0; rest < 11; ++rest) {
    const std::int64_t target = 11 * (kHuge / 3) + rest;
    std::vector<Block> blocks = wide;
    blocks.push_back(narrow);
    const nfold::Result result =
        nfold::solve({nfold::Sense::minimize, {{.min = target - 1, .max = target}}, blocks});
    EXPECT_EQ(result.status, rest <= 2 ? Status::optimal : Status::infeasible) << rest;
    EXPECT_LT(result.statistics.nodes, 5000) << rest;
  }
}

// In floating point the small entries vanish beside the huge ones, until those are decided.
TEST(LargePrograms, HugeEntriesBesideHugeCountsAreBranchedOnFirst) {
  for (int seed = 0; seed < 20; ++seed) {
    support::Random random(seed);
    std::vector<Block> blocks{
        {.count = 1}, {.count = 3}, {.count = 50'000'000, .columns = {{}, {}}}};
    blocks[2].columns = {{.cost = 7, .entries{5, 2}}, {.entries{0, 3}}};
    const std::int64_t picks = random.between(0, blocks[2].count);
    std::vector<std::int64_t> sums{5 * picks, 3 * blocks[2].count - picks};
    std::int64_t planted_cost = 7 * picks;
    for (Block& block : std::span(blocks).first(2)) {
      const auto huge = [&] {
        return 1000 * kHuge * random.between(-2, 2) + random.between(-9, 9);
      };
      for (int c = 0; c < 4; ++c)
        block.columns.push_back({.cost = huge(), .entries{huge(), huge()}});
      for (const int k : {0, 1}) sums[k] += block.count * block.columns[0].entries[k];
      planted_cost += block.count * block.columns[0].cost;
    }
    const nfold::Result result =
        nfold::solve({nfold::Sense::minimize,
                      {{.min = sums[0], .max = sums[0]}, {.min = sums[1], .max = sums[1]}},
                      blocks});
    ASSERT_EQ(result.status, Status::optimal) << seed;
    EXPECT_LE(result.best->value, planted_cost) << seed;
    EXPECT_LT(result.statistics.nodes, 20'000) << seed;
  }
}

const support::Shape kTreeShape{.rows{10, 10},
                                .blocks{14, 14},
                                .columns{3, 3},
                                .count{1, 1},
                                .entry{0, 40},
                                .cost{0, 20},
                                .slack = 8,
                                .equality_percent = 0,
                                .miss_percent = 0};

// The limit with so much to spare, whatever the process holds now.
nfold::Limits with_spare_memory(std::size_t bytes) {
  nfold::Limits limits{.memory_bytes = bytes};
  while (!limits.has_room_for(bytes)) *limits.memory_bytes += 1 << 20;
  return limits;
}

// The idle blocks make a copy of the model costly, so the search must do without at some limit.
TEST(LargePrograms, ALeanerSearchGivesTheSameAnswer) {
  const Program small = support::random_program(1, kTreeShape);
  std::vector<Block> blocks = small.blocks();
  for (std::int64_t idle = 0; idle < 2000; ++idle) {
    std::vector<std::int64_t> entries(small.rows().size());
    entries[idle % 10] = idle % 20 < 10 ? 1 : -1;
    const std::int64_t cost = small.sense() == nfold::Sense::minimize ? 1000 + idle : -1000 - idle;
    blocks.push_back({.count = 1, .at_most = true, .columns{{.cost = cost, .entries = entries}}});
  }
  const Program program(small.sense(), small.rows(), blocks);
  const std::int64_t expected = optimum(small);
  int finished = 0;
  for (std::size_t spare = 1 << 20; finished < 3; spare *= 2) {
    const nfold::Result result = nfold::solve(program, {.limits = with_spare_memory(spare)});
    if (result.stopped == nfold::Limit::memory) continue;
    ++finished;
    EXPECT_EQ(result.status, Status::optimal) << spare;
    EXPECT_EQ(result.bound, expected) << spare;
  }
}

TEST(LargePrograms, ThreadsAndSeedsShareATreeAndAgree) {
  std::int64_t nodes = 0;
  for (std::uint64_t seed = 0; seed < 8; ++seed) {
    const Program program = support::random_program(seed, kTreeShape);
    const nfold::Result shared = nfold::solve(
        program, {.threads = 3, .seed = seed, .techniques{.repair = false, .walk = false}});
    ASSERT_EQ(shared.status, Status::optimal);
    EXPECT_EQ(shared.bound, optimum(support::relabelled(program, seed))) << seed;
    nodes += shared.statistics.nodes;
  }
  // Only that there was a tree to share: its size varies with the timing of the threads.
  EXPECT_GT(nodes, 1000);
}

}  // namespace
