// The nodes and links of a JSON file, as it spells them.
//
// They may stand under `nodes` and `links` or `edges`, at the top (NetworkX, D3, vis.js) or within
// `graph` (JSON Graph Format) or `elements` (Cytoscape). NetworkX's `adjacency` lists and a bare
// list of links are read too.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/input/input.hpp"
#include "coloring/vertex_names.hpp"

namespace nfold::coloring {

struct JsonGraph {
  struct Node {
    std::string id{};  // Each is empty if it is missing.
    std::string name{};
    std::string label{};
  };

  std::optional<std::vector<Node>> nodes{};
  VertexNames ends{};
  bool ends_are_numbers = true;                  // None is a string.
  std::optional<std::vector<Edge>> links{};      // Among `ends`.
  std::optional<std::vector<Edge>> adjacency{};  // From a node's place to one of `ends`.
};

// Throws InputError if the text is no JSON, is nested too deeply, or has a link without two ends.
[[nodiscard]] JsonGraph parse_json_graph(const base::Input& input);

}  // namespace nfold::coloring
