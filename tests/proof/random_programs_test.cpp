// The engine's random programs, solved, certified and checked. The checker is the oracle.
#include "support/random_programs.hpp"

#include <gtest/gtest.h>

#include "proof/certified.hpp"
#include "support/shrink.hpp"

namespace nfold {
namespace {

using support::Shape;

struct Family {
  const char* name;
  Shape shape;
  std::uint64_t seeds = 150;
};

void PrintTo(const Family& family, std::ostream* out) {
  *out << family.name;
}

const Family kFamilies[] = {
    {"Plain", {}},
    {"Equalities", {.blocks = {2, 5}, .columns = {2, 4}, .equality_percent = 100}},
    {"Degenerate",
     {.rows = {0, 2}, .blocks = {0, 4}, .columns = {0, 2}, .count = {0, 2}, .entry = {-1, 1}}},
    {"Duplicates", {.blocks = {2, 4}, .cost = {0, 2}, .duplicate_percent = 50}},
    {"CommonFactors", {.row_factor = {2, 6}, .slack = 7, .miss_percent = 50}},
    {"Covering",
     {.rows = {5, 9},
      .blocks = {15, 30},
      .columns = {1, 1},
      .entry = {0, 1},
      .cost = {1, 3},
      .slack = 1,
      .equality_percent = 0,
      .at_most_percent = 100},
     60},
    {"Knapsacks",
     {.rows = {2, 4},
      .blocks = {7, 10},
      .columns = {2, 4},
      .count = {1, 1},
      .entry = {0, 40},
      .cost = {0, 99},
      .slack = 12,
      .equality_percent = 15},
     40},
    {"LargeCounts", {.blocks = {3, 8}, .columns = {2, 4}, .count = {1000, 1'000'000}}, 60},
    {"HugeCounts",
     {.blocks = {3, 8}, .columns = {2, 4}, .count = {1'000'000, 1'000'000'000'000}},
     60},
    {"HugeEntries", {.huge = true}},
    {"NearlyParallel", {.rows = {2, 3}, .blocks = {2, 4}, .nearly_parallel = true}},
    {"Assignment",
     {.rows = {2, 4},
      .blocks = {8, 14},
      .columns = {2, 4},
      .count = {1, 1},
      .entry = {-2, 9},
      .equality_percent = 10,
      .assignment = true},
     60},
};

class Certificates : public testing::TestWithParam<Family> {
 protected:
  static Program program_of(std::uint64_t seed) {
    return support::sparsified(support::random_program(seed, GetParam().shape), seed, 30);
  }
};

TEST_P(Certificates, ProveTheAnswer) {
  for (std::uint64_t seed = 0; seed < support::seed_count(GetParam().seeds); ++seed) {
    const Program program = program_of(seed);
    const Result result = solve(program);
    ASSERT_EQ(support::certified(program, claim_of(program, {}, result)),
              support::statement_of(program, result))
        << "seed " << seed << '\n'
        << support::to_yaml(program);
  }
}

TEST_P(Certificates, NeverProveMoreThanIsTrue) {
  for (std::uint64_t seed = 0; seed < support::seed_count(GetParam().seeds / 3); ++seed) {
    const Program program = program_of(seed);
    const Result result = solve(program);
    if (!result.best) continue;
    const std::int64_t beyond = result.best->value + (program.sense() == Sense::minimize ? 1 : -1);
    for (const Claim& claim : {Claim{.bound = beyond}, Claim{.infeasible = true}}) {
      ASSERT_TRUE(support::certified(program, claim).starts_with("none")) << "seed " << seed;
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Random, Certificates, testing::ValuesIn(kFamilies),
                         [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace nfold
