// The engine's shared trees, against brute force.
#include <gtest/gtest.h>

#include "engine/model/domain.hpp"
#include "engine/model/stored.hpp"
#include "engine/model/translation.hpp"
#include "engine/presolve/presolve.hpp"
#include "long_runs/relay.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"
#include "terms.hpp"

namespace nfold {
namespace {

const std::vector<support::Shape> kRelayShapes{
    {.rows{2, 4}, .blocks{8, 11}, .columns{2, 2}, .count{1, 1}, .entry{0, 40}, .cost{-90, 90}},
    {.rows{2, 3}, .blocks{4, 5}, .columns{2, 3}, .count{1, 3}, .duplicate_percent = 40},
    {.rows{3, 4}, .blocks{5, 6}, .columns{3, 3}, .count{1, 1}, .entry{1, 30}, .assignment = true},
    {.rows{1, 3}, .blocks{3, 4}, .columns{2, 3}, .count{2, 4}, .huge = true},
    {.rows{2, 4},
     .blocks{10, 12},
     .columns{1, 1},
     .count{1, 1},
     .entry{10, 99},
     .cost{-999, -100},
     .equality_percent = 0,
     .at_most_percent = 100,
     .maximize_percent = 0}};

// Without them, hardly any small program reaches a tree.
Techniques without_shortcuts() {
  return {.repair = false,
          .walk = false,
          .residues = false,
          .exact_path = false,
          .lattice = false,
          .enumeration = false,
          .pareto = false};
}

TEST(SharedTrees, AgreeWithBruteForceThroughStopsAndOnSeveralRanks) {
  support::Relay relay;
  for (std::uint64_t seed = 0; seed < support::seed_count(200); ++seed) {
    const Program program =
        support::padded(support::random_program(seed, kRelayShapes[seed % 5]), seed);
    const std::optional<std::int64_t> optimum =
        support::brute_force(support::random_program(seed, kRelayShapes[seed % 5]));
    const Result result = relay.run(seed, [&](Options options) {
      if (seed % 3 != 0) options.techniques = without_shortcuts();
      // A run may have other reductions than the one that planted a tree.
      options.techniques.presolve = options.long_run->salt() % 4 != 0;
      Result own = solve(program, options);
      EXPECT_FALSE(optimum && own.bound && support::beats(program, *optimum, *own.bound)) << seed;
      return own;
    });
    ASSERT_EQ(result.status, optimum ? Status::optimal : Status::infeasible) << seed;
    ASSERT_EQ(result.bound, optimum) << seed;
  }
  EXPECT_GT(relay.loans, 700);
  EXPECT_GT(relay.resumed_trees, 100);
}

TEST(SharedTrees, AnswerYesAndNo) {
  support::Relay relay;
  for (std::uint64_t seed = 0; seed < support::seed_count(100); ++seed) {
    const Program program = support::random_program(seed, kRelayShapes[seed % 2 * 4]);
    const std::optional<std::int64_t> optimum = support::brute_force(program);
    if (!optimum) continue;
    for (const bool is_yes : {true, false}) {
      const Result result = relay.run(seed, [&](Options options) {
        options.techniques = without_shortcuts();
        options.cutoff = *optimum - (is_yes ? 0 : oriented(program, 1));
        options.first_solution = true;
        return solve(program, options);
      });
      ASSERT_EQ(result.best.has_value(), is_yes) << seed;
    }
  }
  EXPECT_GT(relay.loans, 300);
}

TEST(SharedTrees, ALargeProgramThatIsSolvedAtItsRootIsNotSolvedAgain) {
  const Program program = support::random_program(1, {.rows{40, 40},
                                                      .blocks{2000, 2000},
                                                      .columns{2, 2},
                                                      .equality_percent = 0,
                                                      .miss_percent = 0});
  base::Ledger ledger(1, {});
  base::LocalLink link(ledger, 0, 0, base::kUsualSlice);
  const Options options{.first_solution = true, .long_run = &link};
  const Result first = solve(program, options);
  const Result again = solve(program, options);
  EXPECT_GT(first.statistics.simplex_iterations, 0);
  EXPECT_EQ(again.statistics.simplex_iterations, 0);
  EXPECT_EQ(again.best.value().picks, first.best.value().picks);
}

Program twice_side_by_side(const Program& program) {
  std::vector<Row> rows = program.rows();
  rows.insert(rows.end(), program.rows().begin(), program.rows().end());
  std::vector<Block> blocks;
  for (const bool is_second : {false, true}) {
    for (Block block : program.blocks()) {
      for (Column& column : block.columns) {
        std::vector<std::int64_t>& entries = column.entries;
        entries.insert(is_second ? entries.begin() : entries.end(), program.rows().size(), 0);
      }
      blocks.push_back(block);
    }
  }
  return {program.sense(), rows, blocks};
}

TEST(SharedTrees, ServeIndependentComponents) {
  support::Relay relay;
  for (std::uint64_t seed = 0; seed < support::seed_count(60); ++seed) {
    const Program half = support::random_program(seed, kRelayShapes[seed % 2 * 4]);
    const std::optional<std::int64_t> optimum = support::brute_force(half);
    const Result result = relay.run(seed, [&](Options options) {
      options.techniques = without_shortcuts();
      return solve(twice_side_by_side(half), options);
    });
    ASSERT_EQ(result.bound, optimum ? std::optional(2 * *optimum) : std::nullopt) << seed;
  }
  EXPECT_GT(relay.resumed_trees, 30);
}

// Any filling of the blocks will do, since lifting does not look at the rows.
engine::Point random_point(const engine::Model& model, support::Random& random) {
  engine::Point point(model.costs.size());
  for (const int block : engine::indices(model.block_count())) {
    for (std::int64_t left = model.counts[block]; left > 0; --left) {
      ++point[model.block_start[block] + random.index(model.columns(block).size())];
    }
  }
  return point;
}

TEST(StoredModels, AreTheSameModelAndLiftToTheSameValue) {
  int merged = 0;
  for (std::uint64_t seed = 0; seed < support::seed_count(300); ++seed) {
    support::Random random(seed);
    const Program program = support::padded(support::random_program(seed, kRelayShapes[1]), seed);
    const Options options;
    engine::Incumbent incumbent(program, options);
    engine::Model model = engine::to_model(program, {});
    std::vector<double> multipliers;
    for (int level = 0; level < 3 && !model.infeasible && model.column_count() > 0; ++level) {
      engine::Domain domain(model);
      static_cast<void>(domain.restrict_variable(static_cast<int>(random.index(model.costs.size())),
                                                 {1, random.between(1, 3)}));
      model = engine::extract_core(domain);
      engine::presolve(model, multipliers, incumbent);
    }
    if (model.infeasible) continue;
    const engine::Model copy = engine::unpack_model(engine::pack_model(model),
                                                    engine::size_of(engine::to_point(program, {})));
    merged += copy.origin->parts.size() > copy.counts.size() ? 1 : 0;
    ASSERT_EQ(
        std::tie(copy.rows, copy.reach, copy.counts, copy.costs, copy.entries, copy.cost_reach),
        std::tie(model.rows, model.reach, model.counts, model.costs, model.entries,
                 model.cost_reach))
        << seed;
    for (int tries = 0; tries < 20; ++tries) {
      const engine::Point point = random_point(copy, random);
      if (!copy.is_solution(point)) continue;
      ASSERT_EQ(program.evaluate(engine::to_picks(program, copy.origin->lift(point))),
                oriented(program, model.value_of(model.cost_of(point))))
          << seed;
    }
  }
  EXPECT_GT(merged, 20);
}

}  // namespace
}  // namespace nfold
