// Node-link JSON: from the nodes and links that json_graph.hpp finds to a graph.

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "coloring/formats/json_graph.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using Nodes = std::vector<JsonGraph::Node>;

// Without ids, links name a node by its name, or as in early D3 by its place from 0.
void add_nodes(const base::Input& input, const Nodes& nodes, bool ends_are_numbers,
               Listing& listing) {
  const bool has_ids =
      std::ranges::any_of(nodes, [](const auto& node) { return !node.id.empty(); });
  for (Vertex place = 0; place < nodes.size(); ++place) {
    const auto& [id, name, label] = nodes[place];
    const std::string known_as = has_ids ? id : ends_are_numbers ? std::to_string(place) : name;
    if (known_as.empty()) throw input.error(fmt::format("node {} has no 'id'", place + 1));
    if (listing.names.add(known_as) != place) {
      throw input.error(
          fmt::format("found a second node {}; expected a new id for each", base::quote(known_as)));
    }
    listing.set_label(place, label.empty() ? name : label);
  }
}

// The vertex of each end. NetworkX 1 wrote places even beside ids.
std::vector<Vertex> find_ends(const base::Input& input, const JsonGraph& graph,
                              const VertexNames& names) {
  std::vector<Vertex> vertices;
  bool by_place = graph.ends_are_numbers && !graph.adjacency;
  for (Vertex vertex = 0; by_place && vertex < names.size(); ++vertex) {
    by_place = !base::parse_integer(names[vertex]);
  }
  const VertexNames places = VertexNames::numbered(std::max(names.size(), 1U), 0);
  for (Vertex end = 0; end < graph.ends.size(); ++end) {
    const auto vertex = (by_place ? places : names).find(graph.ends[end]);
    if (!vertex) {
      throw input.error(fmt::format("found a link to {}; expected the id of a node",
                                    base::quote(graph.ends[end])));
    }
    vertices.push_back(*vertex);
  }
  return vertices;
}

}  // namespace

Listing read_json(const base::Input& input) {
  JsonGraph graph = parse_json_graph(input);
  if (!graph.links && !(graph.adjacency && graph.nodes)) {
    throw input.error(
        "found no 'links' or 'edges'; expected node-link JSON, as from NetworkX or D3");
  }
  if (graph.nodes ? graph.nodes->empty() : graph.links->empty()) {
    throw input.empty_error("a graph with at least one node");
  }
  if (!graph.nodes) return {"JSON", std::move(graph.ends), std::move(*graph.links)};

  Listing listing{"JSON", VertexNames(graph.nodes->size() + 1)};
  add_nodes(input, *graph.nodes, graph.ends_are_numbers && !graph.adjacency, listing);
  const std::vector<Vertex> vertex_of = find_ends(input, graph, listing.names);
  for (const auto& [source, target] : graph.links.value_or(std::vector<Edge>())) {
    listing.edges.emplace_back(vertex_of[source], vertex_of[target]);
  }
  for (const auto& [place, end] : graph.adjacency.value_or(std::vector<Edge>())) {
    if (place >= listing.names.size()) throw input.error("'adjacency' has more lists than nodes");
    listing.edges.emplace_back(place, vertex_of[end]);
  }
  return listing;
}

}  // namespace nfold::coloring
