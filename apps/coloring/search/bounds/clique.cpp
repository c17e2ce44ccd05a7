#include "coloring/search/bounds/clique.hpp"

#include <algorithm>

namespace nfold::coloring {
namespace {

// Tomita's search on bit sets: a clique takes at most one vertex from each class of a greedy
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

}  // namespace

CliqueResult improve_clique(const BitMatrix& adjacency, std::size_t known_size, Budget& budget) {
  return CliqueSearch(adjacency, known_size, budget).run();
}

std::vector<Vertex> find_clique(const Graph& graph, Budget& budget) {
  // Sorted by degree, no vertex has more than sqrt(2 edges) earlier neighbors. Each clique is
  // sought among those of its last vertex.
  const std::vector<Vertex> order = graph.vertices_by_degree();
  const Graph sorted = graph.induced(order, budget.limits());
  std::vector<Vertex> position(order.size(), kNoVertex);
  std::vector<Vertex> best;
  if (!order.empty()) best = {order.front()};
  for (Vertex last = 1; last < order.size() && !budget.exhausted(); ++last) {
    const auto earlier = earlier_neighbors(sorted, last);
    if (earlier.size() < best.size()) continue;
    const BitMatrix adjacency = adjacency_among(sorted, earlier, position, budget);
    const CliqueResult found = improve_clique(adjacency, best.size() - 1, budget);
    if (found.clique.empty()) continue;
    best = {order[last]};
    for (const Vertex index : found.clique) best.push_back(order[earlier[index]]);
  }
  std::ranges::sort(best);
  return best;
}

}  // namespace nfold::coloring
