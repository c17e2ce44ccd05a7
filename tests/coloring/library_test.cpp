// The public header, as a caller with data in memory uses it.
#include <gmock/gmock.h>

#include <atomic>
#include <future>

#include "nfold/coloring.hpp"
#include "support/fixtures.hpp"

namespace nfold::coloring {
namespace {

using support::refusal;
using ::testing::HasSubstr;

// A hub and five leaves: the hub is alone in its class, so no class holds more than two.
Instance star() {
  return {6, {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {5, 0}}, {"hub", "a", "b", "c", "d", "e"}};
}

TEST(ColoringLibrary, SolvesAGraphBuiltInMemory) {
  const Answer answer = solve(star());
  EXPECT_EQ(answer.status, Status::optimal);
  EXPECT_EQ(answer.value, 4);
  EXPECT_EQ(answer.bound, 4);
  EXPECT_THAT(answer.reason.text, HasSubstr("'hub'"));
  verify(star(), {}, answer);
  EXPECT_EQ(star().edges().size(), 5U);
  EXPECT_EQ(star().find("e"), 5U);
  EXPECT_EQ(Instance(2, {}).name(1), "1");
}

TEST(ColoringLibrary, ReadsBytesAndKeepsItsWarnings) {
  const Loaded loaded = read(Source::memory("a b\nb b\n", "mine"));
  EXPECT_EQ(loaded.instance.edges(), (std::vector<Edge>{{0, 1}}));
  ASSERT_EQ(loaded.warnings.size(), 1U);
  EXPECT_THAT(loaded.warnings[0].text, HasSubstr("mine: dropped 1 loop"));
  EXPECT_THAT(refusal([] { (void)read(Source::memory("a b\n"), {.format = "png"}); }),
              HasSubstr("'png'"));
}

TEST(ColoringLibrary, RefusesWhatMakesNoSense) {
  EXPECT_THAT(refusal([] { Instance(0, {}); }), HasSubstr("empty"));
  EXPECT_THAT(refusal([] { Instance(2, {{0, 2}}); }), HasSubstr("no vertex 2"));
  EXPECT_THAT(refusal([] { Instance(2, {}, {"a"}); }), HasSubstr("1 name"));
  EXPECT_THAT(refusal([] { Instance(2, {}, {"a", "a"}); }), HasSubstr("named 'a'"));
  const std::pair<Question, std::string> questions[] = {
      {{.kind = Question::Kind::exactly}, "at least 1"},
      {{.colors = 3}, "needs the kind"},
      {{.tolerance = -1}, "tolerance"},
      {{.capacity = 0}, "capacity"},
      {{.fixed = {{6, 0}}}, "no vertex 6"},
      {{.fixed = {{1, 0}, {1, 1}}}, "'a' is fixed twice"},
      {{.fixed = {{1, 4'000'000'000}}}, "too large"},
  };
  for (const auto& question : questions) {
    EXPECT_THAT(refusal([&] { (void)solve(star(), question.first); }), HasSubstr(question.second));
  }
}

TEST(ColoringLibrary, VerifyNamesEachFault) {
  const auto fault = [](const Question& question, std::int64_t value, std::vector<Color> colors) {
    return refusal([&] { verify(star(), question, {Status::feasible, value, colors}); });
  };
  EXPECT_EQ(fault({}, 4, {0, 1, 1, 2, 2, 3}), "accepted");
  EXPECT_THAT(fault({}, 3, {0, 0, 1, 1, 2, 2}), HasSubstr("'hub' and 'a' are adjacent"));
  EXPECT_THAT(fault({}, 5, {0, 1, 1, 2, 2, 3}), HasSubstr("have 0 and 2 vertices"));
  EXPECT_THAT(fault({}, 3, {0, 1, 1, 2, 2, 3}), HasSubstr("beyond"));
  EXPECT_THAT(fault({}, 4, {0, 1}), HasSubstr("each vertex"));
  EXPECT_EQ(fault({.tolerance = 4}, 2, {0, 1, 1, 1, 1, 1}), "accepted");
  EXPECT_THAT(fault({.capacity = 1}, 4, {0, 1, 1, 2, 2, 3}), HasSubstr("capacity"));
  EXPECT_THAT(fault({.fixed = {{0, 1}}}, 4, {0, 1, 1, 2, 2, 3}), HasSubstr("fixed color"));
  EXPECT_THAT(fault({Question::Kind::at_most, 3}, 4, {0, 1, 1, 2, 2, 3}), HasSubstr("more colors"));
}

TEST(ColoringLibrary, ALimitEndsAReadAndIsNamedByASolve) {
  const std::atomic<bool> cancelled = true;
  const Limits limits{.cancel = &cancelled};
  EXPECT_THROW((void)read(Source::memory("graph { a -- b }"), {}, limits), Stopped);
  std::vector<Edge> edges;
  for (Vertex vertex = 0; vertex < 200; ++vertex) {
    for (Vertex other = 0; other < vertex; ++other) {
      if ((vertex * 31 + other * other * 17) % 7 < 3) edges.emplace_back(vertex, other);
    }
  }
  EXPECT_TRUE(solve(Instance(200, edges), {}, {.limits = limits}).stopped);
}

TEST(ColoringLibrary, TwoSolvesRunAtOnce) {
  const Instance instance = star();
  auto other = std::async(std::launch::async, [&] { return solve(instance); });
  EXPECT_EQ(solve(instance, {Question::Kind::at_most, 3}).status, Status::infeasible);
  EXPECT_EQ(other.get().value, 4);
}

}  // namespace
}  // namespace nfold::coloring
