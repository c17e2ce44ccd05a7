#include "coloring/search/bounds/clique.hpp"

#include <algorithm>
#include <numeric>

#include "base/core/limit_check.hpp"
#include "coloring/search/bounds/clique_walk.hpp"

namespace nfold::coloring {
namespace {

// A clique takes at most one vertex from each class of a greedy
// coloring of the candidates.
class CliqueSearch {
 public:
  CliqueSearch(const BitMatrix& adjacency, std::size_t known_size, Budget& budget)
      : adjacency_(adjacency),
        budget_(budget),
        best_size_(known_size),
        candidates_(adjacency.rows() + 1, adjacency.rows()),
        scratch_(2, adjacency.rows()) {
    candidates_.set_first(0, adjacency.rows());
  }

  CliqueResult run() {
    const std::size_t unexplored = expand();
    return {best_, std::max(best_size_, unexplored)};
  }

 private:
  struct Branch {
    Vertex vertex;
    std::size_t bound;  // On cliques that use no later branch of the same node.
  };

  // Appends the candidates whose color is high enough to promise a better clique.
  void list_branches(std::span<const Word> candidates) {
    const auto uncolored = scratch_[0];
    const auto open = scratch_[1];
    std::ranges::copy(candidates, uncolored.begin());
    const auto is_set = [](Word word) { return word != 0; };
    for (std::size_t bound = current_.size() + 1; std::ranges::any_of(uncolored, is_set); ++bound) {
      std::ranges::copy(uncolored, open.begin());
      for (std::size_t position = 0; position < open.size(); ++position) {
        while (open[position] != 0) {
          const Vertex vertex = lowest_bit(position, open[position]);
          open[position] &= ~bit_of(vertex);
          uncolored[position] &= ~bit_of(vertex);
          const auto row = adjacency_[vertex];
          for (std::size_t rest = position; rest < open.size(); ++rest) open[rest] &= ~row[rest];
          budget_.spend(2 + open.size() / 2);
          if (bound > best_size_) branches_.push_back({vertex, bound});
        }
      }
    }
  }

  // Returns a bound on the cliques that it had no budget to explore, or 0.
  std::size_t expand() {
    const std::size_t depth = current_.size();
    if (depth > best_size_) {
      best_size_ = depth;
      best_ = current_;
    }
    const std::size_t first = branches_.size();
    list_branches(candidates_[depth]);
    std::size_t unexplored = 0;
    while (unexplored == 0 && branches_.size() > first && branches_.back().bound > best_size_) {
      const Branch branch = branches_.back();
      branches_.pop_back();
      if (budget_.exhausted() || !explore(branch.vertex)) unexplored = branch.bound;
      candidates_.clear(depth, branch.vertex);
    }
    branches_.resize(first);
    return unexplored;
  }

  bool explore(Vertex vertex) {
    const std::size_t depth = current_.size();
    std::ranges::transform(candidates_[depth], adjacency_[vertex], candidates_[depth + 1].begin(),
                           std::bit_and<>());
    current_.push_back(vertex);
    const bool finished = expand() == 0;
    current_.pop_back();
    return finished;
  }

  const BitMatrix& adjacency_;
  Budget& budget_;
  std::size_t best_size_;
  BitMatrix candidates_;  // A row for each depth.
  BitMatrix scratch_;
  std::vector<Branch> branches_;
  std::vector<Vertex> current_;
  std::vector<Vertex> best_;
};

std::span<const Vertex> earlier_neighbors(const Graph& graph, Vertex vertex) {
  const auto row = graph.neighbors(vertex);
  return {row.begin(), std::lower_bound(row.begin(), row.end(), vertex)};
}

// `position` is scratch space that holds kNoVertex for every vertex, before and after.
BitMatrix adjacency_among(const Graph& graph, std::span<const Vertex> vertices,
                          std::vector<Vertex>& position, Budget& budget) {
  BitMatrix adjacency(vertices.size(), vertices.size());
  for (Vertex index = 0; index < vertices.size(); ++index) {
    position[vertices[index]] = index;
    for (const Vertex neighbor : graph.neighbors(vertices[index])) {
      if (neighbor > vertices[index]) break;
      budget.spend(1);
      if (position[neighbor] == kNoVertex) continue;
      adjacency.set(index, position[neighbor]);
      adjacency.set(position[neighbor], index);
    }
  }
  for (const Vertex vertex : vertices) position[vertex] = kNoVertex;
  return adjacency;
}

// The reverse of the order in which vertices of least degree are peeled off (Matula and Beck,
// 1983), so the densest core comes first and no vertex has many earlier neighbors.
std::vector<Vertex> degeneracy_order(const Graph& graph, const nfold::Limits& limits) {
  base::LimitCheck limit_check(limits);
  std::vector<Vertex> order = graph.vertices_by_degree();
  std::vector<Vertex> place(order.size());
  std::vector<Vertex> degree(order.size());
  // The order stays sorted by the degree that is left. Each degree's vertices end here.
  std::vector<Vertex> end(order.size());
  for (Vertex index = 0; index < order.size(); ++index) {
    place[order[index]] = index;
    degree[order[index]] = graph.degree(order[index]);
    ++end[degree[order[index]]];
  }
  std::inclusive_scan(end.rbegin(), end.rend(), end.rbegin());
  for (auto left = static_cast<Vertex>(order.size()); left-- > 0;) {
    limit_check.pass(4 + 4 * graph.degree(order[left]));
    for (const Vertex neighbor : graph.neighbors(order[left])) {
      if (place[neighbor] >= left) continue;
      Vertex& boundary = end[degree[neighbor]--];
      boundary = std::min(boundary, left) - 1;
      const Vertex other = order[boundary];
      std::swap(order[place[neighbor]], order[boundary]);
      std::swap(place[neighbor], place[other]);
    }
  }
  return order;
}

// Seeks each clique among the earlier neighbors of its last vertex, from `last` on. Returns the
// first vertex that it did not finish.
Vertex search_from(const Graph& graph, Vertex last, std::vector<Vertex>& best, Budget& budget) {
  std::vector<Vertex> position(graph.vertex_count(), kNoVertex);
  for (; last < graph.vertex_count(); ++last) {
    const auto earlier = earlier_neighbors(graph, last);
    if (earlier.size() < best.size()) continue;
    if (budget.exhausted()) break;
    const BitMatrix adjacency = adjacency_among(graph, earlier, position, budget);
    const CliqueResult found = improve_clique(adjacency, best.size() - 1, budget);
    if (!found.clique.empty()) best = {last};
    for (const Vertex index : found.clique) best.push_back(earlier[index]);
    if (found.upper_bound >= best.size()) break;
  }
  return last;
}

}  // namespace

CliqueResult improve_clique(const BitMatrix& adjacency, std::size_t known_size, Budget& budget) {
  return CliqueSearch(adjacency, known_size, budget).run();
}

FoundClique find_clique(const Graph& graph, Budget& budget) {
  if (graph.vertex_count() == 0) return {{}, true};
  const std::vector<Vertex> order = degeneracy_order(graph, budget.limits());
  const Graph sorted = graph.induced(order, budget.limits());
  std::vector<Vertex> best{0};
  for (Vertex next = 1; next < order.size() && earlier_neighbors(sorted, next).size() == next;
       ++next) {
    best.push_back(next);
  }
  const std::int64_t quarter = budget.left() / 4;
  Budget opening(quarter, budget.limits());
  Vertex last = search_from(sorted, 1, best, opening);
  budget.spend(quarter - opening.left());
  if (last < order.size()) {
    Budget walk(2 * quarter, budget.limits());
    walk_to_larger_clique(sorted, best, walk);
    budget.spend(2 * quarter - walk.left());
    last = search_from(sorted, last, best, budget);
  }
  for (Vertex& member : best) member = order[member];
  std::ranges::sort(best);
  return {std::move(best), last == order.size()};
}

}  // namespace nfold::coloring
