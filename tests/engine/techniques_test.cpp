// Programs that are hard enough to need each technique, and still small enough for brute force.
#include <gtest/gtest.h>

#include "nfold/solve.hpp"
#include "support/brute_force.hpp"
#include "support/configurations.hpp"
#include "support/random_programs.hpp"
#include "support/shrink.hpp"

namespace {

using nfold::Statistics;
using nfold::Status;
using nfold::Techniques;

// Rows of ±1 with an objective that loosens them all, as in a closest binary string.
nfold::Program parity_program(std::uint64_t seed) {
  support::Random random(seed);
  const auto rows = static_cast<std::size_t>(random.between(3, 8));
  std::vector<nfold::Block> blocks(random.between(5, 9));
  for (nfold::Block& block : blocks) {
    block = {.count = random.between(1, 2), .columns = {{}, {}}};
    for (std::size_t k = 0; k < rows; ++k) {
      block.columns[0].entries.push_back(random.between(0, 1));
      block.columns[1].entries.push_back(1 - block.columns[0].entries.back());
    }
  }
  blocks.push_back({.count = 12,
                    .at_most = true,
                    .columns = {{.cost = 1, .entries = std::vector<std::int64_t>(rows, -1)}}});
  return {nfold::Sense::minimize, std::vector<nfold::Row>(rows, {.max = 0}), std::move(blocks)};
}

// Many rows that each ask for about half of 19 items: the relaxation says little.
nfold::Program covering_program(std::uint64_t seed) {
  constexpr std::size_t kRows = 8;
  support::Random random(seed);
  std::vector<nfold::Row> rows(kRows, {.min = 0});
  std::vector<nfold::Block> blocks(19);
  for (nfold::Block& block : blocks) {
    block = {.count = 1, .at_most = true, .columns = {{}}};
    for (nfold::Row& row : rows) {
      const std::int64_t entry = 2 * random.between(0, 50);
      block.columns[0].entries.push_back(entry);
      block.columns[0].cost += entry;
      *row.min += entry / 2;
    }
  }
  return {nfold::Sense::minimize, std::move(rows), std::move(blocks)};
}

struct Case {
  nfold::Program program;
  std::optional<std::int64_t> optimum;
};

const std::vector<Case>& cases() {
  static const std::vector<Case> all = [] {
    const support::Shape knapsacks{.rows{2, 4},
                                   .blocks{7, 9},
                                   .columns{2, 3},
                                   .count{1, 1},
                                   .entry{0, 30},
                                   .cost{0, 99},
                                   .slack = 6,
                                   .equality_percent = 15};
    const support::Shape equalities{.rows{1, 3},
                                    .blocks{3, 3},
                                    .columns{2, 3},
                                    .count{3, 7},
                                    .entry{-9, 9},
                                    .cost{0, 40},
                                    .equality_percent = 80,
                                    .at_most_percent = 10,
                                    .miss_percent = 30};
    const support::Shape assignments{.rows{2, 3},
                                     .blocks{7, 8},
                                     .columns{2, 3},
                                     .count{1, 1},
                                     .entry{-4, 25},
                                     .cost{0, 50},
                                     .equality_percent = 10,
                                     .duplicate_percent = 10,
                                     .assignment = true};
    std::vector<Case> made;
    for (std::uint64_t seed = 0; seed < support::seed_count(150); ++seed) {
      for (const nfold::Program& program :
           {support::random_program(seed, knapsacks), support::random_program(seed, equalities),
            support::random_program(seed, assignments), parity_program(seed)}) {
        made.push_back({program, support::brute_force(program)});
      }
    }
    for (int seed = 0; seed < 6; ++seed) {
      made.push_back({covering_program(seed), support::brute_force(covering_program(seed))});
    }
    return made;
  }();
  return all;
}

// In how many cases each kind of work was done.
struct Tally {
  int infeasible = 0;
  std::vector<Statistics> statistics;

  [[nodiscard]] auto cases_with(std::int64_t Statistics::*count, std::int64_t least = 1) const {
    return std::ranges::count_if(statistics,
                                 [&](const Statistics& one) { return one.*count >= least; });
  }
};

Tally check_all(const nfold::Options& options, std::size_t first = 0, std::size_t stride = 1) {
  Tally tally;
  for (std::size_t at = first; at < cases().size(); at += stride) {
    const auto& [program, optimum] = cases()[at];
    const nfold::Result result = nfold::solve(program, options);
    const auto value = result.best ? std::optional(result.best->value) : std::nullopt;
    EXPECT_EQ(result.status, optimum ? Status::optimal : Status::infeasible);
    EXPECT_EQ(value, optimum) << support::to_yaml(program);
    tally.infeasible += optimum ? 0 : 1;
    tally.statistics.push_back(result.statistics);
  }
  return tally;
}

TEST(Techniques, AllAreReachedByDefault) {
  const Tally tally = check_all({});
  EXPECT_GE(tally.infeasible, 20);
  EXPECT_GE(tally.cases_with(&Statistics::nodes, 3), 5);
  EXPECT_GE(tally.cases_with(&Statistics::columns_fixed), 50);
  EXPECT_GE(tally.cases_with(&Statistics::repair_solutions), 50);
  EXPECT_GE(tally.cases_with(&Statistics::residue_searches), 50);
  EXPECT_GE(tally.cases_with(&Statistics::congruence_classes), 10);
  EXPECT_GE(tally.cases_with(&Statistics::exact_paths), 50);
}

TEST(Techniques, AnyOneCanBeSwitchedOff) {
  constexpr std::size_t kStride = 7;
  std::size_t first = 0;
  for (const support::Configuration& configuration : support::engine_configurations()) {
    SCOPED_TRACE(configuration.name);
    const Techniques& on = configuration.options.techniques;
    const Tally tally = check_all(configuration.options, first++ % kStride, kStride);
    for (const auto& [is_on, count] : {std::pair(on.relaxation, &Statistics::simplex_iterations),
                                       {on.fixing, &Statistics::columns_fixed},
                                       {on.repair, &Statistics::repair_solutions},
                                       {on.walk, &Statistics::walk_solutions},
                                       {on.residues, &Statistics::residue_searches},
                                       {on.congruence, &Statistics::congruence_classes},
                                       {on.exact_path, &Statistics::exact_paths},
                                       {on.decomposition, &Statistics::decompositions},
                                       {on.components, &Statistics::components},
                                       {on.symmetry, &Statistics::symmetric_rows},
                                       {on.cardinality, &Statistics::cardinality_bounds},
                                       {on.lattice, &Statistics::lattice_nodes},
                                       {on.enumeration, &Statistics::enumeration_solutions},
                                       {on.pareto, &Statistics::pareto_states}}) {
      EXPECT_TRUE(is_on || tally.cases_with(count) == 0);
    }
  }
}

// A heuristic that finds the optimum first would hide a proof that wrongly excludes it.
TEST(Techniques, EachProofIsRightWithoutTheHeuristics) {
  constexpr Techniques kBare{.presolve = false,
                             .fixing = false,
                             .repair = false,
                             .walk = false,
                             .residues = false,
                             .congruence = false,
                             .exact_path = false,
                             .decomposition = false,
                             .components = false,
                             .symmetry = false,
                             .cardinality = false,
                             .lattice = false,
                             .enumeration = false,
                             .pareto = false};
  EXPECT_GE(check_all({.techniques = kBare}).cases_with(&Statistics::nodes, 10), 100);
  for (const auto& [technique, count] :
       {std::pair(&Techniques::fixing, &Statistics::columns_fixed),
        {&Techniques::residues, &Statistics::residue_searches},
        {&Techniques::congruence, &Statistics::congruence_classes},
        {&Techniques::exact_path, &Statistics::exact_paths},
        {&Techniques::decomposition, &Statistics::decompositions}}) {
    nfold::Options options{.techniques = kBare};
    options.techniques.*technique = true;
    EXPECT_GE(check_all(options).cases_with(count), 30);
  }
}

TEST(Techniques, TheDecompositionFixesNoColumnOfTheOptimum) {
  const Tally tally = check_all(
      {.techniques{.repair = false, .walk = false, .residues = false, .exact_path = false}});
  EXPECT_GE(tally.cases_with(&Statistics::decompositions), 30);
}

TEST(Techniques, TheWalkFindsSolutionsInPlaceOfRepair) {
  const Tally tally = check_all({.techniques{.repair = false, .exact_path = false}});
  EXPECT_GE(tally.cases_with(&Statistics::walk_solutions), 30);
}

}  // namespace
