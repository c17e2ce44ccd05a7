#include "coloring/formats/cover_file.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "coloring/formats/tables/cells.hpp"
#include "coloring/formats/tables/separator.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;

bool is_pace_comment(std::string_view line) {
  return base::equals_ignoring_case(base::take_word(line), "c");
}

// Moves past the `s` line of a PACE solution and returns its K. Leaves any other file as it is.
std::optional<std::int64_t> read_pace_header(Lines& lines, Vertex vertex_count) {
  Lines ahead = lines;
  do {
    if (!ahead.next_filled()) return std::nullopt;
  } while (is_pace_comment(ahead.line()));
  const auto words = base::split_words(ahead.line());
  if (words.size() != 4 || !base::equals_ignoring_case(words[0], "s") ||
      !base::equals_ignoring_case(words[1], "vc")) {
    return std::nullopt;
  }
  const auto size = base::parse_integer(words[3]);
  if (base::parse_integer(words[2]) != vertex_count || !size) {
    throw ahead.unexpected(ahead.line(), fmt::format("'s vc {} K' for this graph", vertex_count));
  }
  lines = ahead;
  return size;
}

// Adds the line's vertices if all its names are known. Otherwise returns the error to throw.
std::optional<nfold::InputError> add_names(Lines& lines, const VertexNames& names,
                                           std::vector<Vertex>& cover) {
  if (const auto whole = names.find(lines.line())) {
    cover.push_back(*whole);
    return std::nullopt;
  }
  if (lines.line().starts_with('#')) return std::nullopt;
  CellSplitter splitter;
  const std::size_t before = cover.size();
  for (const std::string_view name : splitter.split(lines, separator_of(lines.line()))) {
    if (name.empty()) continue;
    const auto vertex = names.find(name);
    if (!vertex) {
      cover.resize(before);
      return lines.unexpected(name, "the name of a vertex of the graph");
    }
    cover.push_back(*vertex);
  }
  return std::nullopt;
}

}  // namespace

std::vector<Vertex> read_cover(const base::Input& input, const NamedGraph& named) {
  Lines lines(input);
  const auto declared = read_pace_header(lines, named.graph.vertex_count());
  std::vector<Vertex> cover;
  // Lines above the first vertex may be a title and a heading, if the rest is a cover without them.
  std::optional<nfold::InputError> unknown;
  while (lines.next_filled()) {
    if (declared && is_pace_comment(lines.line())) continue;
    const auto error = add_names(lines, named.names, cover);
    if (error && !cover.empty()) throw nfold::InputError(*error);
    if (error) unknown = error;
  }
  std::ranges::sort(cover);
  cover.erase(std::unique(cover.begin(), cover.end()), cover.end());
  if (const auto edge = uncovered_edge(named.graph, cover)) {
    if (unknown) throw nfold::InputError(*unknown);
    throw input.error(fmt::format(
        "not a vertex cover: it misses the edge between {} and {}; expected an end of every edge",
        base::quote(named.names[edge->first]), base::quote(named.names[edge->second])));
  }
  if (declared && *declared != std::ssize(cover)) {
    throw input.error(fmt::format("found {}; expected {}, as the 's' line says",
                                  base::counted(cover.size(), "vertex", "vertices"), *declared));
  }
  return cover;
}

}  // namespace nfold::coloring
