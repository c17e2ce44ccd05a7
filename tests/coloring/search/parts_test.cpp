// The graph, the cover and each bound on its own, against brute force.
#include <gtest/gtest.h>

#include "coloring/search/bounds/bounds.hpp"
#include "coloring/search/bounds/clique.hpp"
#include "coloring/search/bounds/clique_classes.hpp"
#include "coloring/search/bounds/clique_walk.hpp"
#include "coloring/search/bounds/mycielski.hpp"
#include "coloring/search/graphs.hpp"

namespace nfold::coloring::testing {
namespace {

TEST(ColoringGraph, DropsLoopsAndRepeatsAndSortsNeighbors) {
  const Graph graph(5, {{3, 1}, {1, 0}, {2, 2}, {0, 1}, {1, 2}, {1, 3}});
  EXPECT_EQ(graph.edge_count(), 3);
  EXPECT_TRUE(std::ranges::equal(graph.neighbors(1), std::vector{0U, 2U, 3U}));
  EXPECT_EQ(graph.vertices_by_degree(), (std::vector<Vertex>{1, 0, 2, 3, 4}));
  EXPECT_EQ(graph.components(), (std::vector<std::vector<Vertex>>{{0, 1, 2, 3}, {4}}));
}

TEST(ColoringCheck, RejectsEachKindOfFault) {
  const Graph path(4, {{0, 1}, {1, 2}});
  EXPECT_TRUE(is_equitable(path, {2, {0, 1, 0, 1}}));
  EXPECT_TRUE(is_equitable(path, {9, {0, 1, 2, 3}}));
  EXPECT_FALSE(is_equitable(path, {2, {0, 0, 1, 1}}));
  EXPECT_FALSE(is_equitable(path, {2, {0, 1, 0, 0}}));
  EXPECT_FALSE(is_equitable(path, {3, {0, 1, 0, 1}}));
  EXPECT_FALSE(is_equitable(path, {9, {0, 1, 0, 2}}));
  EXPECT_FALSE(is_equitable(path, {2, {0, 1, 0, 2}}));
  EXPECT_FALSE(is_equitable(path, {2, {0, 1, 0}}));
  EXPECT_TRUE(is_equitable(path, {2, {0, 1, 0, 0}}, {.tolerance = 2}));
  EXPECT_FALSE(is_equitable(path, {3, {0, 1, 0, 0}}, {.tolerance = 2}));
  EXPECT_FALSE(is_equitable(path, {2, {0, 1, 0, 0}}, {.tolerance = 2, .capacity = 2}));
  EXPECT_TRUE(is_equitable(path, {9, {0, 8, 2, 3}}, {.fixed = {{1, 8}}}));
  EXPECT_FALSE(is_equitable(path, {9, {0, 8, 2, 3}}, {.fixed = {{1, 7}}}));
  EXPECT_FALSE(is_equitable(path, {9, {0, 8, 2, 8}}));
  EXPECT_FALSE(is_equitable(path, {5, {0, 1, 2, 3}}, {.tolerance = 0}));
}

TEST(ColoringCover, IsLeastWithAmpleWorkAndHonestWithLittle) {
  int unproved = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    support::Random random(seed);
    const Graph graph = seed % 2 == 0 ? small_graph(seed, 14)
                                      : hub_graph(14, 14, static_cast<int>(15 + seed % 50), random);
    const std::size_t least = graph.vertex_count() - largest_uniform_set(graph, false);
    for (const std::int64_t work : {std::int64_t{0}, random.between(100, 900), kAmple}) {
      Budget budget = budget_of(work);
      const Cover cover = find_cover(graph, budget);
      EXPECT_FALSE(uncovered_edge(graph, cover.vertices));
      EXPECT_LE(cover.lower_bound, least);
      EXPECT_TRUE(cover.is_minimum() || work < kAmple);
      if (!cover.is_minimum()) ++unproved;
    }
  }
  EXPECT_GT(unproved, 50);
}

TEST(ColoringClique, IsLargest) {
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Graph graph = small_graph(seed, 14);
    Budget budget = budget_of(kAmple);
    const std::vector<Vertex> clique = find_clique(graph, budget).vertices;
    EXPECT_EQ(clique.size(), largest_uniform_set(graph, true)) << seed;
    EXPECT_EQ(2 * graph.induced(clique).edge_count(), clique.size() * (clique.size() - 1)) << seed;
  }
}

TEST(ColoringClique, TheWalkFindsAPlantedOne) {
  for (std::uint64_t seed = 0; seed < 5; ++seed) {
    support::Random random(seed);
    const auto joined = [&](Vertex, Vertex v) { return v < 24 || random.chance(50); };
    const Graph graph = relabelled(graph_where(200, joined), random);
    std::vector<Vertex> clique{0};
    Budget budget = budget_of(1'000'000);
    walk_to_larger_clique(graph, clique, budget);
    EXPECT_GE(clique.size(), 24U);
    EXPECT_EQ(2 * graph.induced(clique).edge_count(), clique.size() * (clique.size() - 1));
  }
}

TEST(ColoringTwins, ShareANodeExactlyWhenTheyShareTheirNeighbors) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Graph graph = small_graph(seed, 20);
    const TwinGraph twins = merge_twins(Problem(graph), least_cover(graph).vertices);
    for (Vertex u = 0; u < graph.vertex_count(); ++u) {
      const Node node = twins.node_of[u];
      EXPECT_EQ(twins.weight[node], std::ranges::count(twins.node_of, node));
      for (Vertex v = 0; v < u; ++v) {
        const bool outside = std::min(node, twins.node_of[v]) >= twins.cover_size;
        EXPECT_EQ(node == twins.node_of[v],
                  outside && std::ranges::equal(graph.neighbors(u), graph.neighbors(v)));
        EXPECT_EQ(twins.graph.adjacent(node, twins.node_of[v]), graph.adjacent(u, v));
      }
    }
  }
}

TEST(ColoringBounds, NeverExceedTheOptimumAndStateTrueFacts) {
  int around_beats_clique = 0;
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    SCOPED_TRACE(seed);
    const Graph graph = small_graph(seed, 9);
    const std::int64_t fewest = fewest_of(possible_color_counts(graph));
    const Cover cover = least_cover(graph);
    const TwinGraph twins = merge_twins(Problem(graph), cover.vertices);
    Budget budget = budget_of(seed % 4 == 0 ? 100 : kAmple);
    const LowerBound around = class_around_bound(Problem(graph), twins, {}, budget);
    const LowerBound clique = clique_bound(graph, twins, find_clique(twins.graph, budget).vertices);
    const LowerBound largest = largest_class_bound(graph, cover);
    EXPECT_LE(std::max({around.colors, clique.colors, largest.colors}), fewest);
    EXPECT_EQ(largest.class_size, largest_uniform_set(graph, false));
    if (around.reason == LowerBound::Reason::class_around) {
      EXPECT_GE(around.class_size, largest_uniform_set(graph, false, 1U << around.vertices[0]));
    }
    if (around.colors > clique.colors) ++around_beats_clique;
  }
  EXPECT_GT(around_beats_clique, 50);
}

TEST(ColoringBounds, ClassesAroundACliqueNeverExceedTheOptimum) {
  int beats_one_vertex = 0;
  for (std::uint64_t seed = 0; seed < 2000; ++seed) {
    const Graph graph = small_graph(seed, 10);
    Budget budget = budget_of(kAmple);
    const auto clique = seed % 2 == 0 ? find_clique(graph, budget).vertices : std::vector<Vertex>{};
    const auto bound = clique_classes_bound(Problem(graph), clique, 1, budget);
    if (!bound) continue;
    EXPECT_LE(bound->colors, fewest_of(possible_color_counts(graph))) << seed;
    const TwinGraph twins = merge_twins(Problem(graph), least_cover(graph).vertices);
    if (bound->colors > class_around_bound(Problem(graph), twins, {}, budget).colors)
      ++beats_one_vertex;
  }
  EXPECT_GT(beats_one_vertex, 50);
}

// One more color, and no larger clique.
Graph mycielskian(const Graph& graph) {
  const Vertex order = graph.vertex_count();
  return graph_where(2 * order + 1, [&](Vertex u, Vertex v) {
    if (v == 2 * order) return u >= order;
    return u < order && graph.adjacent(u, v % order);
  });
}

TEST(ColoringBounds, MycielskiCountsEachLayerAndNeverExceedsTheOptimum) {
  support::Random random(1);
  Graph graph = complete_bipartite(1, 1);
  for (std::int64_t colors = 3; colors <= 7; ++colors) {
    graph = relabelled(mycielskian(graph), random);
    Budget budget = budget_of(kAmple);
    EXPECT_EQ(mycielski_bound(graph, {}, budget).colors, colors);
  }
  for (std::uint64_t seed = 0; seed < 1000; ++seed) {
    graph = seed % 2 == 0 ? small_graph(seed, 9) : mycielskian(small_graph(seed, 4));
    Budget budget = budget_of(seed % 3 == 0 ? 100 : kAmple);
    EXPECT_LE(mycielski_bound(graph, {}, budget).colors, fewest_of(possible_color_counts(graph)))
        << seed;
  }
}

}  // namespace
}  // namespace nfold::coloring::testing
