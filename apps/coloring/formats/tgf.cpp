// Trivial Graph Format: a line `ID [LABEL]` for each node, a line `#`, and a line `ID ID [LABEL]`
// for each edge.

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;
using base::take_word;

// Whether `#` stands alone on a line, below something that is no comment.
bool has_divider(const base::Input& input) {
  const std::string_view text = base::trim(input.text());
  if (text.starts_with('#') || text.find('#') == std::string_view::npos) return false;
  for (Lines lines(input); lines.next_filled();) {
    if (lines.line().starts_with('#')) return lines.line() == "#";
  }
  return false;
}

}  // namespace

bool is_tgf(const base::Input& input) {
  if (!has_divider(input)) return false;
  if (base::extension_of(input.name()) == ".tgf") return true;
  // An edge list may have an empty comment too, but its first names repeat, or are not used below.
  VertexNames ids;
  VertexNames labels;
  Lines lines(input);
  while (lines.next_filled() && lines.line() != "#") {
    std::string_view rest = lines.line();
    const Vertex before = ids.size();
    const std::string_view id = take_word(rest);
    if (id.find_first_of(",;") != std::string_view::npos || ids.add(id) != before) return false;
    labels.add(base::trim(rest));
  }
  std::size_t known = 0;
  std::size_t unknown = 0;
  while (lines.next_filled()) {
    std::string_view rest = lines.line();
    for (const std::string_view end : {take_word(rest), take_word(rest)}) {
      const bool is_id = ids.find(end).has_value();
      if (!is_id && labels.find(end)) return false;
      ++(is_id ? known : unknown);
    }
  }
  return unknown == 0 || known > 3 * unknown;
}

Listing read_tgf(const base::Input& input) {
  DeclaredNodes nodes(input, "TGF");
  Lines lines(input);
  while (lines.next_filled() && !lines.line().starts_with('#')) {
    std::string_view rest = lines.line();
    const Vertex vertex = nodes.add_node(take_word(rest), lines.line());
    nodes.set_label(vertex, rest);
  }
  while (lines.next_filled()) {
    std::string_view rest = lines.line();
    const std::string_view source = take_word(rest);
    const std::string_view target = take_word(rest);
    if (target.empty()) throw lines.unexpected(lines.line(), "an edge: the ids of two nodes");
    nodes.add_edge(source, target, lines.line());
  }
  return std::move(nodes).finish();
}

}  // namespace nfold::coloring
