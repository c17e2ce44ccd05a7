// Whole answers against brute force, planted optima and known families.
#include "coloring/search/solve.hpp"

#include <gtest/gtest.h>

#include <atomic>

#include "coloring/search/graphs.hpp"
#include "support/configurations.hpp"

namespace nfold::coloring::testing {
namespace {

using nfold::Status;
using Kind = Question::Kind;

constexpr Shortcuts kNoShortcuts{.bounds = false, .flow_cut = false, .heuristics = false};

struct Work {
  std::int64_t programs = 0;
  std::int64_t colorings = 0;
  std::int64_t gaps = 0;  // Numbers of colors that fail although a smaller one works.
};

void expect_answer(const Graph& graph, const Question& question, const Options& options,
                   const std::vector<bool>& possible, Work& work) {
  const std::int64_t fewest = fewest_of(possible);
  const Result result = solve(graph, question, options);
  Status expected = Status::optimal;
  if (question.kind != Kind::fewest) {
    const bool yes =
        question.kind == Kind::exactly ? possible[question.colors] : fewest <= question.colors;
    expected = yes ? Status::feasible : Status::infeasible;
  }
  ASSERT_EQ(result.status, expected) << "colors " << question.colors;
  EXPECT_FALSE(result.stopped);
  EXPECT_LE(result.bound, fewest);
  ASSERT_EQ(result.coloring.has_value(), expected != Status::infeasible);
  work.programs += result.programs;
  if (!result.coloring) return;
  ++work.colorings;
  EXPECT_TRUE(is_valid(graph, *result.coloring));
  if (question.kind == Kind::at_most) {
    EXPECT_LE(result.coloring->color_count, question.colors);
  } else if (question.kind == Kind::exactly) {
    EXPECT_EQ(result.coloring->color_count, question.colors);
  } else {
    EXPECT_EQ(result.coloring->color_count, fewest);
    EXPECT_EQ(result.bound, fewest);
  }
}

void expect_all_answers(const Graph& graph, const Options& options, Work& work) {
  const std::vector<bool> possible = possible_color_counts(graph);
  expect_answer(graph, {}, options, possible, work);
  for (std::int64_t colors = 1; colors < std::ssize(possible); ++colors) {
    expect_answer(graph, {Kind::exactly, colors}, options, possible, work);
    expect_answer(graph, {Kind::at_most, colors}, options, possible, work);
    if (colors > fewest_of(possible) && !possible[colors]) ++work.gaps;
  }
}

// A random set, and then an end of each edge that it misses.
std::vector<Vertex> random_cover(const Graph& graph, std::uint64_t seed) {
  support::Random random(seed);
  std::vector<Vertex> cover;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (random.chance(30)) cover.push_back(vertex);
  }
  while (const auto edge = uncovered_edge(graph, cover)) {
    cover.push_back(random.chance(50) ? edge->first : edge->second);
  }
  std::ranges::sort(cover);
  return cover;
}

class EachConfiguration : public ::testing::TestWithParam<support::Configuration> {};

TEST_P(EachConfiguration, LibnfoldAloneDecidesEachCoverColoring) {
  Work work;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    expect_all_answers(small_graph(seed, 8), {GetParam().options, kNoShortcuts}, work);
  }
  // Few random graphs have a number of colors that fails above one that works.
  expect_all_answers(complete_bipartite(3, 3), {GetParam().options, kNoShortcuts}, work);
  EXPECT_GT(work.programs, work.colorings + 300) << "too few programs were infeasible";
  EXPECT_GT(work.gaps, 0);
}

TEST_P(EachConfiguration, AgreesWithBruteForce) {
  Work work;
  for (std::uint64_t seed = 1000; seed < 1100; ++seed) {
    SCOPED_TRACE(seed);
    expect_all_answers(small_graph(seed, 9), {GetParam().options, {.heuristics = false}}, work);
  }
  EXPECT_LE(work.programs, work.colorings) << "the flow let an infeasible program through";
}

INSTANTIATE_TEST_SUITE_P(Coloring, EachConfiguration,
                         ::testing::ValuesIn(support::configurations()),
                         [](const auto& test) { return test.param.name; });

TEST(ColoringSolve, AnyShortcutsAndAnyCoverAgreeWithBruteForce) {
  Work work;
  for (std::uint64_t seed = 0; seed < 960; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = small_graph(seed, 10);
    Options options{.shortcuts = {(seed & 1) != 0, (seed & 2) != 0, (seed & 4) != 0}};
    if ((seed & 8) != 0) options.cover = random_cover(graph, seed);
    if ((seed & 16) != 0) options.solver.method = nfold::Method::steinitz;
    expect_all_answers(graph, options, work);
  }
  EXPECT_GT(work.gaps, 5);
}

// One graph of each shape, and other labellings come with the random graphs.
std::vector<Graph> all_graphs(Vertex order) {
  const auto bit = [](Vertex u, Vertex v) {
    return 1U << (std::max(u, v) * (std::max(u, v) - 1) / 2 + std::min(u, v));
  };
  std::vector<Graph> graphs;
  std::vector<bool> seen(std::size_t{1} << (order * (order - 1) / 2));
  std::vector<Vertex> label(order);
  std::iota(label.begin(), label.end(), 0);
  for (unsigned edges = 0; edges < seen.size(); ++edges) {
    if (seen[edges]) continue;
    graphs.push_back(
        graph_where(order, [&](Vertex u, Vertex v) { return (edges & bit(u, v)) != 0; }));
    do {
      unsigned image = 0;
      graphs.back().for_each_edge([&](Vertex u, Vertex v) { image |= bit(label[u], label[v]); });
      seen[image] = true;
    } while (std::next_permutation(label.begin(), label.end()));
  }
  return graphs;
}

TEST(ColoringSolve, AllGraphsOfUpToSixVerticesAgreeWithBruteForce) {
  constexpr std::array<std::size_t, 6> kShapes{1, 2, 4, 11, 34, 156};
  Work work;
  std::uint64_t seed = 0;
  for (Vertex order = 1; order <= kShapes.size(); ++order) {
    const std::vector<Graph> graphs = all_graphs(order);
    ASSERT_EQ(graphs.size(), kShapes[order - 1]);
    for (const Graph& graph : graphs) {
      SCOPED_TRACE(++seed);
      for (const auto method : {nfold::Method::automatic, nfold::Method::steinitz}) {
        for (const Shortcuts& shortcuts : {Shortcuts{}, kNoShortcuts}) {
          expect_all_answers(graph, {{method}, shortcuts}, work);
          expect_all_answers(graph, {{method}, shortcuts, random_cover(graph, seed)}, work);
        }
      }
    }
  }
}

TEST(ColoringSolve, WithoutEdgesOneColorIsEnough) {
  for (const Vertex order : {1, 1000}) {
    const Result result = solve(Graph(order, {}), {});
    EXPECT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.coloring->color_count, 1);
    EXPECT_TRUE(result.cover->vertices.empty());
  }
}

TEST(ColoringSolve, StarsNeedHalfTheirLeavesAndOneMore) {
  for (const Vertex leaves : {1, 2, 7, 130, 131, 2001}) {
    for (const bool bounds : {false, true}) {
      const Result result = solve(complete_bipartite(1, leaves), {}, {.shortcuts = {bounds}});
      EXPECT_EQ(result.status, Status::optimal);
      EXPECT_EQ(result.bound, (leaves + 1) / 2 + 1);
    }
  }
}

TEST(ColoringSolve, CompleteBipartiteGraphsSplitEachSideEvenly) {
  const auto splits = [](std::int64_t side, std::int64_t classes, std::int64_t small) {
    return classes * small <= side && side <= classes * (small + 1);
  };
  const Graph graph = complete_bipartite(7, 150);
  for (std::int64_t colors = 1; colors <= 157; ++colors) {
    bool possible = false;
    for (std::int64_t left = 1; left < colors; ++left) {
      possible |= splits(7, left, 157 / colors) && splits(150, colors - left, 157 / colors);
    }
    EXPECT_EQ(solve(graph, {Kind::exactly, colors}).status,
              possible ? Status::feasible : Status::infeasible)
        << colors;
  }
}

TEST(ColoringSolve, AnyNumberOfColorsBeyondTheVerticesWorks) {
  for (const auto method : {nfold::Method::automatic, nfold::Method::steinitz}) {
    const Result result = solve(complete_bipartite(3, 3), {Kind::exactly, INT64_MAX}, {{method}});
    ASSERT_EQ(result.status, Status::feasible);
    EXPECT_EQ(result.coloring->color_count, INT64_MAX);
    EXPECT_TRUE(has_equal_sizes(result.coloring->color_of, 7));
  }
}

TEST(ColoringSolve, FindsPlantedOptima) {
  // The last has more colors than a word has bits, and a program too large to write down.
  const std::vector<std::array<Vertex, 4>> shapes{
      {600, 10, 4, 40}, {900, 20, 6, 25}, {120, 120, 5, 20}, {1500, 90, 70, 30}};
  support::Random random(1);
  for (const auto& [order, hubs, colors, percent] : shapes) {
    for (const unsigned threads : {1, 3}) {
      const Graph graph = planted_graph(order, hubs, colors, static_cast<int>(percent), random);
      const Result result = solve(graph, {}, {{.threads = threads}});
      ASSERT_EQ(result.status, Status::optimal);
      EXPECT_EQ(result.coloring->color_count, colors);
      EXPECT_TRUE(is_valid(graph, *result.coloring));
    }
  }
}

// These are too large for brute force, and long enough for the heuristics to take their turns.
TEST(ColoringSolve, LabelsThreadsAndHeuristicsDoNotChangeTheOptimum) {
  int searched = 0;
  for (std::uint64_t seed = 0; seed < 16; ++seed) {
    support::Random random(seed);
    const Graph graph =
        seed % 2 == 0 ? hub_graph(250, 15, 35, random) : hub_graph(46, 46, 50, random);
    const Result plain = solve(graph, {}, {.shortcuts = {.bounds = false, .heuristics = false}});
    const Result mixed = solve(relabelled(graph, random), {}, {{.threads = 2, .seed = seed}});
    EXPECT_EQ(mixed.status, Status::optimal);
    EXPECT_EQ(mixed.coloring->color_count, plain.coloring->color_count) << seed;
    EXPECT_EQ(mixed.bound, plain.bound);
    if (mixed.bound > mixed.reason.colors) ++searched;
  }
  EXPECT_GT(searched, 8);
}

TEST(ColoringSolve, ThreadsSplitAProofWithoutLosingAPart) {
  for (std::uint64_t seed = 0; seed < 6; ++seed) {
    support::Random random(seed);
    const Graph graph = hub_graph(46, 46, 50, random);
    constexpr Shortcuts kProofAlone{.bounds = false, .heuristics = false};
    const Result one = solve(graph, {}, {.shortcuts = kProofAlone});
    const Result four = solve(graph, {}, {{.threads = 4}, kProofAlone});
    EXPECT_EQ(four.status, Status::optimal);
    EXPECT_EQ(four.bound, one.bound) << seed;
  }
}

TEST(ColoringSolve, OneSeedGivesOneColoring) {
  support::Random random(3);
  const Graph graph = hub_graph(52, 52, 50, random);
  const Result first = solve(graph, {}, {{.seed = 5}});
  const Result second = solve(graph, {}, {{.seed = 5}});
  EXPECT_EQ(first.coloring->color_of, second.coloring->color_of);
  EXPECT_EQ(first.branches, second.branches);
}

TEST(ColoringSolve, AnInterruptKeepsTheBestColoringAndAnHonestBound) {
  support::Random random(4);
  const Graph graph = planted_graph(300, 300, 25, 50, random);
  std::atomic<bool> cancel = false;
  Options options{{.limits = {.cancel = &cancel}}};
  options.solver.on_progress = [&](const nfold::Progress& now) { cancel = now.value.has_value(); };
  const Result result = solve(graph, {}, options);
  ASSERT_EQ(result.status, Status::feasible);
  EXPECT_EQ(result.stopped, nfold::Limit::interrupt);
  EXPECT_TRUE(is_valid(graph, *result.coloring));
  EXPECT_LE(result.bound, 25);
}

TEST(ColoringSolve, ALargeGraphHasAColoringBeforeItHasACover) {
  support::Random random(5);
  const Graph graph = hub_graph(900, 900, 30, random);
  std::atomic<bool> cancel = false;
  Options options{{.limits = {.cancel = &cancel}}};
  options.solver.on_progress = [&](const nfold::Progress& now) { cancel = now.value.has_value(); };
  const Result result = solve(graph, {}, options);
  ASSERT_EQ(result.status, Status::feasible);
  EXPECT_EQ(result.stopped, nfold::Limit::interrupt);
  EXPECT_EQ(result.twin_classes, 0);
  EXPECT_TRUE(is_valid(graph, *result.coloring));
  EXPECT_FALSE(uncovered_edge(graph, result.cover->vertices));
}

TEST(ColoringSolve, ALimitNeverProvesAnything) {
  const std::atomic<bool> cancel = true;
  const Result result =
      solve(complete_bipartite(3, 3), {Kind::exactly, 4}, {{.limits = {.cancel = &cancel}}});
  EXPECT_EQ(result.status, Status::unknown);
  EXPECT_EQ(result.stopped, nfold::Limit::interrupt);
}

TEST(ColoringSolve, RefusesACoverThatMissesAnEdge) {
  EXPECT_THROW((void)solve(complete_bipartite(2, 2), {}, {.cover = std::vector<Vertex>{0}}),
               nfold::InputError);
}

}  // namespace
}  // namespace nfold::coloring::testing
