// Pajek: `*Vertices N`, perhaps a line `ID LABEL ...` for some of the vertices 1..N, and then any
// of the sections *Edges and *Arcs (pairs), *Edgeslist and *Arcslist (a vertex and its neighbors)
// and *Matrix. `%` starts a comment. A project's other sections, such as *Partition, are skipped.

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"
#include "coloring/formats/tables/cell_kinds.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;
using base::take_word;

constexpr std::array<std::string_view, 5> kVertexData{"*partition", "*vector", "*permutation",
                                                      "*cluster", "*hierarchy"};

class PajekReader {
 public:
  explicit PajekReader(const base::Input& input)
      : lines_(input), listing_{"Pajek", VertexNames()} {}

  Listing read() && {
    advance();
    if (section() == "*network") advance();
    if (section() != "*vertices") throw lines_.unexpected(line_, "'*Vertices N'");
    read_vertices();
    while (!line_.empty()) {
      const std::string name = section();
      if (name == "*edges" || name == "*arcs") {
        read_pairs();
      } else if (name == "*edgeslist" || name == "*arcslist") {
        read_lists();
      } else if (name == "*matrix") {
        read_matrix();
      } else {
        skip_rest();
      }
    }
    return std::move(listing_);
  }

 private:
  // False at the end of the file or of a section.
  bool advance() {
    do {
      line_ = lines_.next_filled() ? lines_.line() : "";
    } while (line_.starts_with('%') || line_.starts_with('#'));
    return !line_.empty() && !line_.starts_with('*');
  }

  [[nodiscard]] std::string section() const {
    std::string_view rest = line_;
    return base::to_lower(take_word(rest));
  }

  Vertex take_vertex() { return parse_vertex(lines_, take_word(line_), listing_.names.size()); }

  void read_vertices() {
    take_word(line_);
    listing_.names = VertexNames::numbered(parse_vertex_count(lines_, take_word(line_)));
    first_mode_ = static_cast<Vertex>(std::clamp<std::int64_t>(
        base::parse_integer(take_word(line_)).value_or(0), 0, listing_.names.size()));
    while (advance()) {
      const Vertex vertex = take_vertex();
      line_ = base::trim(line_);
      if (!line_.starts_with('"')) {
        listing_.set_label(vertex, take_word(line_));
      } else if (const std::size_t close = line_.find('"', 1); close != std::string_view::npos) {
        listing_.set_label(vertex, line_.substr(1, close - 1));
      } else {
        throw lines_.unexpected(line_, "a label's closing quote");
      }
    }
  }

  void read_pairs() {
    while (advance()) {
      const Vertex first = take_vertex();
      listing_.edges.emplace_back(first, take_vertex());
    }
  }

  void read_lists() {
    while (advance()) {
      const Vertex first = take_vertex();
      while (!line_.empty()) listing_.edges.emplace_back(first, take_vertex());
    }
  }

  // In a two-mode network the rows are the first mode, and the columns the other.
  void read_matrix() {
    const std::uint64_t count = listing_.names.size();
    const std::uint64_t width = count - first_mode_;
    const std::uint64_t needed = (first_mode_ > 0 ? first_mode_ : count) * width;
    const Lines heading = lines_;
    std::uint64_t entries = 0;
    while (advance()) {
      for (auto word = take_word(line_); !word.empty(); word = take_word(line_), ++entries) {
        if (!is_number(word)) throw lines_.unexpected(word, "a number");
        if (is_zero(word) || entries >= needed) continue;
        listing_.edges.emplace_back(entries / width, first_mode_ + entries % width);
      }
    }
    if (entries == needed) return;
    throw heading.error(fmt::format("found a matrix of {}; expected {}",
                                    base::counted(entries, "entry", "entries"), needed));
  }

  void skip_rest() {
    if (section() != "*network" && std::ranges::count(kVertexData, section()) == 0) {
      throw lines_.unexpected(line_, "*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix");
    }
    while (!line_.empty() && section() != "*network") advance();
    if (std::exchange(line_, "").empty()) return;
    listing_.warnings.push_back(
        {fmt::format("{}:{}: further networks follow; only the first was read",
                     lines_.input().name(), lines_.number())});
  }

  Lines lines_;
  std::string_view line_;  // What is left of it; empty at the end of the file.
  Listing listing_;
  Vertex first_mode_ = 0;
};

}  // namespace

Listing read_pajek(const base::Input& input) {
  return PajekReader(input).read();
}

}  // namespace nfold::coloring
