#include "coloring/graph.hpp"

#include <algorithm>
#include <boost/sort/spreadsort/integer_sort.hpp>
#include <numeric>

#include "base/core/limit_check.hpp"

namespace nfold::coloring {

Graph::Graph(Vertex vertex_count, std::vector<Edge> edges, const nfold::Limits& limits)
    : starts_(std::size_t{vertex_count} + 1) {
  base::LimitCheck limit_check(limits);
  for (const auto& [first, second] : edges) {
    limit_check.pass();
    if (first == second) continue;
    ++starts_[first];
    ++starts_[second];
  }
  std::inclusive_scan(starts_.begin(), starts_.end(), starts_.begin());
  targets_.resize(starts_.back());
  // Rows fill from their ends. Most files list edges in an order that leaves them sorted.
  for (std::size_t index = edges.size(); index-- > 0;) {
    limit_check.pass();
    const auto [first, second] = edges[index];
    if (first == second) continue;
    targets_[--starts_[first]] = second;
    targets_[--starts_[second]] = first;
  }
  edges = std::vector<Edge>();
  sort_rows(limits);
}

void Graph::sort_rows(const nfold::Limits& limits) {
  base::LimitCheck limit_check(limits);
  Vertex* kept = targets_.data();
  for (Vertex vertex = 0; vertex < vertex_count(); ++vertex) {
    Vertex* const begin = targets_.data() + starts_[vertex];
    Vertex* end = targets_.data() + starts_[vertex + 1];
    limit_check.pass(end - begin);
    if (std::adjacent_find(begin, end, std::greater_equal<>()) != end) {
      boost::sort::spreadsort::integer_sort(begin, end);
      end = std::unique(begin, end);
    }
    starts_[vertex] = kept - targets_.data();
    kept = kept == begin ? end : std::copy(begin, end, kept);
  }
  starts_.back() = kept - targets_.data();
  targets_.resize(starts_.back());
}

bool Graph::adjacent(Vertex first, Vertex second) const {
  if (degree(first) > degree(second)) std::swap(first, second);
  const auto row = neighbors(first);
  return std::binary_search(row.begin(), row.end(), second);
}

Graph Graph::induced(std::span<const Vertex> vertices, const nfold::Limits& limits) const {
  const auto count = static_cast<Vertex>(vertices.size());
  if (count == 0) return {0, {}};
  std::vector<Vertex> position(vertex_count(), kNoVertex);
  for (Vertex index = 0; index < count; ++index) position[vertices[index]] = index;
  std::vector<Edge> edges;
  base::LimitCheck limit_check(limits);
  for (Vertex index = 0; index < count; ++index) {
    limit_check.pass(degree(vertices[index]));
    const auto first = std::ssize(edges);
    for (const Vertex neighbor : neighbors(vertices[index])) {
      if (position[neighbor] < index) edges.emplace_back(index, position[neighbor]);
    }
    // Edges in this order leave all rows sorted.
    std::sort(edges.begin() + first, edges.end());
  }
  return {count, std::move(edges), limits};
}

std::vector<Vertex> Graph::vertices_by_degree() const {
  const Vertex count = vertex_count();
  std::vector<Vertex> start(std::size_t{count} + 1);
  for (Vertex vertex = 0; vertex < count; ++vertex) ++start[count - degree(vertex)];
  std::exclusive_scan(start.begin(), start.end(), start.begin(), Vertex{0});
  std::vector<Vertex> order(count);
  for (Vertex vertex = 0; vertex < count; ++vertex) order[start[count - degree(vertex)]++] = vertex;
  return order;
}

std::vector<std::vector<Vertex>> Graph::components(const nfold::Limits& limits) const {
  base::LimitCheck limit_check(limits);
  std::vector<std::vector<Vertex>> found;
  std::vector<Vertex> number_of(vertex_count(), kNoVertex);
  std::vector<Vertex> stack;
  for (Vertex first = 0; first < vertex_count(); ++first) {
    if (number_of[first] == kNoVertex) {
      number_of[first] = static_cast<Vertex>(found.size());
      found.emplace_back();
      stack.push_back(first);
    }
    while (!stack.empty()) {
      const auto row = neighbors(stack.back());
      stack.pop_back();
      limit_check.pass(1 + row.size());
      for (const Vertex neighbor : row) {
        if (std::exchange(number_of[neighbor], number_of[first]) == kNoVertex) {
          stack.push_back(neighbor);
        }
      }
    }
    found[number_of[first]].push_back(first);
  }
  return found;
}

std::optional<Edge> uncovered_edge(const Graph& graph, const std::vector<Vertex>& vertices) {
  std::vector<bool> in_cover(graph.vertex_count());
  for (const Vertex vertex : vertices) in_cover[vertex] = true;
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (in_cover[vertex]) continue;
    for (const Vertex neighbor : graph.neighbors(vertex)) {
      if (!in_cover[neighbor]) return Edge{vertex, neighbor};
    }
  }
  return std::nullopt;
}

}  // namespace nfold::coloring
