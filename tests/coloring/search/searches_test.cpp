// Each search on its own, against brute force or a planted coloring.
#include <gtest/gtest.h>

#include <map>
#include <set>

#include "coloring/search/bounds/class_mix.hpp"
#include "coloring/search/bounds/class_pricing.hpp"
#include "coloring/search/exact/enumeration.hpp"
#include "coloring/search/graphs.hpp"
#include "coloring/search/heuristics/cover_annealing.hpp"
#include "coloring/search/heuristics/dense_annealing.hpp"
#include "coloring/search/heuristics/ejection.hpp"
#include "coloring/search/heuristics/greedy.hpp"

namespace nfold::coloring::testing {
namespace {

// Numbers the classes in order of first use.
std::vector<Color> canonical(std::vector<Color> colors) {
  std::map<Color, Color> renamed;
  for (Color& color : colors) color = renamed.emplace(color, renamed.size()).first->second;
  return colors;
}

SizeRange sizes_of(const Graph& graph, std::int64_t colors) {
  return Problem(graph).sizes(colors);
}

std::vector<Color> colors_of(const CoverColors& cover_colors) {
  std::vector<Color> colors;
  for (const auto& [node, color] : cover_colors) colors.push_back(color);
  return colors;
}

TwinGraph twins_of(const Graph& graph) {
  return merge_twins(Problem(graph), least_cover(graph).vertices);
}

// The cover colorings that an enumeration gives, when it is paused and split as often as possible.
std::multiset<std::vector<Color>> enumerate(const TwinGraph& twins, const SizeRange& sizes,
                                            const Enumeration::Settings& settings) {
  std::multiset<std::vector<Color>> found;
  Enumeration enumeration(twins, sizes, settings);
  for (auto outcome = Enumeration::Outcome::paused; outcome != Enumeration::Outcome::exhausted;) {
    Budget budget = budget_of(1);
    outcome = enumeration.next(budget);
    if (outcome == Enumeration::Outcome::found)
      found.insert(canonical(colors_of(enumeration.current().cover_colors())));
    if (found.size() % 2 != 0) continue;
    Enumeration::Settings part = settings;
    part.path = enumeration.give_away();
    if (!part.path.empty()) found.merge(enumerate(twins, sizes, part));
  }
  return found;
}

TEST(ColoringEnumeration, GivesEachCoverColoringThatCanBeFinishedOnceAndWithTheFlowNoOther) {
  std::size_t cut = 0;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = small_graph(seed, 9);
    const std::vector<Vertex> cover = least_cover(graph).vertices;
    const TwinGraph twins = merge_twins(Problem(graph), cover);
    std::vector<std::set<std::vector<Color>>> expected(graph.vertex_count() + 1);
    for_each_partition(graph, [&](const std::vector<Color>& color_of, Color used) {
      if (!has_equal_sizes(color_of, used)) return;
      std::vector<Color> of_cover(cover.size());
      std::ranges::transform(cover, of_cover.begin(), [&](Vertex v) { return color_of[v]; });
      expected[used].insert(canonical(of_cover));
    });
    for (Color colors = 1; colors <= graph.vertex_count(); ++colors) {
      EXPECT_TRUE(
          std::ranges::equal(enumerate(twins, sizes_of(graph, colors), {}), expected[colors]))
          << colors;
      const auto uncut = enumerate(twins, sizes_of(graph, colors), {.flow_cut = false});
      EXPECT_TRUE(std::ranges::includes(uncut, expected[colors])) << colors;
      cut += uncut.size() - expected[colors].size();
    }
  }
  EXPECT_GT(cut, 500U);
}

TEST(ColoringEnumeration, RestartsChangeNoVerdict) {
  int restarted = 0;
  for (std::uint64_t seed = 0; seed < 30; ++seed) {
    support::Random random(seed);
    const Graph graph = hub_graph(34, 34, 50, random);
    const TwinGraph twins = merge_twins(Problem(graph), least_cover(graph).vertices);
    Enumeration plain(twins, sizes_of(graph, 7), {});
    Enumeration restarting(twins, sizes_of(graph, 7), {.restart_seed = seed});
    Budget budget = budget_of(kAmple);
    EXPECT_EQ(restarting.next(budget), plain.next(budget)) << seed;
    if (restarting.branches() > 200) ++restarted;
  }
  EXPECT_GT(restarted, 5);
}

// For each size, the price of the dearest independent set.
std::vector<std::int64_t> dearest_classes(const Graph& graph, const TwinGraph& twins,
                                          const std::vector<std::int64_t>& prices) {
  std::vector<std::int64_t> dearest(graph.vertex_count() + 1, ClassPricing::kNoClass);
  for (unsigned set = 0; set < 1U << graph.vertex_count(); ++set) {
    bool independent = true;
    graph.for_each_edge(
        [&](Vertex u, Vertex v) { independent &= (set >> u & set >> v & 1U) == 0; });
    if (!independent) continue;
    std::int64_t price = 0;
    for_each_bit(Word{set}, [&](Vertex vertex) { price += prices[twins.node_of[vertex]]; });
    dearest[std::popcount(set)] = std::max(dearest[std::popcount(set)], price);
  }
  return dearest;
}

TEST(ColoringClassMix, PricingFindsTheDearestClassOrAdmitsThatItMayNotHave) {
  int cut_short = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    support::Random random(seed);
    const Graph graph = seed % 2 == 0 ? small_graph(seed, 11) : hub_graph(11, 11, 35, random);
    const TwinGraph twins = twins_of(graph);
    std::vector<std::int64_t> prices(twins.node_count());
    for (std::int64_t& price : prices) price = random.between(-9, 9);
    const auto expected = dearest_classes(graph, twins, prices);
    ClassPricing pricing(twins, prices);
    for (Vertex size = 1; size <= graph.vertex_count(); ++size) {
      for (const std::int64_t steps : {std::int64_t{1}, kAmple}) {
        Budget budget = budget_of(0);
        const auto slack = random.between(0, 1) * random.between(0, size);
        const auto dearest = *std::max_element(&expected[size - slack], &expected[size] + 1);
        const auto found = pricing.find(size, slack, ClassPricing::kNoClass, steps, budget);
        EXPECT_TRUE(found.complete || steps < kAmple);
        EXPECT_TRUE(found.complete ? found.dearest == dearest : found.dearest <= dearest) << seed;
        cut_short += found.complete ? 0 : 1;
      }
    }
  }
  EXPECT_GT(cut_short, 50);
}

TEST(ColoringClassMix, RulesOutNearlyAllThatIsImpossibleAndNothingElse) {
  int impossible = 0;
  int ruled_out = 0;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Graph graph = small_graph(seed, 10);
    const TwinGraph twins = twins_of(graph);
    const std::vector<bool> possible = possible_color_counts(graph);
    for (Color colors = 1; colors <= graph.vertex_count(); ++colors) {
      const Finding finding = run_for(*class_mix_search(twins, sizes_of(graph, colors)), 200'000);
      EXPECT_FALSE(possible[colors] && finding.ruled_out) << seed << ' ' << colors;
      impossible += possible[colors] ? 0 : 1;
      ruled_out += finding.ruled_out ? 1 : 0;
    }
  }
  EXPECT_GT(ruled_out, 0.95 * impossible);
}

TEST(ColoringHeuristics, GreedyColoringsAreValid) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Graph graph = small_graph(seed, 40);
    EXPECT_TRUE(
        is_valid(graph, greedy_coloring(Problem(graph), 1, graph.vertex_count(), {}).value()));
  }
}

TEST(ColoringHeuristics, LocalSearchesFindPlantedColoringsThatGreedyMisses) {
  for (std::uint64_t seed = 0; seed < 10; ++seed) {
    support::Random random(seed);
    const Graph graph = planted_graph(60 + static_cast<Vertex>(seed), 70, 5, 45, random);
    const Problem problem(graph);
    EXPECT_FALSE(greedy_coloring(Problem(graph), 5, 5, {}));
    for (const auto start : {ejection_search, dense_annealing_search}) {
      const Finding finding = run_for(*start(problem, problem.sizes(5), seed), kAmple);
      EXPECT_TRUE(is_valid(graph, finding.coloring.value()));
      EXPECT_FALSE(run_for(*start(problem, problem.sizes(4), seed), 100'000).is_final());
    }
  }
}

TEST(ColoringHeuristics, LocalSearchesColorSmallGraphsExactlyWhenThatIsPossible) {
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    const Graph graph = small_graph(seed, 9);
    const TwinGraph twins = twins_of(graph);
    const std::vector<bool> possible = possible_color_counts(graph);
    for (Color colors = 2; colors <= graph.vertex_count() && twins.cover_size > 0; ++colors) {
      const Problem problem(graph);
      const auto annealing = cover_annealing_search(twins, problem.sizes(colors), seed, {});
      const auto ejection = ejection_search(problem, problem.sizes(colors), seed);
      for (Search* search : {annealing.get(), ejection.get()}) {
        const Finding finding = run_for(*search, possible[colors] ? 10'000'000 : 10'000);
        ASSERT_EQ(finding.coloring.has_value(), possible[colors]) << seed << ' ' << colors;
        EXPECT_TRUE(!finding.coloring || is_valid(graph, *finding.coloring));
      }
    }
  }
}

}  // namespace
}  // namespace nfold::coloring::testing
