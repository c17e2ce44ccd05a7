// One reader for each graph format, and the checks that several share. All throw InputError with
// the file, the line and the cause.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "coloring/graph.hpp"
#include "coloring/vertex_names.hpp"

namespace nfold::coloring {

// A graph as its file lists it, with any loops and repeated edges.
struct Listing {
  std::string format;  // For the report.
  VertexNames names;
  std::vector<Edge> edges{};
  std::vector<std::string> warnings{};
};

// DIMACS .col and PACE .gr.
[[nodiscard]] Listing read_dimacs(const base::Input& input);
// These two take the file's bytes before decoding, since they are no text.
[[nodiscard]] bool is_binary_dimacs(std::string_view bytes);
[[nodiscard]] Listing read_binary_dimacs(const std::string& name, std::string_view bytes);

[[nodiscard]] Listing read_konect(const base::Input& input);
[[nodiscard]] Listing read_metis(const base::Input& input);
[[nodiscard]] Listing read_matrix_market(const base::Input& input);
[[nodiscard]] Listing read_gml(const base::Input& input);
[[nodiscard]] Listing read_graphml(const base::Input& input);
[[nodiscard]] Listing read_dot(const base::Input& input);
[[nodiscard]] Listing read_graph6(const base::Input& input);

// An edge list can open like METIS, so this checks the whole file.
[[nodiscard]] bool is_metis(const base::Input& input);

// A header's number of vertices, from 1 to base::kMostDeclaredItems.
[[nodiscard]] Vertex parse_vertex_count(const base::Lines& lines, std::string_view word);
// The vertex that the file numbers from 1 to `count`.
[[nodiscard]] Vertex parse_vertex(const base::Lines& lines, std::string_view word, Vertex count);
void warn_of_edge_count(const base::Input& input, std::int64_t declared, Listing& listing);

// For formats that declare their nodes, perhaps after the edges that use them.
class DeclaredNodes {
 public:
  explicit DeclaredNodes(const base::Input& input, std::string format);

  // `place` is a view into the input, for messages.
  void add_node(std::string_view id, std::string_view place);
  void add_edge(std::string_view source, std::string_view target, std::string_view place);
  [[nodiscard]] Listing finish() &&;

 private:
  Vertex mention(std::string_view id, std::string_view place);

  const base::Input& input_;
  Listing listing_;
  std::vector<const char*> undeclared_at_;  // Each vertex's first use; null once it is declared.
};

}  // namespace nfold::coloring
