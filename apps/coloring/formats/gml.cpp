// GML: keys and values, where a value may be a list in square brackets. The list `graph` holds
// `node` lists, which are named by `id`, and `edge` lists with `source` and `target`.

#include <fmt/core.h>

#include <array>
#include <optional>

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"
#include "coloring/formats/tokens.hpp"

namespace nfold::coloring {
namespace {

class GmlReader {
 public:
  explicit GmlReader(const base::Input& input)
      : input_(input), tokens_(input, Tokens::Language::gml), nodes_(input, "GML") {}

  Listing read() && {
    for (bool has_graph = false; tokens_.peek().kind != Token::Kind::end;) {
      if (has_graph && tokens_.peek().is("graph")) throw tokens_.unexpected("only one graph");
      if (take_key().is("graph") && tokens_.take_if("[")) {
        has_graph = true;
        read_graph();
      } else {
        skip_value();
      }
    }
    return std::move(nodes_).finish();
  }

 private:
  void read_graph() {
    while (!tokens_.take_if("]")) {
      const Token key = take_key();
      if (key.is("node") && tokens_.take_if("[")) {
        nodes_.add_node(read_values<1>(key, {"id"})[0], key.text);
      } else if (key.is("edge") && tokens_.take_if("[")) {
        const auto ends = read_values<2>(key, {"source", "target"});
        nodes_.add_edge(ends[0], ends[1], key.text);
      } else {
        skip_value();
      }
    }
  }

  // Reads the rest of a list. Lower case wins, since `Id` may be a further attribute beside `id`.
  template <std::size_t Count>
  std::array<std::string_view, Count> read_values(const Token& list,
                                                  const std::array<std::string_view, Count>& keys) {
    std::array<std::string_view, Count> values{};
    while (!tokens_.take_if("]")) {
      const Token key = take_key();
      for (std::size_t index = 0; index < Count; ++index) {
        const bool wanted = values[index].empty() ? key.is(keys[index]) : key.text == keys[index];
        if (wanted && tokens_.peek().is_value()) values[index] = tokens_.peek().content();
      }
      skip_value();
    }
    for (std::size_t index = 0; index < Count; ++index) {
      if (!values[index].empty()) continue;
      throw input_.error(input_.line_of(list.text),
                         fmt::format("found {} without '{}'; expected one in its list",
                                     base::quote(list.text), keys[index]));
    }
    return values;
  }

  Token take_key() {
    if (tokens_.peek().kind != Token::Kind::word)
      throw tokens_.unexpected("a key, or ] after a list");
    return tokens_.take();
  }

  void skip_value() {
    std::size_t depth = 0;
    do {
      if (tokens_.peek().is("[")) {
        tokens_.check_depth(++depth);
      } else if (depth > 0 && tokens_.peek().is("]")) {
        --depth;
      } else if (!tokens_.peek().is_value()) {
        throw tokens_.unexpected(depth > 0 ? "] after a list" : "a value");
      }
      tokens_.take();
    } while (depth > 0);
  }

  const base::Input& input_;
  Tokens tokens_;
  DeclaredNodes nodes_;
};

}  // namespace

Listing read_gml(const base::Input& input) {
  return GmlReader(input).read();
}

}  // namespace nfold::coloring
