// What every reader returns, and the checks that several share. All throw InputError with the
// file, the line and the cause.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "base/tables/inspection.hpp"
#include "coloring/graph.hpp"
#include "coloring/vertex_names.hpp"

namespace nfold::coloring {

// A graph as its file lists it, with any loops and repeated edges.
struct Listing {
  void set_label(Vertex vertex, std::string_view label);

  std::string format;  // For the report.
  VertexNames names;
  std::vector<Edge> edges{};
  std::vector<std::string> labels{};  // Up to the last vertex that has one.
  std::vector<Warning> warnings{};
  base::Inspection inspection{};  // A table's reader fills in what only it knows.
};

// Where each two of a group are joined, a small file can ask for any number of edges. These take
// about 2 GB.
inline constexpr std::size_t kMostJoinedPairs = 100'000'000;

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
  Vertex add_node(std::string_view id, std::string_view place);
  // No edge can reach it. It is named by its label, if that is free.
  void add_node_without_id(std::string label) { without_id_.push_back(std::move(label)); }
  void add_edge(std::string_view source, std::string_view target, std::string_view place);
  void set_label(Vertex vertex, std::string_view label) { listing_.set_label(vertex, label); }
  [[nodiscard]] Listing finish() &&;

 private:
  Vertex mention(std::string_view id, std::string_view place);

  const base::Input& input_;
  Listing listing_;
  std::vector<const char*> undeclared_at_;  // Each vertex's first use; null once it is declared.
  std::vector<std::string> without_id_;
};

// Adds a vertex that the file counts but does not name.
Vertex add_unnamed(VertexNames& names);

}  // namespace nfold::coloring
