// GML: keys and values, where a value may be a list in square brackets. The list `graph` holds
// `node` lists, which are named by `id` and may have a `label`, and `edge` lists with `source` and
// `target`.

#include <fmt/core.h>

#include <array>
#include <charconv>
#include <optional>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"
#include "coloring/formats/tokens.hpp"

namespace nfold::coloring {
namespace {

// The character of an entity such as amp, #233 or #xe9; 0 if there is none.
char32_t character_of(std::string_view entity) {
  constexpr std::array<std::pair<std::string_view, char>, 5> kNamed{
      {{"amp", '&'}, {"quot", '"'}, {"apos", '\''}, {"lt", '<'}, {"gt", '>'}}};
  for (const auto& [name, character] : kNamed) {
    if (entity == name) return static_cast<char32_t>(character);
  }
  if (!entity.starts_with('#')) return 0;
  const bool is_hex = entity.starts_with("#x");
  entity.remove_prefix(is_hex ? 2 : 1);
  std::uint32_t code = 0;
  const auto parsed = std::from_chars(entity.begin(), entity.end(), code, is_hex ? 16 : 10);
  const bool is_character = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return parsed.ptr == entity.end() && is_character ? code : 0;
}

// GML is ASCII, and writes other characters as HTML does.
std::string without_entities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  std::string plain;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::size_t end = text[at] == '&' ? text.substr(at, kLongestEntity).find(';') : 0;
    const bool is_closed = end > 0 && end != std::string_view::npos;
    if (const char32_t code = is_closed ? character_of(text.substr(at + 1, end - 1)) : 0) {
      base::append_utf8(plain, code);
      at += end;
    } else {
      plain += text[at];
    }
  }
  return plain;
}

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
        read_node(key);
      } else if (key.is("edge") && tokens_.take_if("[")) {
        read_edge(key);
      } else {
        skip_value();
      }
    }
  }

  // igraph writes `name` where others write `label`.
  void read_node(const Token& list) {
    const auto [id, label, name] = read_values<3>({"id", "label", "name"});
    std::string shown = without_entities(label.empty() ? name : label);
    if (id.empty()) return nodes_.add_node_without_id(std::move(shown));
    nodes_.set_label(nodes_.add_node(id, list.text), shown);
  }

  void read_edge(const Token& list) {
    const auto [source, target] = read_values<2>({"source", "target"});
    if (source.empty() || target.empty()) {
      throw input_.error(input_.line_of(list.text),
                         fmt::format("found {} without '{}'; expected one in its list",
                                     base::quote(list.text), source.empty() ? "source" : "target"));
    }
    nodes_.add_edge(source, target, list.text);
  }

  // Reads the rest of a list. Lower case wins, since `Id` may be a further attribute beside `id`.
  template <std::size_t Count>
  std::array<std::string_view, Count> read_values(const std::array<std::string_view, Count>& keys) {
    std::array<std::string_view, Count> values{};
    while (!tokens_.take_if("]")) {
      const Token key = take_key();
      for (std::size_t index = 0; index < Count; ++index) {
        const bool wanted = values[index].empty() ? key.is(keys[index]) : key.text == keys[index];
        if (wanted && tokens_.peek().is_value()) values[index] = tokens_.peek().content();
      }
      skip_value();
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
