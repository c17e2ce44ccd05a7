// graph6 and sparse6, of McKay's nauty: each byte from '?' to '~' holds six bits, highest first.
// They give the number of vertices, and then the edges. Vertices are named from 0.

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

constexpr unsigned kBits = 6;

unsigned bits_of(char byte) {
  return static_cast<unsigned>(byte - '?');
}

// One byte, or ~ and three, or ~~ and six.
Vertex take_vertex_count(const base::Lines& lines, std::string_view& text) {
  const std::size_t marks = std::min<std::size_t>({2, text.find_first_not_of('~'), text.size()});
  const std::size_t length = marks == 0 ? 1 : 3 * marks;
  if (text.size() < marks + length) throw lines.unexpected(text, "the number of vertices");
  std::uint64_t count = 0;
  for (const char byte : text.substr(marks, length)) count = count << kBits | bits_of(byte);
  text.remove_prefix(marks + length);
  return parse_vertex_count(lines, std::to_string(count));
}

bool bit_at(std::string_view text, std::size_t bit) {
  return (bits_of(text[bit / kBits]) >> (kBits - 1 - bit % kBits) & 1U) != 0;
}

// The first graph's line, after the optional `>>format<<` and the format's `mark`.
std::string_view take_graph(base::Lines& lines, std::string_view format, std::string_view mark) {
  lines.next_filled();
  std::string_view text = lines.line();
  const std::string header = fmt::format(">>{}<<", format);
  if (text.starts_with(header)) text.remove_prefix(header.size());
  if (text.empty() && lines.next_filled()) text = lines.line();
  if (!text.starts_with(mark)) {
    throw lines.unexpected(text, fmt::format("{}, which starts with '{}'", format, mark));
  }
  text.remove_prefix(mark.size());
  const auto stray = std::ranges::find_if(text, [](char c) { return c < '?' || c > '~'; });
  if (stray == text.end()) return text;
  throw lines.unexpected({stray, text.end()},
                         fmt::format("{}, which has only the characters ? to ~", format));
}

void warn_of_further_graphs(base::Lines& lines, Listing& listing) {
  if (!lines.next_filled()) return;
  listing.warnings.push_back({fmt::format("{}:{}: further graphs follow; only the first was read",
                                          lines.input().name(), lines.number())});
}

}  // namespace

// A bit for each of the pairs (0,1), (0,2), (1,2), (0,3) and so on.
Listing read_graph6(const base::Input& input) {
  base::Lines lines(input);
  std::string_view text = take_graph(lines, "graph6", "");
  const Vertex count = take_vertex_count(lines, text);
  const std::size_t needed = (std::size_t{count} * (count - 1) / 2 + kBits - 1) / kBits;
  if (text.size() != needed) {
    throw lines.unexpected(lines.line(), fmt::format("{} of edges, as graph6 with {} has",
                                                     base::counted(needed, "character"),
                                                     base::counted(count, "vertex", "vertices")));
  }
  Listing listing{"graph6", VertexNames::numbered(count, 0)};
  std::size_t bit = 0;
  for (Vertex later = 1; later < count; ++later) {
    base::heed_reading_limits();
    for (Vertex earlier = 0; earlier < later; ++earlier, ++bit) {
      if (bit_at(text, bit)) listing.edges.emplace_back(later, earlier);
    }
  }
  warn_of_further_graphs(lines, listing);
  return listing;
}

// Steps of one bit and one vertex. The bit moves the current vertex on by one. A larger vertex then
// becomes the current one, and any other is its neighbor.
Listing read_sparse6(const base::Input& input) {
  base::Lines lines(input);
  std::string_view text = take_graph(lines, "sparse6", ":");
  const Vertex count = take_vertex_count(lines, text);
  const auto width = std::max<std::size_t>(std::bit_width(count - 1), 1);
  Listing listing{"sparse6", VertexNames::numbered(count, 0)};
  Vertex current = 0;
  for (std::size_t bit = 0, steps = 0; bit + width < kBits * text.size(); bit += width + 1) {
    if (++steps % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
    current += bit_at(text, bit) ? 1 : 0;
    Vertex other = 0;
    for (std::size_t at = 1; at <= width; ++at)
      other = 2 * other + (bit_at(text, bit + at) ? 1 : 0);
    if (std::max(current, other) >= count) {
      // Only the ones that pad the last byte may lead past the last vertex.
      if (bit / kBits + 1 == text.size()) break;
      throw lines.unexpected(text.substr(bit / kBits),
                             fmt::format("sparse6 with vertices below {}", count));
    }
    if (other <= current) listing.edges.emplace_back(current, other);
    current = std::max(current, other);
  }
  warn_of_further_graphs(lines, listing);
  return listing;
}

}  // namespace nfold::coloring
