// graph6: each byte from '?' to '~' holds six bits, highest first. They give the number of
// vertices, and then the pairs (0,1), (0,2), (1,2), (0,3) and so on. Vertices are named from 0.

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

constexpr std::string_view kMark = ">>graph6<<";
constexpr unsigned kBits = 6;

unsigned bits_of(char byte) {
  return static_cast<unsigned>(byte - '?');
}

// One byte, or ~ and three, or ~~ and six.
Vertex take_vertex_count(const base::Lines& lines, std::string_view& text) {
  const std::size_t marks = std::min<std::size_t>({2, text.find_first_not_of('~'), text.size()});
  const std::size_t length = marks == 0 ? 1 : 3 * marks;
  if (text.size() < marks + length) throw lines.unexpected(text, "graph6's number of vertices");
  std::uint64_t count = 0;
  for (const char byte : text.substr(marks, length)) count = count << kBits | bits_of(byte);
  text.remove_prefix(marks + length);
  return parse_vertex_count(lines, std::to_string(count));
}

}  // namespace

Listing read_graph6(const base::Input& input) {
  base::Lines lines(input);
  lines.next_filled();
  std::string_view text = lines.line();
  if (text.starts_with(kMark)) text.remove_prefix(kMark.size());
  if (text.empty() && lines.next_filled()) text = lines.line();
  const auto stray = std::ranges::find_if(text, [](char c) { return c < '?' || c > '~'; });
  if (stray != text.end()) {
    throw lines.unexpected({stray, text.end()}, "graph6, which has only the characters ? to ~");
  }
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
      if ((bits_of(text[bit / kBits]) >> (kBits - 1 - bit % kBits) & 1U) == 0) continue;
      listing.edges.emplace_back(later, earlier);
    }
  }
  if (lines.next_filled()) {
    listing.warnings.push_back(fmt::format("{}:{}: further graphs follow; only the first was read",
                                           input.name(), lines.number()));
  }
  return listing;
}

}  // namespace nfold::coloring
