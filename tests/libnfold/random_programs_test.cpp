// Seeded random programs against brute force, under every configuration.
#include "support/random_programs.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "support/brute_force.hpp"
#include "support/configurations.hpp"
#include "support/shrink.hpp"

namespace nfold {
namespace {

using support::beats;
using support::Random;
using support::Shape;
using Value = std::optional<std::int64_t>;

const Shape kPlain{};
const Shape kEqualities{.blocks = {2, 4}, .columns = {2, 3}, .equality_percent = 100};
const Shape kDegenerate{
    .rows = {0, 2}, .blocks = {0, 4}, .columns = {0, 2}, .count = {0, 2}, .entry = {-1, 1}};
const Shape kDuplicates{.blocks = {2, 4}, .cost = {0, 2}, .duplicate_percent = 50};
const Shape kCommonFactors{.row_factor = {2, 6}, .slack = 7, .miss_percent = 50};
const Shape kCovering{.rows = {3, 5},
                      .blocks = {4, 7},
                      .columns = {1, 1},
                      .entry = {0, 1},
                      .cost = {1, 1},
                      .slack = 1,
                      .equality_percent = 0,
                      .at_most_percent = 100};
const Shape kKnapsacks{.blocks = {5, 7},
                       .columns = {2, 3},
                       .count = {1, 1},
                       .entry = {0, 40},
                       .cost = {0, 99},
                       .slack = 12,
                       .equality_percent = 15};
const Shape kLargeCounts{
    .rows = {1, 2}, .blocks = {1, 2}, .columns = {2, 2}, .count = {5, 25}, .at_most_percent = 10};
const Shape kHuge{.huge = true};
const Shape kNearlyParallel{.rows = {2, 3}, .blocks = {2, 4}, .nearly_parallel = true};
const Shape kAssignment{.rows = {2, 3},
                        .blocks = {4, 6},
                        .columns = {2, 3},
                        .count = {1, 1},
                        .entry = {-2, 9},
                        .equality_percent = 10,
                        .assignment = true};

std::uint64_t seeds() {
  return support::seed_count(150);
}

std::string show(Value value) {
  return value ? std::to_string(*value) : "none";
}

bool well_formed(const std::vector<Pick>& picks) {
  const auto out_of_order = [](const Pick& a, const Pick& b) {
    return std::pair(a.block, a.column) >= std::pair(b.block, b.column);
  };
  return std::adjacent_find(picks.begin(), picks.end(), out_of_order) == picks.end() &&
         std::all_of(picks.begin(), picks.end(), [](const Pick& pick) { return pick.count > 0; });
}

// Whether the result keeps every promise of solve.hpp, given the true optimum.
bool is_right(const Program& program, const Options& options, const Result& result, Value optimum) {
  if (result.stopped) return false;
  const auto counts = [&](std::int64_t value) {
    return !options.cutoff || !beats(program, *options.cutoff, value);
  };
  if (!optimum || !counts(*optimum)) {
    return result.status == Status::infeasible && !result.best && !result.bound;
  }
  if (!result.best || !well_formed(result.best->picks) || !counts(result.best->value)) return false;
  if (result.status == Status::optimal) {
    return result.best->value == optimum && result.bound == optimum;
  }
  return result.status == Status::feasible && options.first_solution &&
         !(result.bound && beats(program, *optimum, *result.bound));
}

// Whether no call overstates, and none falls behind an earlier one.
bool is_right(const Program& program, const std::vector<Progress>& calls, Value optimum) {
  const auto behind = [&](Value better, Value worse) {
    return better && worse && beats(program, *better, *worse);
  };
  Progress last;
  for (const Progress& call : calls) {
    if (call.value && !optimum) return false;
    if (behind(call.value, optimum) || behind(optimum, call.bound)) return false;
    if (behind(last.value, call.value) || behind(call.bound, last.bound)) return false;
    last = call;
  }
  return true;
}

// Sets options that depend on the program, and so must be set anew as it shrinks.
using Question = void (*)(const Program&, Random&, Options&);

void ask_for_the_optimum(const Program&, Random&, Options&) {}

void ask_with_cutoff(const Program& program, Random& random, Options& options) {
  options.cutoff = support::brute_force(program).value_or(0) + random.between(-2, 2);
  if (random.chance(5)) options.cutoff = std::numeric_limits<std::int64_t>::min();
  if (random.chance(5)) options.cutoff = std::numeric_limits<std::int64_t>::max();
}

void ask_yes_or_no(const Program& program, Random& random, Options& options) {
  if (random.chance(75)) ask_with_cutoff(program, random, options);
  options.first_solution = true;
}

// Any solution, written untidily; sometimes with one pick too many.
void ask_from_start(const Program& program, Random& random, Options& options) {
  std::vector<Pick> picks;
  std::size_t seen = 0;
  support::for_each_solution(program, [&](const Solution& solution) {
    if (random.index(++seen) == 0) picks = solution.picks;
  });
  if (!picks.empty()) {
    --picks.front().count;
    picks.push_back({picks.front().block, picks.front().column, 1});
  }
  if (random.chance(25)) picks.push_back({BlockId{0}, ColumnId{0}, 1});
  random.shuffle(picks);
  options.start = picks;
  if (random.chance(30)) ask_with_cutoff(program, random, options);
  options.first_solution = random.chance(30);
}

void ask_with_priorities(const Program& program, Random& random, Options& options) {
  for (std::uint32_t i = 0; i < program.blocks().size(); ++i) {
    if (random.chance(50)) options.branch_first.push_back(BlockId{i});
  }
  random.shuffle(options.branch_first);
}

void ask_on_two_threads(const Program&, Random&, Options& options) {
  options.threads = 2;
}

// Empty if the solver agrees with brute force.
std::string fault_in(const Program& program, Options options, Question ask, std::uint64_t seed) {
  Random random(seed);
  ask(program, random, options);
  options.seed = seed;
  std::vector<Progress> calls;
  options.on_progress = [&](const Progress& progress) { calls.push_back(progress); };
  const Value optimum = support::brute_force(program);
  try {
    const Result result = solve(program, options);
    if (!is_right(program, options, result, optimum)) {
      return fmt::format("status {}, value {}, bound {}, for the optimum {} and the cutoff {}",
                         static_cast<int>(result.status),
                         result.best ? show(result.best->value) : "none", show(result.bound),
                         show(optimum), show(options.cutoff));
    }
  } catch (const std::exception& error) {
    return error.what();
  }
  // Under a cutoff, a bound need only hold for the solutions that count.
  if (!options.cutoff && !is_right(program, calls, optimum)) return "wrong progress";
  return "";
}

class RandomPrograms : public testing::TestWithParam<support::Configuration> {
 protected:
  static bool check(const Program& program, Question ask, std::uint64_t seed) {
    const auto fault = [&](const Program& candidate) {
      return fault_in(candidate, GetParam().options, ask, seed);
    };
    const std::string first_fault = fault(program);
    if (first_fault.empty()) return true;
    const Program small = support::shrink(program, [&](auto& p) { return !fault(p).empty(); });
    ADD_FAILURE() << fmt::format("seed {}: {}\nshrunk: {}\n{}", seed, first_fault, fault(small),
                                 support::to_yaml(small));
    return false;
  }

  static void check(const Shape& shape) {
    std::uint64_t feasible = 0;
    for (std::uint64_t seed = 0; seed < seeds(); ++seed) {
      const Program program = support::random_program(seed, shape);
      if (!check(program, ask_for_the_optimum, seed)) return;
      if (support::brute_force(program)) ++feasible;
    }
    EXPECT_GT(feasible, seeds() / 4) << "the shape should give many solutions";
    EXPECT_LT(feasible, seeds()) << "the shape should give some infeasible programs";
  }

  static Program of_any_shape(std::uint64_t seed) {
    const std::array shapes{kPlain,         kEqualities,     kDegenerate, kDuplicates,
                            kCommonFactors, kCovering,       kKnapsacks,  kLargeCounts,
                            kHuge,          kNearlyParallel, kAssignment};
    return support::random_program(~seed, shapes[seed % shapes.size()]);
  }

  static void check(Question ask) {
    for (std::uint64_t seed = 0; seed < 2 * seeds(); ++seed) {
      if (!check(of_any_shape(seed), ask, seed)) return;
    }
  }
};

// clang-format off
TEST_P(RandomPrograms, Plain) { check(kPlain); }
TEST_P(RandomPrograms, Equalities) { check(kEqualities); }
TEST_P(RandomPrograms, Degenerate) { check(kDegenerate); }
TEST_P(RandomPrograms, Duplicates) { check(kDuplicates); }
TEST_P(RandomPrograms, CommonFactors) { check(kCommonFactors); }
TEST_P(RandomPrograms, Covering) { check(kCovering); }
TEST_P(RandomPrograms, Knapsacks) { check(kKnapsacks); }
TEST_P(RandomPrograms, LargeCounts) { check(kLargeCounts); }
TEST_P(RandomPrograms, HugeCoefficients) { check(kHuge); }
TEST_P(RandomPrograms, NearlyParallelRows) { check(kNearlyParallel); }
TEST_P(RandomPrograms, Assignment) { check(kAssignment); }

TEST_P(RandomPrograms, Cutoff) { check(ask_with_cutoff); }
TEST_P(RandomPrograms, FirstSolution) { check(ask_yes_or_no); }
TEST_P(RandomPrograms, Start) { check(ask_from_start); }
TEST_P(RandomPrograms, BranchFirst) { check(ask_with_priorities); }
TEST_P(RandomPrograms, TwoThreads) { check(ask_on_two_threads); }
// clang-format on

TEST_P(RandomPrograms, RelabellingChangesNoValueAndRepeatingNoPick) {
  for (std::uint64_t seed = 0; seed < seeds(); ++seed) {
    const Program program = of_any_shape(seed);
    const Result first = solve(program, GetParam().options);
    const Result other = solve(support::relabelled(program, seed), GetParam().options);
    ASSERT_EQ(first.status, other.status) << support::to_yaml(program);
    ASSERT_EQ(first.bound, other.bound) << support::to_yaml(program);
    if (!first.best) continue;
    ASSERT_EQ(first.best->picks, solve(program, GetParam().options).best.value().picks);
  }
}

TEST_P(RandomPrograms, DuplicatingAndScalingChangeNoValue) {
  for (std::uint64_t seed = 0; seed < seeds(); ++seed) {
    const Program program = of_any_shape(seed);
    const Program other = support::relabelled(support::padded(program, seed), seed);
    const Result result = solve(other, GetParam().options);
    ASSERT_TRUE(is_right(other, {}, result, support::brute_force(program)))
        << support::to_yaml(other);
  }
}

INSTANTIATE_TEST_SUITE_P(, RandomPrograms, testing::ValuesIn(support::configurations()),
                         [](const auto& test) { return test.param.name; });

TEST(Shrink, LeavesOnlyWhatTheFailureNeeds) {
  const auto fails = [](const Program& program) {
    return support::brute_force(program).value_or(0) > 4;
  };
  const Program program(Sense::minimize, {{.max = 9}},
                        {{.count = 2, .at_most = true, .columns = {{.cost = 3, .entries = {1}}}},
                         {.count = 1, .columns = {{.cost = 900, .entries = {2}}}}});
  EXPECT_EQ(support::to_yaml(support::shrink(program, fails)),
            "sense: min\nrows: []\nblocks:\n  - count: 1\n    columns:\n"
            "      - {cost: 5, entries: []}\n");
}

}  // namespace
}  // namespace nfold
