// Texts, and the graphs or the refusals that they should give.
#pragma once

#include <gtest/gtest.h>

#include <string>
#include <utility>
#include <vector>

#include "coloring/formats/graph_file.hpp"
#include "nfold/program.hpp"

namespace nfold::coloring::testing {

using Cases = std::vector<std::pair<std::string, std::string>>;

inline GraphFile parse_graph(const std::string& name, const std::string& text,
                             const ReadOptions& options = {}) {
  return read_graph(Source::memory(text, name), options);
}

// The edges by name, and then any vertices without one: "a~b b~c d".
inline std::string describe(const std::string& text, const ReadOptions& options = {}) {
  const GraphFile file = parse_graph("g", text, options);
  std::string edges;
  std::string isolated;
  for (Vertex vertex = 0; vertex < file.graph.vertex_count(); ++vertex) {
    if (file.graph.degree(vertex) == 0) isolated += " " + file.names[vertex];
    for (const Vertex neighbor : file.graph.neighbors(vertex)) {
      if (neighbor > vertex) edges += " " + file.names[vertex] + "~" + file.names[neighbor];
    }
  }
  return (edges + isolated).substr(1);
}

template <typename Read>
void expect_refusals(const Cases& cases, Read read) {
  for (const auto& [text, message] : cases) {
    try {
      read(text);
      ADD_FAILURE() << "accepted: " << text.substr(0, 200);
    } catch (const nfold::InputError& error) {
      EXPECT_PRED_FORMAT2(::testing::IsSubstring, message, error.what()) << text.substr(0, 200);
    }
  }
}

inline void expect_refusals(const Cases& cases) {
  expect_refusals(cases, [](const std::string& text) { describe(text); });
}

inline void expect_graphs(const Cases& cases) {
  for (const auto& [text, graph] : cases) EXPECT_EQ(describe(text), graph) << text;
}

}  // namespace nfold::coloring::testing
