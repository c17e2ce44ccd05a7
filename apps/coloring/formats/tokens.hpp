// The words, quoted strings and signs of DOT and GML, without blanks and comments.
//
// A string or comment that is not closed becomes a `broken` token.
#pragma once

#include <string>
#include <string_view>

#include "base/input/input.hpp"

namespace nfold::coloring {

struct Token {
  enum class Kind { end, word, quoted, html, sign, broken };

  // A sign, or a word in any letter case.
  [[nodiscard]] bool is(std::string_view wanted) const;
  [[nodiscard]] bool is_value() const {
    return kind == Kind::word || kind == Kind::quoted || kind == Kind::html;
  }
  // Without the enclosing quotes or angle brackets.
  [[nodiscard]] std::string_view content() const {
    return kind == Kind::word ? text : text.substr(1, text.size() - 2);
  }

  Kind kind = Kind::end;
  std::string_view text{};  // A view into the input.
};

class Tokens {
 public:
  enum class Language { dot, gml };

  Tokens(const base::Input& input, Language language);

  [[nodiscard]] const Token& peek() const { return next_; }
  Token take();
  // Takes the next token if it `is` the wanted one.
  bool take_if(std::string_view wanted);

  // To be thrown: the next token is not what was expected.
  [[nodiscard]] nfold::InputError unexpected(std::string_view what) const;
  // Throws InputError past base::kMostNesting.
  void check_depth(std::size_t depth) const;

 private:
  Token scan();
  [[nodiscard]] std::size_t word_length() const;
  [[nodiscard]] std::size_t quoted_length() const;
  [[nodiscard]] std::size_t html_length() const;

  const base::Input& input_;
  Language language_;
  std::string_view rest_;
  Token next_;
  std::size_t taken_ = 0;
};

}  // namespace nfold::coloring
