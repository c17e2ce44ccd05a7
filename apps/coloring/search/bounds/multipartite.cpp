#include "coloring/search/bounds/multipartite.hpp"

#include <algorithm>

#include "base/core/limit_check.hpp"

namespace nfold::coloring {
namespace {

// How many classes some vertices can be cut into.
struct Counts {
  std::int64_t least = 0;
  std::int64_t most = 0;
};

Counts counts_for(std::int64_t vertices, std::int64_t floor, const SizeRange& sizes) {
  const std::int64_t ceiling = floor + sizes.width;
  return {(vertices + ceiling - 1) / ceiling, floor == 0 ? sizes.classes : vertices / floor};
}

// The vertex is among them.
std::vector<Vertex> non_neighbors(const Graph& graph, Vertex vertex) {
  const auto row = graph.neighbors(vertex);
  std::vector<Vertex> others;
  auto next = row.begin();
  for (Vertex other = 0; other < graph.vertex_count(); ++other) {
    if (next != row.end() && *next == other) {
      ++next;
    } else {
      others.push_back(other);
    }
  }
  return others;
}

}  // namespace

Multipartite::Multipartite(const Graph& graph, const nfold::Limits& limits)
    : vertex_count_(graph.vertex_count()), rest_(vertex_count_) {
  base::LimitCheck limit_check(limits);
  // The vertices of a part of p all have degree n - p, which few graphs have enough of.
  std::vector<Vertex> with_degree(vertex_count_);
  for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) ++with_degree[graph.degree(vertex)];
  std::vector<bool> judged(vertex_count_);
  for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) {
    const auto row = graph.neighbors(vertex);
    if (judged[vertex] || with_degree[row.size()] + row.size() < vertex_count_) continue;
    std::vector<Vertex> part = non_neighbors(graph, vertex);
    bool are_twins = true;
    for (const Vertex other : part) {
      limit_check.pass(1 + row.size());
      are_twins = are_twins && std::ranges::equal(graph.neighbors(other), row);
      judged[other] = true;
    }
    if (!are_twins) continue;
    rest_ -= std::ssize(part);
    parts_.push_back(std::move(part));
  }
  std::ranges::stable_sort(parts_, {}, &std::vector<Vertex>::size);
}

std::optional<std::int64_t> Multipartite::floor_for(const SizeRange& sizes) const {
  for (std::int64_t floor = sizes.most_floor; floor >= sizes.least_floor; --floor) {
    Counts total;
    const auto can_cut = [&](std::int64_t vertices) {
      const Counts counts = counts_for(vertices, floor, sizes);
      total = {total.least + counts.least, total.most + counts.most};
      return counts.least <= counts.most;
    };
    if ((rest_ == 0 || can_cut(rest_)) &&
        std::ranges::all_of(parts_, can_cut, &std::vector<Vertex>::size) &&
        total.least <= sizes.classes && sizes.classes <= total.most) {
      return floor;
    }
  }
  return std::nullopt;
}

Coloring Multipartite::color(const SizeRange& sizes, std::int64_t color_count) const {
  const std::int64_t floor = floor_for(sizes).value();
  std::int64_t spare = sizes.classes;
  for (const auto& part : parts_) spare -= counts_for(std::ssize(part), floor, sizes).least;
  Coloring coloring{color_count, std::vector<Color>(vertex_count_)};
  Color first = 0;
  for (const auto& part : parts_) {
    const Counts counts = counts_for(std::ssize(part), floor, sizes);
    const std::int64_t classes = std::min(counts.least + spare, counts.most);
    spare -= classes - counts.least;
    for (std::int64_t index = 0; index < std::ssize(part); ++index) {
      coloring.color_of[part[index]] = first + static_cast<Color>(index % classes);
    }
    first += static_cast<Color>(classes);
  }
  return coloring;
}

}  // namespace nfold::coloring
