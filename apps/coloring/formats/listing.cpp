#include "coloring/formats/listing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"

namespace nfold::coloring {

void Listing::set_label(Vertex vertex, std::string_view label) {
  label = base::trim(label);
  if (vertex >= labels.size()) {
    if (label.empty() || label == names[vertex]) return;
    labels.resize(std::size_t{vertex} + 1);
  }
  labels[vertex] = label;
}

Vertex add_unnamed(VertexNames& names) {
  std::string name = fmt::format("unnamed {}", names.size() + 1);
  while (names.find(name)) name += '\'';
  return names.add(name);
}

Vertex parse_vertex_count(const base::Lines& lines, std::string_view word) {
  if (word.empty() || !std::ranges::all_of(word, base::is_digit)) {
    throw lines.unexpected(word, "the number of vertices");
  }
  const std::int64_t count = base::parse_integer(word).value_or(INT64_MAX);
  if (count == 0) throw lines.error("the graph is empty; expected at least one vertex");
  if (count > base::kMostDeclaredItems) {
    throw lines.error(fmt::format("the graph is too large: found {} vertices; expected at most {}",
                                  base::quote(word), base::kMostDeclaredItems));
  }
  return static_cast<Vertex>(count);
}

Vertex parse_vertex(const base::Lines& lines, std::string_view word, Vertex count) {
  if (word.empty()) throw lines.unexpected(lines.line(), "an edge with two ends");
  Vertex number = 0;
  const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
  if (error != std::errc() || end != word.data() + word.size() || number < 1 || number > count) {
    throw lines.unexpected(word, fmt::format("a vertex from 1 to {}", count));
  }
  return number - 1;
}

void warn_of_edge_count(const base::Input& input, std::int64_t declared, Listing& listing) {
  const std::int64_t listed = std::ssize(listing.edges);
  listing.warnings.push_back(
      {fmt::format("{}: declares {} but lists {}{}", input.name(), base::counted(declared, "edge"),
                   listed, listed < declared ? "; is it cut short?" : "")});
}

DeclaredNodes::DeclaredNodes(const base::Input& input, std::string format)
    : input_(input), listing_{std::move(format), VertexNames(input.text().size())} {}

Vertex DeclaredNodes::mention(std::string_view id, std::string_view place) {
  if (id.empty()) throw input_.error(input_.line_of(place), "found an empty id; expected a name");
  const Vertex vertex = listing_.names.add(id);
  if (vertex == undeclared_at_.size()) undeclared_at_.push_back(place.data());
  return vertex;
}

Vertex DeclaredNodes::add_node(std::string_view id, std::string_view place) {
  const Vertex vertex = mention(id, place);
  if (std::exchange(undeclared_at_[vertex], nullptr) != nullptr) return vertex;
  throw input_.error(
      input_.line_of(place),
      fmt::format("found a second node {}; expected a new id for each", base::quote(id)));
}

void DeclaredNodes::add_edge(std::string_view source, std::string_view target,
                             std::string_view place) {
  const Vertex first = mention(source, place);
  listing_.edges.emplace_back(first, mention(target, place));
}

Listing DeclaredNodes::finish() && {
  for (Vertex vertex = 0; vertex < undeclared_at_.size(); ++vertex) {
    if (undeclared_at_[vertex] == nullptr) continue;
    throw input_.error(input_.line_of({undeclared_at_[vertex], 0}),
                       fmt::format("found an edge to {}; expected the id of a node",
                                   base::quote(listing_.names[vertex])));
  }
  for (const std::string& label : without_id_) {
    VertexNames& names = listing_.names;
    set_label(label.empty() || names.find(label) ? add_unnamed(names) : names.add(label), label);
  }
  if (listing_.names.size() == 0) throw input_.empty_error("a graph with at least one node");
  return std::move(listing_);
}

}  // namespace nfold::coloring
