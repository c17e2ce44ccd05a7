#include "coloring/search/cover/twins.hpp"

#include <algorithm>

#include "base/core/hashing.hpp"
#include "base/core/index_table.hpp"
#include "base/core/limit_check.hpp"

namespace nfold::coloring {
namespace {

// Of the vertices that have no node yet.
class Partition {
 public:
  Partition(const Graph& graph, const std::vector<Node>& node_of, const nfold::Limits& limits)
      : graph_(graph), node_of_(node_of), limit_check_(limits), part_of_(graph.vertex_count()) {}

  [[nodiscard]] std::size_t part_of(Vertex vertex) const { return part_of_[vertex]; }
  // Above every part's number.
  [[nodiscard]] std::size_t part_limit() const { return latest_split_.size(); }

  // Splits every part into the neighbors of these vertices and the rest.
  void refine(std::span<const Vertex> splitters) {
    const std::size_t first_new = latest_split_.size();
    for (const Vertex splitter : splitters) {
      limit_check_.pass(graph_.degree(splitter));
      for (const Vertex neighbor : graph_.neighbors(splitter)) {
        if (node_of_[neighbor] != kNoVertex) continue;
        std::size_t& part = part_of_[neighbor];
        if (part >= first_new) continue;
        if (latest_split_[part] < first_new) {
          latest_split_[part] = latest_split_.size();
          latest_split_.push_back(0);
        }
        part = latest_split_[part];
      }
    }
  }

 private:
  const Graph& graph_;
  const std::vector<Node>& node_of_;
  base::LimitCheck limit_check_;
  std::vector<std::size_t> part_of_;
  std::vector<std::size_t> latest_split_{0};
};

Graph graph_with_groups(const Graph& graph, const TwinGraph& twins, const nfold::Limits& limits) {
  base::LimitCheck limit_check(limits);
  const auto stands_for_its_node = [&](Vertex vertex) {
    const Node node = twins.node_of[vertex];
    return node < twins.group_count || twins.representative[node] == vertex;
  };
  std::vector<Edge> edges;
  for (Node group = 0; group < twins.group_count; ++group) {
    limit_check.pass(group);
    for (Node other = 0; other < group; ++other) edges.emplace_back(group, other);
  }
  graph.for_each_edge([&](Vertex first, Vertex second) {
    limit_check.pass();
    if (stands_for_its_node(first) && stands_for_its_node(second)) {
      edges.emplace_back(twins.node_of[first], twins.node_of[second]);
    }
  });
  return {static_cast<Node>(twins.weight.size()), std::move(edges), limits};
}

}  // namespace

TwinGraph merge_twins(const Problem& problem, const std::vector<Vertex>& cover,
                      const nfold::Limits& limits) {
  const Graph& graph = problem.graph();
  TwinGraph twins{{0, {}}, 0, 0, 0, std::vector<Node>(graph.vertex_count(), kNoVertex), {}, {}};
  const auto add = [&](Vertex vertex, Node& node) {
    if (node == kNoVertex) {
      node = static_cast<Node>(twins.weight.size());
      twins.representative.push_back(vertex);
      twins.weight.push_back(0);
    }
    twins.node_of[vertex] = node;
    ++twins.weight[node];
  };
  for (const std::vector<Vertex>& group : problem.groups()) {
    Node node = kNoVertex;
    for (const Vertex vertex : group) add(vertex, node);
  }
  twins.group_count = static_cast<Node>(twins.weight.size());
  for (const Vertex vertex : cover) {
    if (twins.node_of[vertex] == kNoVertex) add(vertex, twins.node_of[vertex]);
  }
  twins.most_cover_colors = twins.cover_size = static_cast<Node>(twins.weight.size());

  Partition partition(graph, twins.node_of, limits);
  for (const std::vector<Vertex>& group : problem.groups()) partition.refine(group);
  for (Node node = twins.group_count; node < twins.cover_size; ++node) {
    partition.refine({&twins.representative[node], 1});
  }
  std::vector<Node> node_of_part(partition.part_limit(), kNoVertex);
  base::LimitCheck limit_check(limits);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    limit_check.pass();
    if (twins.node_of[vertex] == kNoVertex) add(vertex, node_of_part[partition.part_of(vertex)]);
  }
  twins.graph = twins.group_count == 0 ? graph.induced(twins.representative, limits)
                                       : graph_with_groups(graph, twins, limits);
  return twins;
}

std::optional<TwinGraph> merge_cover_twins(const TwinGraph& twins, const nfold::Limits& limits) {
  base::LimitCheck limit_check(limits);
  std::vector<Node> kept;
  std::vector<Node> merged_into(twins.node_count());
  base::IndexTable by_neighbors;
  for (Node node = 0; node < twins.node_count(); ++node) {
    merged_into[node] = static_cast<Node>(kept.size());
    if (node >= twins.group_count && node < twins.cover_size) {
      const auto row = twins.graph.neighbors(node);
      limit_check.pass(10 + row.size());
      std::uint64_t hash = 0;
      for (const Node neighbor : row) hash = base::mix_hash(hash, neighbor + 1);
      const auto twin = by_neighbors.find(hash, [&](Node other) {
        return std::ranges::equal(row, twins.graph.neighbors(kept[other]));
      });
      merged_into[node] = twin ? *twin : by_neighbors.add(hash, merged_into[node]);
    }
    if (merged_into[node] == kept.size()) kept.push_back(node);
  }
  const auto saved = static_cast<Node>(twins.node_count() - kept.size());
  if (saved == 0) return std::nullopt;

  TwinGraph merged{twins.graph.induced(kept, limits), twins.group_count, twins.cover_size - saved,
                   twins.most_cover_colors,           twins.node_of,     kept,
                   std::vector<Vertex>(kept.size())};
  for (Node& node : merged.node_of) ++merged.weight[node = merged_into[node]];
  for (Vertex& vertex : merged.representative) vertex = twins.representative[vertex];
  return merged;
}

}  // namespace nfold::coloring
