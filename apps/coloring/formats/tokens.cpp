#include "coloring/formats/tokens.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

// It comes with text that was pasted from the web.
constexpr std::string_view kNoBreakSpace = "\u00a0";

bool in_word(char c) {
  return base::is_digit(c) || base::is_alphabetic(c) || c == '_' || c == '.' ||
         static_cast<unsigned char>(c) >= 0x80;
}

}  // namespace

bool Token::is(std::string_view wanted) const {
  return text.size() == wanted.size() &&
         (kind == Kind::sign ? text == wanted : base::equals_ignoring_case(text, wanted));
}

Tokens::Tokens(const base::Input& input, Language language)
    : input_(input), language_(language), rest_(base::trim(input.text())), next_(scan()) {}

Token Tokens::take() {
  if (++taken_ % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
  return std::exchange(next_, scan());
}

bool Tokens::take_if(std::string_view wanted) {
  if (!next_.is(wanted)) return false;
  take();
  return true;
}

nfold::InputError Tokens::unexpected(std::string_view what) const {
  if (next_.kind == Token::Kind::broken) what = "it to be closed";
  const std::string found =
      next_.kind == Token::Kind::end ? "the end of the file" : base::quote(next_.text);
  return input_.error(input_.line_of(next_.text),
                      fmt::format("found {}; expected {}", found, what));
}

void Tokens::check_depth(std::size_t depth) const {
  if (depth <= base::kMostNesting) return;
  throw input_.error(input_.line_of(next_.text),
                     fmt::format("brackets are nested too deeply; expected at most {} levels",
                                 base::kMostNesting));
}

Token Tokens::scan() {
  const auto cut = [this](Token::Kind kind, std::size_t length) {
    const Token token{length == std::string_view::npos ? Token::Kind::broken : kind,
                      rest_.substr(0, length)};
    rest_.remove_prefix(token.text.size());
    return token;
  };
  for (rest_ = base::trim(rest_);; rest_ = base::trim(rest_)) {
    if (rest_.starts_with(kNoBreakSpace)) {
      rest_.remove_prefix(kNoBreakSpace.size());
    } else if (rest_.starts_with('#') || rest_.starts_with("//")) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
    } else if (rest_.starts_with("/*")) {
      const std::size_t close = rest_.find("*/", 2);
      if (close == std::string_view::npos) return cut(Token::Kind::broken, std::string_view::npos);
      rest_.remove_prefix(close + 2);
    } else {
      break;
    }
  }
  if (rest_.empty()) return cut(Token::Kind::end, 0);
  if (rest_.starts_with('"')) return cut(Token::Kind::quoted, quoted_length());
  if (language_ == Language::dot) {
    if (rest_.starts_with('<')) return cut(Token::Kind::html, html_length());
    if (rest_.starts_with("--") || rest_.starts_with("->")) return cut(Token::Kind::sign, 2);
  }
  const std::size_t length = word_length();
  return length > 0 ? cut(Token::Kind::word, length) : cut(Token::Kind::sign, 1);
}

std::size_t Tokens::word_length() const {
  const auto continues = [this](char c) {
    if (language_ == Language::dot) return in_word(c);
    return !base::is_blank(c) && c != '[' && c != ']' && c != '"';
  };
  // A minus opens a number, but not within a name such as web-1.
  const bool negative = rest_.size() > 1 && rest_[0] == '-' &&
                        (base::is_digit(rest_[1]) || rest_[1] == '.') &&
                        (rest_.data() == input_.text().data() || !in_word(*(rest_.data() - 1)));
  std::size_t length = negative ? 1 : 0;
  while (length < rest_.size() && continues(rest_[length]) &&
         !rest_.substr(length).starts_with(kNoBreakSpace)) {
    ++length;
  }
  return length;
}

std::size_t Tokens::quoted_length() const {
  // GML has no escapes, yet some programs write \" within a string.
  const auto ends_value = [this](std::size_t at) {
    at = rest_.find_first_not_of(" \t", at);
    return language_ == Language::gml &&
           (at == std::string_view::npos || rest_[at] == '\n' || rest_[at] == ']');
  };
  for (std::size_t at = 1; at < rest_.size(); ++at) {
    if (rest_[at] == '"') return at + 1;
    if (rest_[at] == '\\' && !ends_value(at + 2)) ++at;
  }
  return std::string_view::npos;
}

std::size_t Tokens::html_length() const {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < rest_.size(); ++at) {
    if (rest_[at] == '<') ++depth;
    if (rest_[at] == '>' && --depth == 0) return at + 1;
  }
  return std::string_view::npos;
}

}  // namespace nfold::coloring
