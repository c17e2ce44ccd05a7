// KONECT: `% sym`, `% asym` or `% bip`, perhaps `% EDGES LEFT RIGHT`, and then an edge on each
// line. Both sides of a bipartite graph count from 1, so their names get an L or an R.

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;
using base::take_word;

struct Side {
  std::string_view prefix;
  Vertex declared = 0;
  Vertex listed = 0;

  Vertex add(std::string_view id, VertexNames& names) {
    const Vertex before = names.size();
    const Vertex vertex = prefix.empty() ? names.add(id) : names.add(std::string(prefix) += id);
    listed += names.size() - before;
    return vertex;
  }

  void add_isolated(VertexNames& names) {
    for (Vertex number = 1; listed < declared; ++number) {
      if (number % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
      add(std::to_string(number), names);
    }
  }
};

// The words of the next line, if it is a comment.
std::vector<std::string_view> comment_words(Lines& lines) {
  if (!lines.next_filled() || !lines.line().starts_with('%')) return {};
  return base::split_words(lines.line().substr(1));
}

}  // namespace

Listing read_konect(const base::Input& input) {
  Lines header(input);
  const auto kind = comment_words(header);
  const bool bipartite = !kind.empty() && base::equals_ignoring_case(kind[0], "bip");
  Side left{bipartite ? "L" : ""};
  Side right{"R"};
  const auto counts = comment_words(header);
  const std::int64_t edges = counts.empty() ? 0 : base::parse_integer(counts[0]).value_or(0);
  if (edges > 0 && counts.size() > 1) left.declared = parse_vertex_count(header, counts[1]);
  if (edges > 0 && counts.size() > 2 && bipartite) {
    right.declared = parse_vertex_count(header, counts[2]);
  }

  Listing listing{bipartite ? "bipartite KONECT" : "KONECT", VertexNames(input.text().size())};
  for (Lines lines(input); lines.next_filled();) {
    std::string_view rest = lines.line();
    if (rest.starts_with('%') || rest.starts_with('#')) continue;
    const Vertex source = left.add(take_word(rest), listing.names);
    const std::string_view target = take_word(rest);
    if (target.empty()) throw lines.unexpected(lines.line(), "an edge: two vertex names");
    listing.edges.emplace_back(source, (bipartite ? right : left).add(target, listing.names));
  }
  if (listing.edges.empty()) throw input.empty_error("edges, each a line with two vertex names");
  if (std::ssize(listing.edges) < edges) warn_of_edge_count(input, edges, listing);
  left.add_isolated(listing.names);
  right.add_isolated(listing.names);
  return listing;
}

}  // namespace nfold::coloring
