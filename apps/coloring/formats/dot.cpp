// Graphviz's DOT: `[strict] graph|digraph [name] { statements }`. Ports are dropped, and so
// are all attributes but a node's own label.
//
// Boost.Graph's reader is not used: it refuses accented names without quotes, its errors name no
// line, and deep nesting overflows its stack.

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "coloring/formats/readers.hpp"
#include "coloring/formats/tokens.hpp"

namespace nfold::coloring {
namespace {

// Only a quote and a line end can be escaped. Two backslashes stay two.
void append_unescaped(std::string_view text, std::string& name) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char escaped = text[at] == '\\' && at + 1 < text.size() ? text[at + 1] : '\0';
    if (escaped == '\\') name += '\\';
    if (escaped == '"' || escaped == '\\' || escaped == '\n') ++at;
    if (escaped != '\n') name += text[at];
  }
}

// A label has escapes of its own: \N is the node's name, and \n, \l and \r end a line.
std::string shown_label(std::string_view label, std::string_view name) {
  constexpr std::size_t kLongest = 4096;  // Each \N repeats the name.
  std::string shown;
  for (std::size_t at = 0; at < label.size() && shown.size() < kLongest; ++at) {
    if (label[at] != '\\' || at + 1 == label.size()) {
      shown += label[at];
    } else if (const char escaped = label[++at]; escaped == 'N') {
      shown += name;
    } else {
      shown += escaped == 'n' || escaped == 'l' || escaped == 'r' ? ' ' : escaped;
    }
  }
  return shown;
}

class DotReader {
 public:
  explicit DotReader(const base::Input& input)
      : input_(input),
        tokens_(input, Tokens::Language::dot),
        listing_{"DOT", VertexNames(input.text().size())} {}

  Listing read() && {
    tokens_.take_if("strict");
    if (!tokens_.take_if("graph") && !tokens_.take_if("digraph")) {
      throw tokens_.unexpected("'graph' or 'digraph'");
    }
    if (tokens_.peek().is_value()) take_name();
    read_block(1);
    tokens_.take_if(";");
    if (tokens_.peek().kind != Token::Kind::end) throw tokens_.unexpected("only one graph");
    if (listing_.names.size() == 0) throw input_.empty_error("a graph with at least one node");
    return std::move(listing_);
  }

 private:
  // The vertices on one side of an edge sign: a stretch of `mentions_`.
  struct Side {
    std::size_t begin;
    std::size_t end;
  };

  void read_block(std::size_t depth) {
    tokens_.check_depth(depth);
    if (!tokens_.take_if("{")) throw tokens_.unexpected("{");
    while (!tokens_.take_if("}")) {
      if (!tokens_.take_if(";")) read_statement(depth);
    }
  }

  void read_statement(std::size_t depth) {
    std::optional<Vertex> node;
    if (tokens_.take_if("node") || tokens_.take_if("edge") || tokens_.take_if("graph")) {
      if (!tokens_.peek().is("[")) throw tokens_.unexpected("[ after a keyword");
    } else {
      const bool is_subgraph = tokens_.peek().is("{") || tokens_.peek().is("subgraph");
      Side from = read_side(depth);
      if (!is_subgraph && from.end == from.begin + 1 && tokens_.peek().is("[")) {
        node = mentions_[from.begin];
      }
      while (tokens_.take_if("--") || tokens_.take_if("->")) {
        const Side to = read_side(depth);
        join(std::exchange(from, to), to);
      }
    }
    while (tokens_.take_if("[")) read_attributes(node);
  }

  Side read_side(std::size_t depth) {
    const std::size_t begin = mentions_.size();
    if (tokens_.take_if("subgraph")) {
      if (tokens_.peek().is_value()) return read_named_subgraph(depth);
      read_block(depth + 1);
    } else if (tokens_.peek().is("{")) {
      read_block(depth + 1);
    } else {
      do {
        read_node();
      } while (tokens_.take_if(","));
    }
    return {begin, mentions_.size()};
  }

  // A subgraph that is opened again still has its earlier vertices.
  Side read_named_subgraph(std::size_t depth) {
    std::vector<Vertex>& earlier = subgraphs_[take_name()];
    const std::size_t begin = mentions_.size();
    count_pairs(earlier.size());
    mentions_.insert(mentions_.end(), earlier.begin(), earlier.end());
    if (tokens_.peek().is("{")) read_block(depth + 1);
    count_pairs(mentions_.size() - begin);
    earlier = distinct({begin, mentions_.size()});
    return {begin, mentions_.size()};
  }

  // Or an assignment such as size="6,6", which starts in the same way.
  void read_node() {
    const std::string& name = take_name();
    if (tokens_.take_if("=")) {
      take_name();
      return;
    }
    mentions_.push_back(listing_.names.add(name));
    while (tokens_.take_if(":")) take_name();
  }

  // The result lasts until the next call.
  const std::string& take_name() {
    name_.clear();
    do {
      if (!tokens_.peek().is_value()) {
        throw tokens_.unexpected("a name, in quotes if it holds blanks or signs, or a closing }");
      }
      const Token token = tokens_.take();
      if (token.kind == Token::Kind::quoted) {
        append_unescaped(token.content(), name_);
      } else {
        name_ += token.content();
      }
    } while (tokens_.take_if("+"));
    return name_;
  }

  void read_attributes(std::optional<Vertex> node) {
    while (!tokens_.take_if("]")) {
      const Token& token = tokens_.peek();
      // Each of these shows that the list was not closed, and skipping on would lose edges.
      const bool stray = token.is("[") || token.is("--") || token.is("->") || token.is("}");
      if (stray || (!token.is_value() && token.kind != Token::Kind::sign)) {
        throw tokens_.unexpected("] after the attributes");
      }
      const Token key = tokens_.take();
      if (node && key.is_value() && key.content() == "label" && tokens_.take_if("=") &&
          tokens_.peek().is_value() && tokens_.peek().kind != Token::Kind::html) {
        listing_.set_label(*node, shown_label(take_name(), listing_.names[*node]));
      }
    }
  }

  [[nodiscard]] std::vector<Vertex> distinct(Side side) const {
    std::vector<Vertex> vertices(mentions_.data() + side.begin, mentions_.data() + side.end);
    std::ranges::sort(vertices);
    vertices.erase(std::unique(vertices.begin(), vertices.end()), vertices.end());
    return vertices;
  }

  void count_pairs(std::size_t pairs) {
    pairs_ += pairs;
    if (pairs_ <= kMostJoinedPairs) return;
    throw input_.error(
        input_.line_of(tokens_.peek().text),
        fmt::format("the graph is too large; expected subgraphs that join at most {} "
                    "pairs of vertices",
                    kMostJoinedPairs));
  }

  void join(Side from, Side to) {
    if (from.end - from.begin == 1 && to.end - to.begin == 1) {
      listing_.edges.emplace_back(mentions_[from.begin], mentions_[to.begin]);
      return;
    }
    const std::vector<Vertex> sources = distinct(from);
    const std::vector<Vertex> targets = distinct(to);
    count_pairs(sources.size() * targets.size());
    for (const Vertex source : sources) {
      base::heed_reading_limits();
      for (const Vertex target : targets) listing_.edges.emplace_back(source, target);
    }
  }

  const base::Input& input_;
  Tokens tokens_;
  Listing listing_;
  std::string name_;
  std::vector<Vertex> mentions_;  // Each use of a vertex, in the file's order.
  std::map<std::string, std::vector<Vertex>> subgraphs_;
  std::size_t pairs_ = 0;
};

}  // namespace

Listing read_dot(const base::Input& input) {
  return DotReader(input).read();
}

}  // namespace nfold::coloring
