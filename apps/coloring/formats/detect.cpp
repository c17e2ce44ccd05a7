#include "coloring/formats/detect.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <vector>

#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"
#include "coloring/formats/tokens.hpp"

namespace nfold::coloring {
namespace {

using base::Input;
using base::Lines;
using base::starts_with_ignoring_case;
using base::take_word;

std::string_view opening(const Input& input) {
  return base::trim(input.text());
}

bool next_uncommented(Lines& lines) {
  while (lines.next_filled()) {
    if (lines.line().front() != '%' && lines.line().front() != '#') return true;
  }
  return false;
}

// Also true of a file that lacks its `p` line, so that it gets that reader's message.
bool is_dimacs(const Input& input) {
  // An edge list may have vertices named c, e or p, but only numbers follow its two names.
  bool has_prose = false;
  for (Lines lines(input); next_uncommented(lines);) {
    const auto words = base::split_words(lines.line());
    const auto is_word = [&](std::size_t index, std::string_view word) {
      return index < words.size() && base::equals_ignoring_case(words[index], word);
    };
    const auto is_number = [&](std::size_t index) {
      return index < words.size() && base::parse_integer(words[index]).has_value();
    };
    if (!starts_with_ignoring_case(words[0], "c")) {
      return (is_word(0, "p") && is_number(2) && is_number(3)) ||
             (is_word(0, "p") && is_word(1, "edge") && words.size() > 2) ||
             (is_word(0, "e") && is_number(1) && is_number(2));
    }
    has_prose = has_prose || (is_word(0, "c") && words.size() != 2 && !is_number(2));
  }
  return has_prose;
}

bool is_dot(const Input& input) {
  Tokens tokens(input, Tokens::Language::dot);
  tokens.take_if("strict");
  if (!tokens.take_if("graph") && !tokens.take_if("digraph")) return false;
  return tokens.take().is("{") || tokens.take().is("{");
}

bool is_gml(const Input& input) {
  constexpr int kOpeningTokens = 100;  // Keys such as Creator and Version may come first.
  Tokens tokens(input, Tokens::Language::gml);
  for (int count = 0; count < kOpeningTokens; ++count) {
    if (tokens.take().is("graph") && tokens.peek().is("[")) return true;
  }
  return false;
}

bool is_matrix_market(const Input& input) {
  return starts_with_ignoring_case(opening(input), "%%MatrixMarket") ||
         starts_with_ignoring_case(opening(input), "%MatrixMarket");
}

bool is_konect(const Input& input) {
  if (!opening(input).starts_with('%')) return false;
  std::string_view text = opening(input).substr(1);
  const std::string kind = base::to_lower(take_word(text));
  return kind == "sym" || kind == "asym" || kind == "bip";
}

bool is_xml(const Input& input) {
  constexpr std::array<std::string_view, 4> kStarts{"<?xml", "<!", "<graphml", "<gexf"};
  std::string_view text = opening(input);
  const std::string_view first = take_word(text);
  const auto opens = [&](auto start) { return starts_with_ignoring_case(first, start); };
  return std::ranges::any_of(kStarts, opens) ||
         (first.starts_with('<') && first.find(":graphml") != std::string_view::npos);
}

// By its root element, which may follow a declaration and comments.
bool is_gexf(const Input& input) {
  if (!is_xml(input)) return false;
  for (std::string_view text = opening(input); text.starts_with('<');) {
    if (!text.starts_with("<?") && !text.starts_with("<!")) {
      return base::to_lower(take_word(text)).find("gexf") != std::string_view::npos;
    }
    const std::string_view close = text.starts_with("<!--") ? "-->" : ">";
    const std::size_t end = text.find(close);
    if (end == std::string_view::npos) return false;
    text = base::trim(text.substr(end + close.size()));
  }
  return false;
}

bool is_json(const Input& input) {
  Tokens tokens(input, Tokens::Language::dot);
  if (tokens.take_if("{"))
    return tokens.peek().kind == Token::Kind::quoted || tokens.peek().is("}");
  return tokens.take_if("[") && (tokens.peek().is("[") || tokens.peek().is("{"));
}

// Whether each line is bytes of six bits, after one of the `marks` if there are any.
bool has_six_bit_lines(const Input& input, std::string_view marks) {
  const auto is_six_bits = [](char c) { return c >= '?' && c <= '~'; };
  for (Lines lines(input); lines.next_filled();) {
    if (!marks.empty() && marks.find(lines.line().front()) == std::string_view::npos) return false;
    if (!std::ranges::all_of(lines.line().substr(marks.empty() ? 0 : 1), is_six_bits)) return false;
  }
  return true;
}

bool is_graph6(const Input& input) {
  return opening(input).starts_with(">>graph6<<") || has_six_bit_lines(input, "");
}

bool is_sparse6(const Input& input) {
  return opening(input).starts_with(">>sparse6<<") ||
         (opening(input).starts_with(':') && has_six_bit_lines(input, ":;"));
}

bool is_digraph6(const Input& input) {
  return opening(input).starts_with(">>digraph6<<") || has_six_bit_lines(input, "&");
}

// Whether the first line that is no comment starts with one of these.
bool opens_with(const Input& input, std::initializer_list<std::string_view> starts) {
  Lines lines(input);
  const auto opens = [&](auto start) { return starts_with_ignoring_case(lines.line(), start); };
  return next_uncommented(lines) && std::ranges::any_of(starts, opens);
}

bool is_pajek(const Input& input) {
  return opens_with(input, {"*vertices", "*network"});
}

struct Signature {
  std::string_view name;
  bool (*matches)(const Input&);
};

constexpr std::array kReadable{
    Signature{"mtx", is_matrix_market}, Signature{"konect", is_konect},
    Signature{"pajek", is_pajek},       Signature{"dimacs", is_dimacs},
    Signature{"gexf", is_gexf},         Signature{"graphml", is_xml},
    Signature{"dot", is_dot},           Signature{"json", is_json},
    Signature{"gml", is_gml},           Signature{"sparse6", is_sparse6},
    Signature{"graph6", is_graph6},     Signature{"metis", is_metis},
    Signature{"tgf", is_tgf},
};

// Each could pass for a table.
constexpr std::array kUnreadable{
    Signature{"digraph6", is_digraph6},
    Signature{"LEDA", [](const Input& input) { return opens_with(input, {"LEDA.GRAPH"}); }},
    Signature{"GDF", [](const Input& input) { return opens_with(input, {"nodedef>"}); }},
    Signature{"UCINET's DL",
              [](const Input& input) {
                return opens_with(input, {"dl n=", "dl n =", "dl nr="});
              }},
    Signature{"Netdraw's VNA",
              [](const Input& input) {
                return opens_with(input, {"*node data", "*tie data"});
              }},
};

}  // namespace

std::string_view detect_format(const Input& input) {
  if (!input.sheet().empty()) return {};
  for (const Signature& signature : kUnreadable) {
    if (!signature.matches(input)) continue;
    throw input.error(fmt::format(
        "this looks like {}, which is not supported; expected a format that --help lists",
        signature.name));
  }
  for (const Signature& signature : kReadable) {
    if (signature.matches(input)) return signature.name;
  }
  return {};
}

}  // namespace nfold::coloring
