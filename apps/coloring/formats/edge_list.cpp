#include "coloring/formats/edge_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "coloring/formats/edge_layout.hpp"
#include "coloring/formats/look_alikes.hpp"
#include "coloring/formats/number_pair.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;

// Weights and times are numbers, the same count on each line. Anything else could be the further
// neighbors of an adjacency list, or the rest of a name with spaces.
void check_further_words(const Lines& lines, Cells cells, std::size_t& width) {
  if (cells.size() > 2 && cells[2].starts_with('{')) return;
  if (width == 0) width = cells.size();
  if (cells.size() == width && std::all_of(cells.begin() + 2, cells.end(), is_number)) return;
  throw lines.unexpected(lines.line(),
                         "two vertex names, and then the same count of numbers on every line "
                         "(--format edges ignores all that follows the names)");
}

// Row names without a heading, or an empty cell among blanks, would shift the columns.
void check_under_headings(const Lines& lines, Cells cells, const EdgeLayout& layout) {
  const bool may_be_short = layout.separator != kBlanks || layout.source + layout.target == 1;
  const std::size_t width = layout.headings.size();
  if (cells.size() == width || (cells.size() < width && may_be_short)) return;
  throw lines.unexpected(lines.line(), fmt::format("{} cells, one for each heading", width));
}

void check_guessed_header(const base::Input& input, const EdgeLayout& layout,
                          const VertexNames& names) {
  for (const std::string& heading : {layout.headings[0], layout.headings[1]}) {
    if (!names.find(heading)) continue;
    throw input.error(layout.header_line,
                      fmt::format("this looks like a header, but {} is also a vertex; expected "
                                  "numbers as in the rows below, or # before a header",
                                  base::quote(heading)));
  }
}

// Python prints an edge as (1, 2), and its brackets would become parts of the names.
void refuse_tuples(const Lines& lines, std::string_view name) {
  if ((name[0] == '(' || name[0] == '[') && name.find_first_of(")]") == std::string_view::npos) {
    throw lines.unexpected(lines.line(), "two vertex names without brackets around them");
  }
}

// A header that was not recognized reads as an edge whose ends occur nowhere else.
void warn_of_possible_header(const base::Input& input, Listing& listing) {
  const auto touches_first = [](const Edge& edge) { return std::min(edge.first, edge.second) < 2; };
  if (listing.edges.size() < 2 || is_number(listing.names[0]) ||
      std::any_of(listing.edges.begin() + 1, listing.edges.end(), touches_first)) {
    return;
  }
  listing.warnings.push_back(fmt::format(
      "{}: the first row was read as an edge from {} to {}; if it is a header, put # before it",
      input.name(), base::quote(listing.names[0]), base::quote(listing.names[1])));
}

// The row's two ends. A line end within one means that two stray quotes have swallowed rows.
std::array<std::string_view, 2> ends_of(const Lines& lines, Cells cells, const EdgeLayout& layout) {
  if (cells.size() <= std::max(layout.source, layout.target) || cells[layout.source].empty() ||
      cells[layout.target].empty()) {
    throw lines.unexpected(lines.line(), "an edge: two vertex names");
  }
  const std::array ends{cells[layout.source], cells[layout.target]};
  for (const std::string_view end : ends) {
    if (end.find('\n') == std::string_view::npos) continue;
    throw lines.unexpected(end, "a name's closing quote on the same line");
  }
  return ends;
}

void read_rows(const base::Input& input, const EdgeLayout& layout, EdgeListKind kind,
               Listing& listing) {
  const bool detected = kind == EdgeListKind::detect;
  const bool strict = detected && layout.separator == kBlanks && layout.header_line == 0;
  CellSplitter splitter;
  std::size_t width = 0;
  bool after_pair = false;  // A row of two cells passed all checks, so the next will too.
  Lines lines(input);
  while (lines.number() < layout.header_line) lines.next();
  // In place of a header, `#source,target` is a comment.
  for (bool more = next_row(lines, layout.header_line > 0 ? layout.separator : kBlanks); more;
       more = next_row(lines, layout.separator)) {
    if (const auto pair =
            after_pair ? parse_number_pair(lines.line(), layout.separator) : std::nullopt) {
      const Vertex first = listing.names.add_number(pair->first);
      listing.edges.emplace_back(first, listing.names.add_number(pair->second));
      continue;
    }
    const Cells cells = splitter.split(lines, layout.separator);
    const auto ends = ends_of(lines, cells, layout);
    if (layout.header_line > 0 && !layout.guessed) check_under_headings(lines, cells, layout);
    if (strict) check_further_words(lines, cells, width);
    if (listing.edges.empty() && detected) refuse_tuples(lines, ends[0]);
    const Vertex source = listing.names.add(ends[0]);
    listing.edges.emplace_back(source, listing.names.add(ends[1]));
    after_pair = cells.size() == 2;
  }
}

}  // namespace

Listing read_edge_list(const base::Input& input, EdgeListKind kind) {
  const EdgeLayout layout = find_layout(input, kind);
  Listing listing{layout.separator == kBlanks ? "edge list" : "CSV edge list",
                  VertexNames(input.text().size())};
  read_rows(input, layout, kind, listing);
  if (listing.edges.empty()) throw input.empty_error("edges below the header");
  if (layout.guessed) check_guessed_header(input, layout, listing.names);
  if (layout.header_line == 0) warn_of_possible_header(input, listing);
  if (layout.paired) {
    listing.warnings.push_back(fmt::format(
        "{}:{}: {} and {} were read as headings; if they are an edge, move that row down",
        input.name(), layout.header_line, base::quote(layout.headings[layout.source]),
        base::quote(layout.headings[layout.target])));
  }
  if (const auto alike = find_look_alikes(listing.names)) {
    listing.warnings.push_back(
        fmt::format("{}: {} and {} were read as two vertices; if they are one, spell them the same",
                    input.name(), base::quote(listing.names[alike->first]),
                    base::quote(listing.names[alike->second])));
  }
  return listing;
}

}  // namespace nfold::coloring
