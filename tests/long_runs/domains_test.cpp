// The tools' own searches in a long run, against the same searches without one. The tools' folders
// compare those with brute force.
#include <gtest/gtest.h>

#include "coloring/search/solve.hpp"
#include "long_runs/relay.hpp"
#include "nfold/lobbying.hpp"
#include "nfold/strings.hpp"

namespace nfold {
namespace {

using strings::Task;

strings::Alignment random_alignment(support::Random& random, int count, int length) {
  const std::string alphabet = random.chance(50) ? "AC" : "ACGT";
  strings::Alignment alignment;
  for (int h = 0; h < count; ++h) {
    std::string letters;
    for (int j = 0; j < length; ++j) letters += alphabet[random.index(alphabet.size())];
    if (h > 0 && random.chance(10)) letters = alignment.sequences[random.index(h)].letters;
    alignment.sequences.push_back({std::to_string(h), letters});
  }
  return alignment;
}

std::vector<std::pair<std::int64_t, std::size_t>> values_and_positions(
    const strings::Answer& answer) {
  std::vector<std::pair<std::int64_t, std::size_t>> all;
  all.reserve(answer.solutions.size());
  for (const auto& solution : answer.solutions) all.emplace_back(solution.value, solution.position);
  return all;
}

void expect_the_same_answers(const strings::Question& question, int count, int length) {
  support::Relay relay;
  for (std::uint64_t seed = 0; seed < support::seed_count(20); ++seed) {
    support::Random random(seed);
    const strings::Alignment alignment = random_alignment(random, count, length);
    const strings::Answer plain = solve(alignment, question);
    const strings::Answer answer = relay.run(
        seed, [&](const Options& options) { return solve(alignment, question, options); });
    verify(alignment, question, answer);
    ASSERT_EQ(answer.status, plain.status) << seed;
    ASSERT_EQ(values_and_positions(answer), values_and_positions(plain)) << seed;
  }
  EXPECT_GT(relay.loans, 40);
  EXPECT_GT(relay.resumed_trees, 10);
}

TEST(SharedStrings, Outliers) {
  expect_the_same_answers({.task = Task::closest_to_most, .outliers = 3}, 12, 14);
  expect_the_same_answers({.task = Task::closest_to_most, .radius = 5}, 12, 12);
}

TEST(SharedStrings, Clusters) {
  expect_the_same_answers({.task = Task::cluster, .clusters = 3}, 12, 12);
}

TEST(SharedStrings, Windows) {
  expect_the_same_answers({.task = Task::mismatch, .length = 8, .top = 3}, 8, 50);
  expect_the_same_answers({.task = Task::distinguish, .length = 7, .close = 4, .top = 2}, 8, 30);
}

TEST(SharedStrings, Motifs) {
  expect_the_same_answers({.task = Task::substring, .length = 12, .both_strands = true}, 6, 24);
}

TEST(SharedLobbying, FindsTheSameCurveAndEssentialVoters) {
  constexpr std::size_t kVoters = 30;
  constexpr std::size_t kIssues = 8;
  const lobbying::Question question{.curve = true, .essential = true};
  support::Relay relay;
  for (std::uint64_t seed = 0; seed < support::seed_count(10); ++seed) {
    support::Random random(seed);
    std::vector<lobbying::Vote> votes(kVoters * kIssues);
    for (auto& vote : votes) vote = random.chance(30) ? lobbying::Vote::yes : lobbying::Vote::no;
    std::vector<std::int64_t> prices(kVoters);
    for (auto& price : prices) price = random.between(50, 99);
    const lobbying::Election election({.issues = kIssues, .votes = votes, .prices = prices});
    const lobbying::Answer plain = solve(election, question);
    const lobbying::Answer answer =
        relay.run(seed, [&](const Options& options) { return solve(election, question, options); });
    verify(election, question, answer);
    ASSERT_EQ(answer.essential, plain.essential) << seed;
    for (std::size_t point = 0; point < kIssues; ++point) {
      ASSERT_EQ(answer.curve.at(point).value, plain.curve.at(point).value) << seed;
    }
  }
  EXPECT_GT(relay.resumed_trees, 10);
}

// Some vertices are twins, so that the cover has nodes that claim several colors.
coloring::Graph random_graph(support::Random& random) {
  const auto size = static_cast<coloring::Vertex>(random.between(10, 18));
  const auto percent = static_cast<int>(random.between(30, 70));
  std::vector<coloring::Edge> edges;
  for (coloring::Vertex vertex = 1; vertex < size; ++vertex) {
    for (coloring::Vertex other = 0; other < vertex; ++other) {
      if (random.chance(percent)) edges.emplace_back(vertex, other);
    }
  }
  const coloring::Graph plain(size, edges);
  constexpr coloring::Vertex kTwins = 3;
  for (coloring::Vertex twin = size; twin < size + kTwins; ++twin) {
    for (const coloring::Vertex other : plain.neighbors(twin % 2)) edges.emplace_back(twin, other);
  }
  return {size + kTwins, edges};
}

TEST(SharedColoring, AnswersEachKindOfQuestionAlike) {
  using Kind = coloring::Question::Kind;
  support::Relay relay;
  for (std::uint64_t seed = 0; seed < support::seed_count(90); ++seed) {
    support::Random random(seed);
    const coloring::Graph graph = random_graph(random);
    coloring::Question question{.tolerance = random.between(1, 2)};
    if (seed % 4 == 0) question.fixed = {{0, 1}, {5, 0}};
    if (seed % 3 != 0) {
      question.colors = solve(graph, question).bound - random.between(0, 1);
      question.kind = seed % 3 == 1 ? Kind::exactly : Kind::at_most;
    }
    const coloring::Result plain = solve(graph, question);
    const coloring::Result result = relay.run(seed, [&](const Options& options) {
      return solve(graph, question,
                   {.solver = options, .shortcuts{.bounds = false, .heuristics = seed % 5 == 0}});
    });
    ASSERT_EQ(result.status, plain.status) << seed;
    if (question.kind == Kind::fewest) {
      ASSERT_EQ(result.bound, plain.bound) << seed;
    }
  }
  EXPECT_GT(relay.loans, 500);
  EXPECT_GT(relay.resumed_trees, 100);
}

}  // namespace
}  // namespace nfold
