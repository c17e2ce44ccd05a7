// The paper's method, lemma by lemma.
#include <gtest/gtest.h>

#include <limits>
#include <numeric>

#include "nfold/solve.hpp"
#include "steinitz/balance.hpp"
#include "steinitz/inequalities.hpp"
#include "steinitz/records.hpp"
#include "steinitz/window.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"
#include "support/shrink.hpp"

namespace nfold::steinitz {
namespace {

Result by_steinitz(const Program& program) {
  return solve(program, {.method = Method::steinitz});
}

std::optional<Int> value_of(const Result& result) {
  return result.best ? std::optional(result.best->value) : std::nullopt;
}

// `count` steps up or down, where a step up costs 1.
Block steps(Int count, Int size = 1) {
  return {.count = count, .columns = {{.cost = 1, .entries = {size}}, {.entries = {-size}}}};
}

StandardForm with_counts(const std::vector<Int>& counts) {
  StandardForm form;
  for (const Int count : counts) form.blocks.push_back({.count = count});
  return form;
}

TEST(Records, ReadBackAcrossPagesAndAfterClearing) {
  for (const std::size_t width : {1, 7, 200'000}) {
    Records<Int> records(width);
    std::vector<Int> record(width);
    const std::size_t count = 600'000 / width;
    for (const Int offset : {0, 5}) {
      records.clear();
      for (std::size_t index = 0; index < count; ++index) {
        std::iota(record.begin(), record.end(), offset + static_cast<Int>(index));
        records.push_back(record);
      }
      ASSERT_EQ(records.size(), count);
      for (std::size_t index = 0; index < count; ++index) {
        ASSERT_EQ(records[index].front(), offset + static_cast<Int>(index));
        ASSERT_EQ(records[index].back(), offset + static_cast<Int>(index + width - 1));
      }
    }
  }
}

TEST(Lemma4, KeepsEveryBlockCloseToItsShare) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    support::Random random(seed);
    std::vector<Int> counts(random.between(1, 9));
    for (Int& count : counts) count = random.between(1, random.chance(30) ? 200 : 4);
    const StandardForm form = with_counts(counts);
    const auto n = static_cast<Int>(counts.size());
    const auto q = static_cast<Int>(form.total_count());
    BalancedOrder order(form);
    std::vector<Int> picked(n);
    for (Int j = 1; j <= q; ++j) {
      ++picked[order.next()];
      Int total = 0;
      for (Int i = 0; i < n; ++i) {
        const Int imbalance_times_q = picked[i] * q - j * counts[i];
        ASSERT_LE(imbalance_times_q, q) << "seed " << seed;
        ASSERT_GE(imbalance_times_q, -n * q) << "seed " << seed;
        total += magnitude(imbalance_times_q);
      }
      ASSERT_LE(total, 2 * n * q) << "the window rests on this; seed " << seed;
    }
    ASSERT_EQ(picked, counts);
  }
}

TEST(Lemma4, ComparesCountsThatFloatingPointCannotTellApart) {
  constexpr Int kMost = std::numeric_limits<Int>::max();
  BalancedOrder order(with_counts({kMost - 2, kMost, kMost - 1}));
  for (const std::size_t expected : {1, 2, 0, 1, 2, 0}) EXPECT_EQ(order.next(), expected);
}

TEST(Lemma5, CentersTheWindowOnTheShareOfTheTarget) {
  StandardForm form = with_counts({60, 40});
  form.rows = {{.target = -250, .largest_entry = 3}};
  const Interval window = Window(form).at(25, 0);  // Around −62.5, with the radius 2·3·(2 + 2).
  EXPECT_EQ(static_cast<Int>(window.low), -86);
  EXPECT_EQ(static_cast<Int>(window.high), -39);
}

// A block of one column has no freedom, so its partial sums show the effect of the imbalances.
TEST(Lemma5, HoldsForBlocksWithNegativeTotals) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    support::Random random(seed);
    StandardForm form{.rows = {{.largest_entry = 9}}, .blocks = {}, .origins = {}};
    for (Int n = random.between(1, 12); n > 0; --n) {
      const Int entry = random.chance(50) ? 9 : -9;
      form.blocks.push_back({.count = random.between(1, 30), .columns = {{.entries = {entry}}}});
      form.rows[0].target += form.blocks.back().count * entry;
    }
    BalancedOrder order(form);
    const Window window(form);
    Int sum = 0;
    for (Int j = 1; j <= form.total_count(); ++j) {
      sum += form.blocks[order.next()].columns[0].entries[0];
      ASSERT_TRUE(window.at(j, 0).low <= sum && sum <= window.at(j, 0).high) << "seed " << seed;
    }
  }
}

// Counts this large put most reachable sums outside the window, and give most rows a slack block.
TEST(Lemma5, KeepsTheOptimumWhenEntriesAreNegative) {
  const support::Shape shape{.rows = {1, 1},
                             .blocks = {2, 2},
                             .columns = {2, 2},
                             .count = {60, 140},
                             .entry = {-4, 3},
                             .slack = 150,
                             .at_most_percent = 0};
  int with_slack_block = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Program program = support::random_program(seed, shape);
    ASSERT_EQ(value_of(by_steinitz(program)), support::brute_force(program))
        << support::to_yaml(program);
    const std::optional<StandardForm> form = to_standard_form(program);
    if (form && form->blocks.size() > form->origins.size()) ++with_slack_block;
  }
  EXPECT_GT(with_slack_block, 30);
}

TEST(Lemma5, KeepsTheOptimumOnTwoRows) {
  const support::Shape shape{.rows = {2, 2},
                             .blocks = {1, 1},
                             .columns = {3, 3},
                             .count = {60, 100},
                             .entry = {-2, 2},
                             .slack = 40,
                             .at_most_percent = 0};
  for (std::uint64_t seed = 0; seed < 60; ++seed) {
    const Program program = support::random_program(seed, shape);
    ASSERT_EQ(value_of(by_steinitz(program)), support::brute_force(program))
        << support::to_yaml(program);
  }
}

// Without the window, a quarter of q² sums are reached and can reach the target.
TEST(Lemma5, MakesTheWorkLinearInTheCount) {
  constexpr Int kCount = 10'000;
  const Result result =
      by_steinitz({Sense::minimize, {{.min = -2000, .max = -2000}}, {steps(kCount)}});
  EXPECT_EQ(value_of(result), 4000);
  EXPECT_GT(result.statistics.path_states, kCount);
  EXPECT_LE(result.statistics.path_states, kCount * 9) << "the radius is 4";
}

TEST(Corollary7, KeepsTheWorkLinearUnderAnInequality) {
  constexpr Int kCount = 10'000;
  const Result result = by_steinitz({Sense::minimize, {{.min = -2000}}, {steps(kCount)}});
  EXPECT_EQ(value_of(result), 4000);
  EXPECT_LE(result.statistics.path_states, kCount * 60);
}

TEST(Section4, GivesAnEqualityNoSlack) {
  const auto form = to_standard_form({Sense::minimize, {{.min = 4, .max = 4}}, {steps(100)}});
  ASSERT_TRUE(form);
  EXPECT_EQ(form->blocks.size(), 1);
  EXPECT_EQ(form->rows.at(0).tolerance, 0);
}

TEST(Section4, SizesTheSlackFromTheRowsRange) {
  const std::vector<std::pair<Row, Int>> cases{
      {{.max = 10}, 310}, {{.min = 10}, 290}, {{.min = -50, .max = 50}, 100}};
  for (const auto& [row, slack] : cases) {
    const auto form = to_standard_form({Sense::minimize, {row}, {steps(100, 3)}});
    ASSERT_TRUE(form);
    ASSERT_EQ(form->blocks.size(), 2);
    EXPECT_EQ(form->blocks[1].count * 3 + form->rows.at(0).tolerance, slack);
  }
}

TEST(Section4, TakesSlackOfAlmostTwoToTheSixtyThree) {
  const Int size = (kMagnitudeLimit - 1) / 12;
  for (const Int ups : {1, 6, 11}) {
    const Int sum = (2 * ups - 12) * size;
    EXPECT_EQ(value_of(by_steinitz({Sense::minimize, {{.min = sum - 1}}, {steps(12, size)}})), ups);
    EXPECT_EQ(value_of(by_steinitz({Sense::maximize, {{.max = sum + 1}}, {steps(12, size)}})), ups);
  }
}

}  // namespace
}  // namespace nfold::steinitz
