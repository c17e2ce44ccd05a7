// What write_certificate promises: each kind of claim, its names, its limits, and short proofs.
#include <gtest/gtest.h>

#include <atomic>
#include <limits>

#include "nfold/io.hpp"
#include "proof/certified.hpp"
#include "support/fixtures.hpp"
#include "support/random.hpp"

namespace nfold {
namespace {

using support::certified;

// The least value is 3.
Program crates(const std::string& sense = "min") {
  return read_yaml("sense: " + sense + R"(
rows: [{name: bottles, min: 13}]
blocks:
  - name: "crates\n% of {wine}"
    at_most: 5
    columns: [{name: small, cost: 1, entries: [4]}, {name: größer, cost: 1, entries: [6]}]
)");
}

std::vector<Pick> large_crates(std::int64_t count) {
  return {{BlockId{0}, ColumnId{1}, count}};
}

std::string text_of(const Program& program, const Claim& claim,
                    const std::vector<std::string>& comments = {}) {
  std::ostringstream out;
  EXPECT_TRUE(write_certificate(out, program, claim, support::patience(), comments).certified);
  return out.str();
}

std::string certified_run(const Program& program, const Options& options) {
  return certified(program, claim_of(program, options, solve(program, options)));
}

// The closest binary string to some random ones: a block for each position, and the radius.
Program closest_binary_string(std::uint64_t seed, std::size_t strings, std::int64_t length) {
  support::Random random(seed);
  std::vector<Block> blocks;
  for (std::int64_t position = 0; position < length; ++position) {
    Block& block = blocks.emplace_back(Block{.count = 1, .columns = {{}, {}}});
    for (std::size_t k = 0; k < strings; ++k) {
      block.columns[0].entries.push_back(random.between(0, 1));
      block.columns[1].entries.push_back(1 - block.columns[0].entries.back());
    }
  }
  const Column radius{.cost = 1, .entries = std::vector<std::int64_t>(strings, -1)};
  blocks.push_back({.count = length, .at_most = true, .columns = {radius}});
  return {Sense::minimize, std::vector<Row>(strings, {.max = 0}), blocks};
}

TEST(Certificate, ProvesEachKindOfClaim) {
  EXPECT_EQ(certified(crates(), {.bound = 3, .solution = large_crates(3)}), "the least value is 3");
  EXPECT_EQ(certified(crates(), {.bound = 2, .solution = large_crates(4)}),
            "there is a solution of value 4 or less, and no solution has a value below 2");
  EXPECT_EQ(certified(crates("max"), {.bound = 7, .solution = large_crates(4)}),
            "there is a solution of value 4 or more, and no solution has a value above 7");
  EXPECT_EQ(certified(crates(), {.bound = 3}), "no solution has a value below 3");
  EXPECT_EQ(certified(crates(), {.solution = large_crates(4)}), "there is a solution");
}

TEST(Certificate, FollowsTheQuestionOfARun) {
  EXPECT_EQ(certified_run(crates(), {.cutoff = 2}), "no solution has a value below 3");
  EXPECT_EQ(certified_run(crates("max"), {.cutoff = 9}), "no solution has a value above 8");
  EXPECT_EQ(certified_run(crates(), {.cutoff = std::numeric_limits<std::int64_t>::min()}),
            "no solution has a value below " + std::to_string(-kMagnitudeLimit));
  EXPECT_EQ(certified_run(crates(), {.first_solution = true, .start = large_crates(4)}),
            "there is a solution");
}

TEST(Certificate, AddsUpRepeatedPicks) {
  const std::vector<Pick> picks{
      large_crates(1)[0], {BlockId{0}, ColumnId{0}, 0}, large_crates(2)[0]};
  EXPECT_EQ(certified(crates(), {.bound = 3, .solution = picks}), "the least value is 3");
}

TEST(Certificate, RefusesASenselessClaim) {
  const auto refusal = [](const Claim& claim) {
    return support::refusal([&] { certified(crates(), claim); });
  };
  EXPECT_EQ(refusal({}), "a claim is either infeasibility, or a bound, a solution or both");
  EXPECT_EQ(refusal({.infeasible = true, .bound = 1}), refusal({}));
  EXPECT_EQ(refusal({.solution = large_crates(2)}), "the claim's solution breaks the program");
  EXPECT_EQ(refusal({.bound = 4, .solution = large_crates(3)}),
            "the claim's solution beats its bound");
  EXPECT_NE(refusal({.bound = std::numeric_limits<std::int64_t>::min()}), "accepted");
}

TEST(Certificate, MakesNamesAndCommentsSafe) {
  const std::string text = text_of(crates(), {.bound = 3}, {"from a\nVER 2"});
  EXPECT_TRUE(text.starts_with("% from a\\x0")) << text;
  EXPECT_NE(text.find("\nVAR 2\nx1_1_crates_of_wine_small\nx1_2_crates_of_wine_gr_er\n"),
            text.npos);
  EXPECT_NE(text.find("\nr1_bottles G 13 2 0 4 1 6\nb1_crates_of_wine L 5 2 0 1 1 1\n"), text.npos);
}

TEST(Certificate, WritesNothingOnceALimitIsReached) {
  const std::atomic<bool> cancel{true};
  std::ostringstream out;
  const Certification result = write_certificate(out, crates(), {.bound = 3}, {.cancel = &cancel});
  EXPECT_FALSE(result.certified);
  EXPECT_EQ(result.stopped, Limit::interrupt);
  EXPECT_EQ(out.str(), "");
}

TEST(Certificate, NoticesAFailingStream) {
  std::ostream nowhere(nullptr);
  const Certification result = write_certificate(nowhere, crates(), {.bound = 3});
  EXPECT_FALSE(result.certified);
  EXPECT_EQ(result.reason, "it could not be written");
}

TEST(Certificate, TakesAnyEntriesInABlockThatPicksNothing) {
  constexpr std::int64_t kLeast = std::numeric_limits<std::int64_t>::min();
  constexpr std::int64_t kMost = std::numeric_limits<std::int64_t>::max();
  const Block idle{.at_most = true,
                   .columns = {{"", kLeast, {kMost, kLeast}}, {"", kMost, {kLeast, 0}}}};
  const Block busy{.count = 9, .columns = {{"", 1, {2, 0}}, {"", 2, {4, 1}}, {"", 9, {5, 0}}}};
  const Program program(Sense::maximize, {{"", 27, 27}, {"", kLeast, kMost}}, {idle, busy});
  EXPECT_EQ(certified_run(program, {}), "the greatest value is 33");
}

// Splitting columns alone would take a step for each of the billion picks.
TEST(Certificate, RoundsByCongruences) {
  const Program odd = read_yaml(R"(
rows: [{equals: 1000000000}, {equals: 1000000001}]
blocks:
  - at_most: 1000000000
    columns: [{entries: [1, 4]}, {entries: [2, -1]}, {entries: [0, 3]}, {entries: [5, 2]}]
)");
  EXPECT_EQ(certified(odd, {.infeasible = true}), "there is no solution");
}

TEST(Certificate, SplitsBinaryStringsByParity) {
  std::int64_t longest = 0;
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const Program program = closest_binary_string(seed, 8, 300);
    const Result result = solve(program);
    std::ostringstream out;
    const Claim claim = claim_of(program, {}, result);
    longest = std::max(longest, write_certificate(out, program, claim, support::patience()).steps);
    EXPECT_EQ(check::check(Source::memory(out.str()), &program).statement,
              support::statement_of(program, result));
  }
  EXPECT_GT(longest, 4) << "some should need more than one sum";
  EXPECT_LT(longest, 500);
}

// Cuts and thin forms change no verdict, so only the length of a proof shows that they work.
TEST(Certificate, CutsKnapsackRows) {
  constexpr std::size_t kMachines = 8;
  support::Random random(1);
  std::vector<Block> jobs(40, {.count = 1});
  for (Block& job : jobs) {
    for (std::size_t machine = 0; machine < kMachines; ++machine) {
      Column& column = job.columns.emplace_back();
      column.cost = random.between(15, 25);
      column.nonzeros = {{{machine, random.between(5, 25)}}};
    }
  }
  const Program program(Sense::minimize, std::vector<Row>(kMachines, {.max = 55}), jobs);
  const std::string text = text_of(program, claim_of(program, {}, solve(program)));
  EXPECT_LT(check::check(Source::memory(text), &program).steps, 700) << "it takes 988 without cuts";
}

TEST(Certificate, SplitsThinForms) {
  // By Sylvester, 10007 · 10009 - 10007 - 10009 is no sum of the two.
  const Program coins = read_yaml(R"(
rows: [{equals: 100140047}]
blocks: [{at_most: 100000, columns: [{entries: [10007]}, {entries: [10009]}, {entries: [20016]}]}]
)");
  EXPECT_LT(check::check(Source::memory(text_of(coins, {.infeasible = true}))).steps, 100);
}

// Market split: at least half of each row, and at most half, in rows of their own. Without
// equations it gets no thin forms, and its steps outgrow the spool's memory.
TEST(Certificate, LetsTheCheckerDropTheStepsOfALongProof) {
  support::Random random(1);
  const std::vector<Row> rows(6, {.max = 1});
  std::vector<Block> blocks(21, {.count = 1, .columns = {{}, {}}});
  for (Block& block : blocks) {
    for (int pair = 0; pair < 3; ++pair) {
      const std::int64_t entry = random.between(0, 999);
      for (const std::int64_t sign : {1, -1}) {
        block.columns[0].entries.push_back(sign * entry);
        block.columns[1].entries.push_back(-sign * entry);
      }
    }
  }

  const std::string text = text_of({Sense::minimize, rows, blocks}, {.infeasible = true});
  EXPECT_GT(text.size(), 2'500'000U);
  const check::Verdict verdict = check::check(Source::memory(text));
  EXPECT_EQ(verdict.statement, "there is no solution");
  EXPECT_LT(verdict.most_steps_held, verdict.steps / 100);
}

}  // namespace
}  // namespace nfold
