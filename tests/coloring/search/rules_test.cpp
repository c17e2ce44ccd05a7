// Tolerance, capacity and fixed colors, alone and together, against brute force.
#include "coloring/search/rules.hpp"

#include <gtest/gtest.h>

#include <array>
#include <set>

#include "coloring/search/bounds/class_mix.hpp"
#include "coloring/search/bounds/clique_classes.hpp"
#include "coloring/search/exact/components.hpp"
#include "coloring/search/exact/exact_search.hpp"
#include "coloring/search/heuristics/cover_annealing.hpp"
#include "coloring/search/heuristics/dense_annealing.hpp"
#include "coloring/search/heuristics/ejection.hpp"
#include "coloring/search/program_of.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring::testing {
namespace {

using nfold::Status;
using Kind = Question::Kind;

Graph graph_for(std::uint64_t seed) {
  return seed % 3 == 0 ? blown_up_graph(seed, 8) : small_graph(seed, 8);
}

void expect_true_obstacle(const Graph& graph, const Question& question, const Result& result) {
  const std::vector<Vertex>& vertices = result.obstacle.value().vertices;
  std::set<Color> colors;
  for (const Vertex vertex : vertices) {
    const auto fixed = std::ranges::find(question.fixed, vertex, &FixedColor::vertex);
    ASSERT_NE(fixed, question.fixed.end());
    colors.insert(fixed->color);
  }
  EXPECT_LE(colors.size(), 1U);
  switch (result.obstacle->kind) {
    case Obstacle::Kind::lower_bound:
      EXPECT_GT(result.reason.colors, question.colors);
      break;
    case Obstacle::Kind::fixed_clash:
      EXPECT_TRUE(graph.adjacent(vertices.at(0), vertices.at(1)));
      break;
    case Obstacle::Kind::fixed_capacity:
      EXPECT_GT(std::ssize(vertices), question.capacity.value());
      break;
    case Obstacle::Kind::fixed_imbalance:
      EXPECT_GT(std::ssize(vertices), question.tolerance);
      break;
    case Obstacle::Kind::indivisible:
      EXPECT_EQ(question.tolerance, 0);
      EXPECT_TRUE(question.kind != Kind::exactly || graph.vertex_count() % question.colors != 0);
      break;
    case Obstacle::Kind::search:
      break;
  }
}

void expect_answer_under_rules(const Graph& graph, const Question& question, const Options& options,
                               const std::vector<bool>& possible,
                               std::set<Obstacle::Kind>& obstacles) {
  const std::int64_t fewest = fewest_of(possible);
  const bool some = fewest < std::ssize(possible);
  const bool yes = question.kind == Kind::exactly
                       ? possible[question.colors]
                       : some && (question.kind == Kind::fewest || fewest <= question.colors);
  const Result result = solve(graph, question, options);
  ASSERT_EQ(result.coloring.has_value(), yes) << "colors " << question.colors;
  EXPECT_TRUE(!some || result.bound <= fewest);
  if (!yes) {
    ASSERT_EQ(result.status, Status::infeasible);
    expect_true_obstacle(graph, question, result);
    obstacles.insert(result.obstacle->kind);
    return;
  }
  EXPECT_TRUE(obeys(graph, *result.coloring, question));
  const std::int64_t colors = result.coloring->color_count;
  if (question.kind != Kind::fewest) {
    EXPECT_TRUE(question.kind == Kind::exactly ? colors == question.colors
                                               : colors <= question.colors);
    return;
  }
  EXPECT_EQ(result.status, Status::optimal);
  EXPECT_EQ(colors, fewest);
  EXPECT_EQ(nfold::solve(program_of(graph, question, result, {})).status, Status::optimal);
}

TEST(ColoringRules, EveryQuestionAgreesWithBruteForce) {
  std::set<Obstacle::Kind> obstacles;
  for (std::uint64_t seed = 0; seed < support::seed_count(1024); ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = graph_for(seed);
    Question question = random_rules(graph, seed);
    const std::vector<bool> possible = possible_under(graph, question);
    Options options{.shortcuts = {(seed & 8) != 0, (seed & 16) != 0, (seed & 32) != 0}};
    if ((seed & 64) != 0) options.solver.method = nfold::Method::steinitz;
    expect_answer_under_rules(graph, question, options, possible, obstacles);
    for (question.colors = 1; question.colors < std::ssize(possible); ++question.colors) {
      for (const Kind kind : {Kind::exactly, Kind::at_most}) {
        question.kind = kind;
        expect_answer_under_rules(graph, question, options, possible, obstacles);
      }
    }
  }
  EXPECT_EQ(obstacles.size(), 6U);
}

// Makes a search for each number of colors that the plain rules leave. Whatever it finds within
// `work` must be true. Returns the share of the possible numbers that it colored, and of the
// others that it ruled out.
template <typename Start>
std::pair<double, double> decided_by(std::int64_t work, Start start) {
  std::array<double, 2> tried{};
  std::array<double, 2> decided{};
  for (std::uint64_t seed = 0; seed < support::seed_count(240); ++seed) {
    const Graph graph = graph_for(seed);
    const Question rules = random_rules(graph, seed);
    const Problem problem(graph, rules);
    if (problem.faulty_group()) continue;
    const std::vector<bool> possible = possible_under(graph, rules);
    const TwinGraph twins = merge_twins(problem, least_cover(graph).vertices);
    const TwinGraph merged = merge_cover_twins(twins).value_or(twins);
    for (auto colors = problem.plain_bound().colors; colors < std::ssize(possible); ++colors) {
      SCOPED_TRACE(::testing::Message() << "seed " << seed << ", colors " << colors);
      const SizeRange sizes = problem.sizes(colors);
      EXPECT_FALSE(sizes.empty() && possible[colors]);
      if (sizes.empty()) continue;
      Finding finding =
          run_for(*start(problem, twins, merged, sizes), possible[colors] ? work : work / 20);
      EXPECT_FALSE(finding.ruled_out && possible[colors]);
      if (finding.coloring) {
        finding.coloring->color_count = colors;
        problem.name_colors(*finding.coloring);
        EXPECT_TRUE(obeys(graph, *finding.coloring, rules));
      }
      ++tried[possible[colors] ? 0 : 1];
      decided[possible[colors] ? 0 : 1] += finding.coloring || finding.ruled_out ? 1 : 0;
    }
  }
  return {decided[0] / tried[0], decided[1] / tried[1]};
}

TEST(ColoringRules, TheEnumerationOfMergedTwinsDecidesAll) {
  const auto decided = decided_by(kAmple, [](auto&, auto&, auto& merged, auto& sizes) {
    return std::make_unique<ExactSearch>(merged, sizes, Enumeration::Settings{}, nfold::Options{});
  });
  EXPECT_EQ(decided, std::pair(1.0, 1.0));
}

TEST(ColoringRules, PricesRuleOutMostThatIsImpossible) {
  const auto decided = decided_by(400'000, [](auto&, auto& twins, auto&, auto& sizes) {
    return class_mix_search(twins, sizes);
  });
  EXPECT_GT(decided.second, 0.8);
}

TEST(ColoringRules, ComponentsDecideSome) {
  const auto decided = decided_by(kAmple, [](auto& problem, auto&, auto&, auto& sizes) {
    return components_search(problem, sizes, {});
  });
  EXPECT_GT(decided.first, 0.1);
  EXPECT_GT(decided.second, 0.1);
}

TEST(ColoringRules, LocalSearchesColorNearlyAllThatIsPossible) {
  const auto annealing = [](auto&, auto& twins, auto&, auto& sizes) {
    return cover_annealing_search(twins, sizes, 1, {});
  };
  const auto ejection = [](auto& problem, auto&, auto&, auto& sizes) {
    return ejection_search(problem, sizes, 1);
  };
  const auto dense = [](auto& problem, auto&, auto&, auto& sizes) {
    return dense_annealing_search(problem, sizes, 1);
  };
  EXPECT_GT(decided_by(400'000, annealing).first, 0.75);
  EXPECT_GT(decided_by(400'000, ejection).first, 0.99);
  EXPECT_GT(decided_by(1'000'000, dense).first, 0.95);
}

TEST(ColoringRules, ClassesAroundACliqueNeverExceedTheOptimum) {
  for (std::uint64_t seed = 0; seed < support::seed_count(600); ++seed) {
    const Graph graph = graph_for(seed);
    const Question rules{.tolerance = static_cast<std::int64_t>(seed % 5)};
    Budget budget = budget_of(kAmple);
    const auto bound = clique_classes_bound(Problem(graph, rules), {}, 1, budget);
    EXPECT_LE(bound.value_or(LowerBound{}).colors, fewest_of(possible_under(graph, rules))) << seed;
  }
}

// A clique and a coloring of 12 are planted, with classes of 22 to 28 vertices.
TEST(ColoringRules, FindsAPlantedTimetable) {
  support::Random random(1);
  std::vector<Color> slot(12);
  std::iota(slot.begin(), slot.end(), 0);
  for (Color color = 0; color < 12; ++color) slot.insert(slot.end(), 21 + color % 7, color);
  const auto order = static_cast<Vertex>(slot.size());
  const Graph graph = graph_where(order, [&](Vertex u, Vertex v) {
    return slot[u] != slot[v] && (v < 12 || random.chance(12));
  });
  Question question{.tolerance = 6, .capacity = 28};
  for (Vertex vertex = 0; vertex < order; vertex += 7) {
    question.fixed.push_back({vertex, 11 - slot[vertex]});
  }
  const Result result = solve(graph, question);
  ASSERT_EQ(result.status, Status::optimal);
  EXPECT_EQ(result.coloring->color_count, 12);
  EXPECT_TRUE(obeys(graph, *result.coloring, question));
}

}  // namespace
}  // namespace nfold::coloring::testing
