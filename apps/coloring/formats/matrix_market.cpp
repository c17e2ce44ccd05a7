// Matrix Market: a banner, `%` comments, `ROWS COLUMNS ENTRIES`, and then an entry on each line,
// which joins its row and its column whatever its value.

#include <algorithm>

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;
using base::take_word;

constexpr std::string_view kSizeLine = "'ROWS COLUMNS ENTRIES'";

bool next_entry(Lines& lines) {
  while (lines.next_filled()) {
    if (!lines.line().starts_with('%')) return true;
  }
  return false;
}

void refuse_array(Lines lines) {
  if (!lines.next_filled()) return;
  for (const std::string_view word : base::split_words(lines.line())) {
    if (!base::equals_ignoring_case(word, "array")) continue;
    throw lines.unexpected(word, "a 'coordinate' matrix, which lists its entries");
  }
}

}  // namespace

Listing read_matrix_market(const base::Input& input) {
  Lines lines(input);
  refuse_array(lines);
  if (!next_entry(lines)) throw input.empty_error(kSizeLine);
  const auto sizes = base::split_words(lines.line());
  const std::int64_t entries = sizes.size() == 3 ? base::parse_integer(sizes[2]).value_or(-1) : -1;
  if (entries < 0) throw lines.unexpected(lines.line(), kSizeLine);
  const Vertex count = parse_vertex_count(lines, sizes[0]);
  if (parse_vertex_count(lines, sizes[1]) != count) {
    throw lines.unexpected(lines.line(),
                           "a square matrix, with a row and a column for each vertex");
  }
  Listing listing{"Matrix Market", VertexNames::numbered(count)};
  listing.edges.reserve(std::min<std::size_t>(entries, lines.rest().size() / 4));
  while (next_entry(lines)) {
    std::string_view rest = lines.line();
    const Vertex row = parse_vertex(lines, take_word(rest), count);
    listing.edges.emplace_back(row, parse_vertex(lines, take_word(rest), count));
  }
  if (std::ssize(listing.edges) != entries) warn_of_edge_count(input, entries, listing);
  return listing;
}

}  // namespace nfold::coloring
