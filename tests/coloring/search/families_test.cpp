// Symmetric families whose answers are known by formula or theorem.
#include <gtest/gtest.h>

#include <array>
#include <bitset>

#include "coloring/search/graphs.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring::testing {
namespace {

using nfold::Status;
using Kind = Question::Kind;

Graph complete_multipartite(const std::vector<Vertex>& parts, support::Random& random) {
  std::vector<std::size_t> part_of;
  for (std::size_t part = 0; part < parts.size(); ++part) {
    part_of.insert(part_of.end(), parts[part], part);
  }
  random.shuffle(part_of);
  return graph_where(static_cast<Vertex>(part_of.size()),
                     [&](Vertex u, Vertex v) { return part_of[u] != part_of[v]; });
}

// Lam, Shiu, Tong and Zhang: with M the largest number such that each part can be cut into classes
// of M or M + 1, the fewest colors are the sum of the parts over M + 1, each rounded up.
std::int64_t multipartite_formula(const std::vector<Vertex>& parts) {
  for (Vertex size = std::ranges::min(parts);; --size) {
    std::int64_t colors = 0;
    const auto can_cut = [&](Vertex part) {
      colors += (part + size) / (size + 1);
      return part / size >= (part + size) / (size + 1);
    };
    if (std::ranges::all_of(parts, can_cut)) return colors;
  }
}

TEST(ColoringFamilies, CompleteMultipartiteGraphsFollowTheFormula) {
  for (std::uint64_t seed = 0; seed < support::seed_count(100); ++seed) {
    support::Random random(seed);
    std::vector<Vertex> parts(random.between(1, 10));
    const std::int64_t least = random.between(1, 20);
    for (Vertex& part : parts) part = static_cast<Vertex>(random.between(least, 25));
    const Graph graph = complete_multipartite(parts, random);
    const Result result = solve(graph, {});
    ASSERT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.coloring->color_count, multipartite_formula(parts)) << seed;
    EXPECT_TRUE(is_valid(graph, *result.coloring));
    EXPECT_FALSE(uncovered_edge(graph, result.cover->vertices));
  }
}

TEST(ColoringFamilies, TheEnumerationCountsTheTwinsOfAPart) {
  support::Random random(1);
  constexpr Shortcuts kEnumerationAlone{.bounds = false, .heuristics = false};
  for (const std::vector<Vertex>& parts : {std::vector<Vertex>{17, 17}, {11, 13, 17}}) {
    const Graph graph = complete_multipartite(parts, random);
    for (std::int64_t colors = 1; colors <= graph.vertex_count(); ++colors) {
      const Result counted = solve(graph, {Kind::exactly, colors}, {{}, kEnumerationAlone});
      EXPECT_EQ(counted.status, solve(graph, {Kind::exactly, colors}).status) << colors;
      EXPECT_LT(counted.branches, 2'000);
    }
  }
}

constexpr Vertex kForestOrder = 300;

// Each vertex but a root has an earlier parent, which is often one of a few hubs.
std::vector<Vertex> random_parents(support::Random& random) {
  const auto to_hub = static_cast<int>(random.between(0, 95));
  const auto roots = static_cast<int>(random.between(0, 1) * random.between(0, 30));
  const std::size_t hubs = 1 + random.index(2) * random.index(6);
  std::vector<Vertex> parents{kNoVertex};
  for (auto order = static_cast<std::size_t>(random.between(2, kForestOrder));
       parents.size() < order;) {
    const std::size_t choice =
        random.chance(to_hub) ? std::min(hubs, parents.size()) : parents.size();
    parents.push_back(random.chance(roots) ? kNoVertex : static_cast<Vertex>(random.index(choice)));
  }
  return parents;
}

// The largest independent set that holds `center`.
std::int64_t independence_around(const std::vector<Vertex>& parents, Vertex center) {
  std::vector<std::int64_t> with(parents.size(), 1);
  std::vector<std::int64_t> without(parents.size());
  with[center] += kForestOrder;
  std::int64_t total = 0;
  for (std::size_t vertex = parents.size(); vertex-- > 0;) {
    const bool is_root = parents[vertex] == kNoVertex;
    (is_root ? total : without[parents[vertex]]) += std::max(with[vertex], without[vertex]);
    if (!is_root) with[parents[vertex]] += without[vertex];
  }
  return total - kForestOrder;
}

bool has_balanced_sides(const std::vector<Vertex>& parents) {
  std::vector<std::array<Vertex, 2>> sides;
  std::vector<std::pair<std::size_t, int>> place;
  for (const Vertex parent : parents) {
    if (parent == kNoVertex) sides.emplace_back();
    place.push_back(parent == kNoVertex ? std::pair(sides.size() - 1, 0)
                                        : std::pair(place[parent].first, 1 - place[parent].second));
    ++sides[place.back().first][place.back().second];
  }
  std::bitset<kForestOrder + 1> sums(1);
  for (const auto& [one, other] : sides) sums = sums << one | sums << other;
  return sums[parents.size() / 2];
}

// Chang (2009): from three colors up, a forest needs only that each vertex can fill a class.
TEST(ColoringFamilies, ForestsFollowChangsTheorem) {
  for (std::uint64_t seed = 0; seed < support::seed_count(100); ++seed) {
    support::Random random(seed);
    const std::vector<Vertex> parents = random_parents(random);
    const auto order = static_cast<Vertex>(parents.size());
    std::vector<Edge> edges;
    std::int64_t expected = 3;
    for (Vertex vertex = 0; vertex < order; ++vertex) {
      if (parents[vertex] != kNoVertex) edges.emplace_back(vertex, parents[vertex]);
      expected = std::max(expected, order / (independence_around(parents, vertex) + 1) + 1);
    }
    if (has_balanced_sides(parents)) expected = edges.empty() ? 1 : 2;
    const Result result = solve(relabelled(Graph(order, edges), random), {});
    ASSERT_EQ(result.status, Status::optimal);
    EXPECT_EQ(result.coloring->color_count, expected) << seed;
  }
}

TEST(ColoringFamilies, AnOddNumberOfEqualStarsNeedsThreeColors) {
  for (const Vertex stars : {24, 25, 250, 251}) {
    const Graph graph =
        graph_where(4 * stars, [](Vertex u, Vertex v) { return u % 4 == 0 && v < u + 4; });
    EXPECT_EQ(solve(graph, {}).bound, 2 + stars % 2);
  }
}

}  // namespace
}  // namespace nfold::coloring::testing
