#include "coloring/search/cover/vertex_cover.hpp"

#include <algorithm>
#include <map>

#include "base/core/limit_check.hpp"
#include "coloring/search/bounds/clique.hpp"

namespace nfold::coloring {
namespace {

// The search takes a square bit matrix, and would not finish on a larger component anyway.
constexpr std::size_t kLargestSearchedComponent = 2'000;
// Small degrees first give a larger matching.
constexpr std::size_t kLargestSortedComponent = 100'000;
// Testing a vertex for domination takes up to its degree squared.
constexpr Vertex kLargestDominatedDegree = 16;
// Few vertices have so many neighbors, so filing only those is quick.
constexpr Vertex kLeastHubDegree = 1'000;

// The edges that the vertices taken so far leave uncovered.
class Remainder {
 public:
  Remainder(const Graph& graph, const nfold::Limits& limits)
      : graph_(graph), limit_check_(limits), degree_(graph.vertex_count()) {
    leaves_.reserve(degree_.size());
    for (Vertex vertex = 0; vertex < degree_.size(); ++vertex) {
      degree_[vertex] = graph.degree(vertex);
      if (degree_[vertex] == 1) leaves_.push_back(vertex);
    }
  }

  [[nodiscard]] const std::vector<Vertex>& taken() const { return taken_; }
  [[nodiscard]] Vertex degree(Vertex vertex) const { return degree_[vertex]; }

  // The vertices that still have an edge.
  [[nodiscard]] std::vector<Vertex> vertices() const {
    std::vector<Vertex> left;
    for (Vertex vertex = 0; vertex < degree_.size(); ++vertex) {
      if (degree_[vertex] > 0) left.push_back(vertex);
    }
    return left;
  }

  void take(Vertex vertex) {
    limit_check_.pass(graph_.degree(vertex));
    taken_.push_back(vertex);
    degree_[vertex] = 0;
    for (const Vertex neighbor : graph_.neighbors(vertex)) {
      if (degree_[neighbor] > 0 && --degree_[neighbor] == 1) leaves_.push_back(neighbor);
    }
  }

  // A leaf's neighbor covers all that the leaf does.
  void take_neighbors_of_leaves() {
    while (!leaves_.empty()) {
      const Vertex leaf = leaves_.back();
      leaves_.pop_back();
      if (degree_[leaf] == 1) take_dominating_neighbor(leaf);
    }
  }

  // If a neighbor is adjacent to all the other neighbors of `vertex`, some least cover has it: a
  // cover without it holds `vertex` and those others, and can trade `vertex` for it.
  bool take_dominating_neighbor(Vertex vertex) {
    around_.clear();
    for (const Vertex neighbor : graph_.neighbors(vertex)) {
      if (degree_[neighbor] > 0) around_.push_back(neighbor);
    }
    for (const Vertex candidate : around_) {
      const auto is_reached = [&](Vertex other) {
        return other == candidate || graph_.adjacent(other, candidate);
      };
      if (degree_[candidate] >= degree_[vertex] && std::ranges::all_of(around_, is_reached)) {
        take(candidate);
        return true;
      }
    }
    return false;
  }

 private:
  const Graph& graph_;
  base::LimitCheck limit_check_;
  std::vector<Vertex> degree_;
  std::vector<Vertex> taken_;
  std::vector<Vertex> leaves_;
  std::vector<Vertex> around_;
};

std::vector<bool> membership(const Graph& graph, const std::vector<Vertex>& vertices) {
  std::vector<bool> is_member(graph.vertex_count());
  for (const Vertex vertex : vertices) is_member[vertex] = true;
  return is_member;
}

// Takes the largest degree whenever no leaf decides, until none exceeds `floor`.
void take_largest_degrees(const Graph& graph, Vertex floor, Remainder& remainder) {
  // Degrees only fall, so a vertex is filed anew when its turn comes too early.
  std::map<Vertex, std::vector<Vertex>, std::greater<>> by_degree;
  const auto file = [&](Vertex vertex) {
    if (remainder.degree(vertex) > floor) by_degree[remainder.degree(vertex)].push_back(vertex);
  };
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) file(vertex);
  for (const auto& [degree, vertices] : by_degree) {
    for (const Vertex vertex : vertices) {
      if (remainder.degree(vertex) == degree) {
        remainder.take(vertex);
        remainder.take_neighbors_of_leaves();
      } else {
        file(vertex);
      }
    }
  }
}

// Takes vertices by degree, then drops what later choices made needless.
std::vector<Vertex> greedy_cover(const Graph& graph, const nfold::Limits& limits) {
  Remainder remainder(graph, limits);
  remainder.take_neighbors_of_leaves();
  // Hubs may cover all, which spares filing the millions of vertices around them.
  take_largest_degrees(graph, kLeastHubDegree - 1, remainder);
  take_largest_degrees(graph, 0, remainder);
  std::vector<bool> in_cover = membership(graph, remainder.taken());
  base::LimitCheck limit_check(limits);
  for (const Vertex vertex : remainder.taken()) {
    limit_check.pass(4);
    in_cover[vertex] = std::ranges::any_of(graph.neighbors(vertex),
                                           [&](Vertex neighbor) { return !in_cover[neighbor]; });
  }
  std::vector<Vertex> cover;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (in_cover[vertex]) cover.push_back(vertex);
  }
  return cover;
}

// Buss's rule: a cover without a vertex holds all its neighbors, so one whose degree exceeds the
// size of a known cover is in every least cover.
void reduce(const Graph& graph, std::size_t known_size, Remainder& remainder, Budget& budget) {
  for (bool changed = true; changed && !budget.exhausted();) {
    const std::size_t before = remainder.taken().size();
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
      if (remainder.degree(vertex) + remainder.taken().size() > known_size) remainder.take(vertex);
    }
    remainder.take_neighbors_of_leaves();
    for (const Vertex vertex : remainder.vertices()) {
      const Vertex degree = remainder.degree(vertex);
      if (degree == 0 || degree > kLargestDominatedDegree) continue;
      budget.spend(graph.degree(vertex) + 8 * degree);
      if (budget.exhausted()) break;
      if (remainder.take_dominating_neighbor(vertex)) remainder.take_neighbors_of_leaves();
    }
    changed = remainder.taken().size() > before;
  }
}

// Each edge of a matching needs a cover vertex of its own.
std::size_t greedy_matching_size(const Graph& graph, const std::vector<Vertex>& vertices,
                                 std::vector<bool>& matched) {
  std::size_t size = 0;
  for (const Vertex vertex : vertices) {
    if (matched[vertex]) continue;
    const auto row = graph.neighbors(vertex);
    const auto partner = std::ranges::find_if(row, [&](Vertex other) { return !matched[other]; });
    if (partner == row.end()) continue;
    matched[vertex] = matched[*partner] = true;
    ++size;
  }
  return size;
}

// Covers the components of a graph one by one, starting from a given cover.
class ComponentSearch {
 public:
  ComponentSearch(const Graph& graph, std::vector<bool> in_cover)
      : graph_(graph),
        in_cover_(std::move(in_cover)),
        matched_(graph.vertex_count()),
        position_(graph.vertex_count()) {}

  [[nodiscard]] bool in_cover(Vertex vertex) const { return in_cover_[vertex]; }

  // Returns a lower bound on the component's covers. What a cover leaves out is a clique of the
  // complement.
  std::size_t improve(std::vector<Vertex>& component, Budget& budget) {
    if (component.size() <= kLargestSortedComponent) {
      std::ranges::stable_sort(component, {}, [&](Vertex vertex) { return graph_.degree(vertex); });
    }
    const std::size_t matching = greedy_matching_size(graph_, component, matched_);
    if (component.size() > kLargestSearchedComponent || budget.exhausted()) return matching;
    const auto left_out =
        std::ranges::count_if(component, [&](Vertex vertex) { return !in_cover_[vertex]; });
    if (left_out + matching == component.size()) return matching;
    const CliqueResult found = improve_clique(complement(component), left_out, budget);
    if (!found.clique.empty()) {
      for (const Vertex vertex : component) in_cover_[vertex] = true;
      for (const Vertex index : found.clique) in_cover_[component[index]] = false;
    }
    return std::max(matching, component.size() - found.upper_bound);
  }

 private:
  BitMatrix complement(const std::vector<Vertex>& component) {
    BitMatrix matrix(component.size(), component.size());
    for (Vertex index = 0; index < component.size(); ++index) position_[component[index]] = index;
    for (Vertex index = 0; index < component.size(); ++index) {
      matrix.set_first(index, component.size());
      matrix.clear(index, index);
      for (const Vertex neighbor : graph_.neighbors(component[index])) {
        matrix.clear(index, position_[neighbor]);
      }
    }
    return matrix;
  }

  const Graph& graph_;
  std::vector<bool> in_cover_;
  std::vector<bool> matched_;
  std::vector<Vertex> position_;
};

}  // namespace

Cover find_cover(const Graph& graph, Budget& budget) {
  std::vector<Vertex> greedy = greedy_cover(graph, budget.limits());
  Remainder remainder(graph, budget.limits());
  reduce(graph, greedy.size(), remainder, budget);
  Cover cover{remainder.taken(), remainder.taken().size()};

  if (budget.limits().reached()) return {greedy, cover.lower_bound};
  const std::vector<Vertex> left = remainder.vertices();
  const Graph kernel = graph.induced(left, budget.limits());
  const std::vector<bool> in_greedy = membership(graph, greedy);
  std::vector<bool> start(left.size());
  for (Vertex index = 0; index < left.size(); ++index) start[index] = in_greedy[left[index]];
  ComponentSearch search(kernel, std::move(start));
  auto components = kernel.components(budget.limits());
  std::ranges::stable_sort(components, {}, &std::vector<Vertex>::size);
  for (auto& component : components) cover.lower_bound += search.improve(component, budget);
  for (Vertex index = 0; index < left.size(); ++index) {
    if (search.in_cover(index)) cover.vertices.push_back(left[index]);
  }
  if (greedy.size() < cover.vertices.size()) cover.vertices = std::move(greedy);
  std::ranges::sort(cover.vertices);
  return cover;
}

}  // namespace nfold::coloring
