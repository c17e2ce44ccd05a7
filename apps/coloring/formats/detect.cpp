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

constexpr auto kNowhere = std::string_view::npos;

std::string_view opening(const Input& input) {
  return base::trim(input.text());
}

bool next_uncommented(Lines& lines) {
  while (lines.next_filled()) {
    if (lines.line().front() != '%' && lines.line().front() != '#') return true;
  }
  return false;
}

// False if the line holds anything else.
bool parse_naturals(std::string_view line, std::vector<std::int64_t>& numbers) {
  numbers.clear();
  for (auto word = take_word(line); !word.empty(); word = take_word(line)) {
    numbers.push_back(base::parse_integer(word).value_or(-1));
    if (numbers.back() < 0) return false;
  }
  return true;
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
         (first.starts_with('<') && first.find(":graphml") != kNowhere);
}

bool is_json(const Input& input) {
  Tokens tokens(input, Tokens::Language::dot);
  if (tokens.take_if("{")) return tokens.peek().kind == Token::Kind::quoted;
  return tokens.take_if("[") && (tokens.peek().is("[") || tokens.peek().is("{"));
}

bool is_pajek(const Input& input) {
  Lines lines(input);
  return next_uncommented(lines) && (starts_with_ignoring_case(lines.line(), "*vertices") ||
                                     starts_with_ignoring_case(lines.line(), "*network"));
}

// Whether each line is bytes of six bits, after one of the `marks` if there are any.
bool has_six_bit_lines(const Input& input, std::string_view marks) {
  const auto is_six_bits = [](char c) { return c >= '?' && c <= '~'; };
  for (Lines lines(input); lines.next_filled();) {
    if (!marks.empty() && marks.find(lines.line().front()) == kNowhere) return false;
    if (!std::ranges::all_of(lines.line().substr(marks.empty() ? 0 : 1), is_six_bits)) return false;
  }
  return true;
}

bool is_graph6(const Input& input) {
  return opening(input).starts_with(">>graph6<<") || has_six_bit_lines(input, "");
}

bool is_sparse6_or_digraph6(const Input& input) {
  return opening(input).starts_with(">>sparse6<<") || opening(input).starts_with(">>digraph6<<") ||
         has_six_bit_lines(input, ":&");
}

// `N M`, and then M edges with no vertex above N.
bool has_size_line(const Input& input) {
  Lines lines(input);
  std::vector<std::int64_t> header;
  if (!next_uncommented(lines) || !parse_naturals(lines.line(), header)) return false;
  if (header.size() != 2 || header[1] == 0) return false;
  std::int64_t edges = 0;
  for (std::vector<std::int64_t> numbers; next_uncommented(lines);) {
    if (++edges > header[1] || !parse_naturals(lines.line(), numbers)) return false;
    if (numbers.size() < 2 || std::max(numbers[0], numbers[1]) > header[0]) return false;
  }
  return edges == header[1];
}

// As many rows as columns, all of numbers, and zeros on the diagonal.
bool is_adjacency_matrix(const Input& input) {
  std::size_t width = 0;
  std::size_t row = 0;
  for (Lines lines(input); next_uncommented(lines); ++row) {
    std::string line(lines.line());
    std::ranges::replace_if(
        line, [](char c) { return c == ',' || c == ';'; }, ' ');
    const auto cells = base::split_words(line);
    if (row == 0) width = cells.size();
    if (width < 3 || cells.size() != width || row >= width) return false;
    if (cells[row].find_first_not_of("0.e+") != kNowhere) return false;
  }
  return width > 0 && row == width;
}

struct Signature {
  std::string_view name;
  bool (*matches)(const Input&);
};

constexpr std::array kReadable{
    Signature{"mtx", is_matrix_market}, Signature{"konect", is_konect},
    Signature{"dimacs", is_dimacs},     Signature{"graphml", is_xml},
    Signature{"dot", is_dot},           Signature{"gml", is_gml},
    Signature{"graph6", is_graph6},     Signature{"metis", is_metis},
};

constexpr std::array kUnreadable{
    Signature{"JSON", is_json},
    Signature{"Pajek", is_pajek},
    Signature{"sparse6 or digraph6", is_sparse6_or_digraph6},
    Signature{"edges below a line that counts vertices and edges", has_size_line},
    Signature{"an adjacency matrix", is_adjacency_matrix},
};

}  // namespace

std::string_view detect_format(const Input& input) {
  for (const Signature& signature : kReadable) {
    if (signature.matches(input)) return signature.name;
  }
  for (const Signature& signature : kUnreadable) {
    if (!signature.matches(input)) continue;
    throw input.error(fmt::format(
        "this looks like {}, which is not supported; expected a format that --help lists "
        "(--format edges or csv reads it as an edge list anyway)",
        signature.name));
  }
  return {};
}

}  // namespace nfold::coloring
