// Each specialist alone, as the tree would settle a small program before its turn came.
#include <gtest/gtest.h>

#include "engine/find/closest_vector.hpp"
#include "engine/model/translation.hpp"
#include "engine/prove/lattice_search.hpp"
#include "engine/prove/single_row.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"
#include "support/wild_programs.hpp"

namespace nfold::engine {
namespace {

using support::Shape;

// Nothing is returned if the specialist does not apply.
std::optional<Result> run_alone(std::unique_ptr<Specialist> (*make)(const Domain&),
                                const Program& program, const Options& options = {}) {
  const Model model = to_model(program, {});
  const std::unique_ptr<Specialist> specialist = model.infeasible ? nullptr : make(Domain(model));
  if (!specialist) return std::nullopt;
  Incumbent incumbent(program, options);
  Worker worker{&incumbent, &options, base::Random(0)};
  while (!incumbent.finished() && specialist->step(worker)) {
  }
  Result result = incumbent.result();
  result.statistics = worker.statistics;
  if (result.best) {
    EXPECT_EQ(program.evaluate(result.best->picks), result.best->value);
  }
  return result;
}

void expect_proved(const Result& result, std::optional<Int> optimum, std::uint64_t seed) {
  EXPECT_EQ(result.status, optimum ? Status::optimal : Status::infeasible) << seed;
  EXPECT_EQ(result.bound, optimum) << seed;
}

TEST(LatticeSearch, AgreesWithBruteForce) {
  int infeasible = 0;
  std::uint64_t overflows = 0;
  for (const Shape& shape :
       {Shape{.miss_percent = 50}, Shape{.huge = true},
        Shape{.rows{2, 3}, .blocks{2, 4}, .nearly_parallel = true},
        Shape{.blocks{4, 7}, .count{1, 1}, .entry{0, 40}, .cost{0, 99}, .slack = 12},
        Shape{.blocks{1, 2}, .columns{2, 2}, .count{5, 20}, .entry{-30, 30}, .miss_percent = 40}}) {
    for (std::uint64_t seed = 0; seed < support::seed_count(120); ++seed) {
      const Program program = support::random_program(seed, shape);
      const std::optional<Result> result = run_alone(lattice_search, program);
      if (!result) continue;
      // Near 2^62 a reduced basis can outgrow 128 bits, and the search must then claim nothing.
      if (shape.huge && result->status == Status::unknown && ++overflows <= seed / 10) continue;
      expect_proved(*result, support::brute_force(program), seed);
      infeasible += result->status == Status::infeasible ? 1 : 0;
    }
  }
  EXPECT_GE(infeasible, 20);
}

TEST(LatticeSearch, KeepsPlantedSolutionsAndIgnoresLabelsAtAnyMagnitude) {
  for (std::uint64_t seed = 0; seed < support::seed_count(200); ++seed) {
    const auto [program, planted] = support::wild_program(seed, 6);
    const std::optional<Result> result = run_alone(lattice_search, program);
    if (!result) continue;
    expect_proved(*result, solve(support::relabelled(program, seed)).bound, seed);
    if (!planted) continue;
    ASSERT_EQ(result->status, Status::optimal) << seed;
    EXPECT_FALSE(support::beats(program, *planted, result->best->value)) << seed;
  }
}

// Here the thinnest direction keeps its four values however narrow the cost's range is.
TEST(LatticeSearch, StopsSplittingACostThatThinsNoDirection) {
  const Program program = support::wild_program(13721).program;
  const Result result = run_alone(lattice_search, program).value();
  expect_proved(result, solve(support::relabelled(program, 1)).bound, 0);
  EXPECT_LT(result.statistics.lattice_nodes, 1000);
}

// Sylvester: the largest amount that two coprime coins cannot pay is ab - a - b.
TEST(LatticeSearch, FindsTheFrobeniusNumberInAFewNodes) {
  constexpr Int kFirst = 1'000'000'007;
  constexpr Int kSecond = 998'244'353;
  for (const Int above : {0, 1, 2, 12345}) {
    const Int amount = kFirst * kSecond - kFirst - kSecond + above;
    const Result result =
        solve({Sense::minimize,
               {{.min = amount, .max = amount}},
               {{.count = amount / kFirst, .at_most = true, .columns{{.entries{kFirst}}}},
                {.count = amount / kSecond, .at_most = true, .columns{{.entries{kSecond}}}}}});
    EXPECT_EQ(result.status, above == 0 ? Status::infeasible : Status::optimal);
    EXPECT_LT(result.statistics.lattice_nodes, 10);
  }
}

// Too many columns for a proof, and no move of single picks meets such equations.
TEST(LatticeCoreSearch, MeetsLargeEquationsAmongManyColumns) {
  const Shape shape{.rows{2, 2},
                    .blocks{60, 60},
                    .columns{1, 1},
                    .count{500'000, 1'000'000},
                    .entry{1, 1'000'000},
                    .cost{0, 1000},
                    .equality_percent = 100,
                    .at_most_percent = 100,
                    .miss_percent = 0};
  for (std::uint64_t seed = 0; seed < 4; ++seed) {
    const Result result = solve(support::random_program(seed, shape), {.first_solution = true});
    EXPECT_TRUE(result.best) << seed;
    EXPECT_GT(result.statistics.lattice_nodes, 0) << seed;
    EXPECT_LT(result.statistics.nodes, 20'000) << seed;
  }
}

TEST(SingleRowSearch, AgreesWithBruteForceUnderAnyCutoff) {
  int applied = 0;
  for (const bool huge : {false, true}) {
    const Shape shape{.rows{1, 1},
                      .blocks{1, 6},
                      .columns{2, 2},
                      .count{1, 4},
                      .entry{-30, 30},
                      .cost{-30, 30},
                      .equality_percent = 0,
                      .at_most_percent = 0,
                      .huge = huge};
    for (std::uint64_t seed = 0; seed < support::seed_count(300); ++seed) {
      const Program program = support::random_program(seed, shape);
      const std::optional<Result> result = run_alone(single_row_search, program);
      if (!result) continue;
      ++applied;
      const Int optimum = support::brute_force(program).value();
      const Int better = optimum + (program.sense() == Sense::minimize ? -1 : 1);
      expect_proved(*result, optimum, seed);
      expect_proved(run_alone(single_row_search, program, {.cutoff = optimum}).value(), optimum,
                    seed);
      expect_proved(run_alone(single_row_search, program, {.cutoff = better}).value(), {}, seed);
    }
  }
  EXPECT_GE(applied, 200);
}

// Profits close to the weights leave the bound little to prune, so the lists grow long.
TEST(SingleRowSearch, AgreesWithATableOverTheCapacity) {
  constexpr Int kCapacity = 30'000;
  for (std::uint64_t seed = 0; seed < support::seed_count(6); ++seed) {
    support::Random random(seed);
    std::vector<Int> best(kCapacity + 1);
    std::vector<Block> items;
    for (int item = 0; item < 80; ++item) {
      const Int weight = 2 * ((kCapacity >> random.between(2, 8)) + random.between(1, 30));
      const Int profit = 100 * weight + random.between(0, 9);
      items.push_back({.count = 1, .at_most = true, .columns{{.cost = profit, .entries{weight}}}});
      for (Int room = kCapacity; room >= weight; --room) {
        best[room] = std::max(best[room], best[room - weight] + profit);
      }
    }
    const Result result =
        run_alone(single_row_search, {Sense::maximize, {{.max = kCapacity - 1}}, items}).value();
    expect_proved(result, best[kCapacity - 1], seed);
    EXPECT_GT(result.statistics.pareto_states, 10'000);
  }
}

// Its last trial lists the whole ball, so on small programs it misses no solution.
TEST(ClosestVectorSearch, FindsASolutionWhereBruteForceDoes) {
  const Shape shape{.rows{1, 3},
                    .blocks{8, 12},
                    .columns{2, 2},
                    .count{1, 1},
                    .entry{0, 20},
                    .equality_percent = 100,
                    .at_most_percent = 0,
                    .miss_percent = 40};
  for (std::uint64_t seed = 0; seed < support::seed_count(100); ++seed) {
    const Program program = support::random_program(seed, shape);
    const std::optional<Result> result = run_alone(closest_vector_search, program);
    if (!result) continue;
    EXPECT_EQ(result->status, support::brute_force(program) ? Status::feasible : Status::unknown)
        << seed;
  }
}

TEST(ClosestVectorSearch, FindsAPlantedMarketSplit) {
  const Shape shape{.rows{6, 6},
                    .blocks{48, 48},
                    .columns{2, 2},
                    .count{1, 1},
                    .entry{0, 99},
                    .equality_percent = 100,
                    .at_most_percent = 0,
                    .miss_percent = 0};
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    const Result result =
        run_alone(closest_vector_search, support::random_program(seed, shape)).value();
    EXPECT_EQ(result.statistics.enumeration_solutions, 1) << seed;
  }
}

}  // namespace
}  // namespace nfold::engine
