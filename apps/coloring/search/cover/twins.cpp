#include "coloring/search/cover/twins.hpp"

#include "base/core/limit_check.hpp"

namespace nfold::coloring {
namespace {

struct Partition {
  std::vector<std::size_t> part_of;
  std::size_t part_limit = 0;  // Above every part's number.
};

// Each cover vertex splits every part into its neighbors and the rest.
Partition refine_by_neighborhood(const Graph& graph, const std::vector<Vertex>& cover,
                                 const std::vector<Node>& node_of, base::LimitCheck limit_check) {
  std::vector<std::size_t> part_of(graph.vertex_count(), 0);
  std::vector<std::size_t> latest_split{0};
  for (const Vertex splitter : cover) {
    limit_check.pass(graph.degree(splitter));
    const std::size_t first_new = latest_split.size();
    for (const Vertex neighbor : graph.neighbors(splitter)) {
      if (node_of[neighbor] != kNoVertex) continue;
      std::size_t& part = part_of[neighbor];
      if (latest_split[part] < first_new) {
        latest_split[part] = latest_split.size();
        latest_split.push_back(0);
      }
      part = latest_split[part];
    }
  }
  return {std::move(part_of), latest_split.size()};
}

}  // namespace

TwinGraph merge_twins(const Graph& graph, const std::vector<Vertex>& cover,
                      const nfold::Limits& limits) {
  const auto cover_size = static_cast<Node>(cover.size());
  std::vector<Node> node_of(graph.vertex_count(), kNoVertex);
  for (Node node = 0; node < cover_size; ++node) node_of[cover[node]] = node;
  std::vector<Vertex> representative = cover;
  std::vector<Vertex> weight(cover_size, 1);

  const Partition partition =
      refine_by_neighborhood(graph, cover, node_of, base::LimitCheck(limits));
  std::vector<Node> node_of_part(partition.part_limit, kNoVertex);
  for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
    if (node_of[vertex] != kNoVertex) continue;
    Node& node = node_of_part[partition.part_of[vertex]];
    if (node == kNoVertex) {
      node = static_cast<Node>(representative.size());
      representative.push_back(vertex);
      weight.push_back(0);
    }
    node_of[vertex] = node;
    ++weight[node];
  }
  Graph merged = graph.induced(representative, limits);
  return {std::move(merged), cover_size, std::move(node_of), std::move(representative),
          std::move(weight)};
}

}  // namespace nfold::coloring
