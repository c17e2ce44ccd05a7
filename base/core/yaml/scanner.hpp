// A cursor over the blanks, comments and one-line scalars of plain YAML and JSON.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace nfold::io {

// Thrown at anything else, valid YAML or not.
struct NotPlain {};

struct Scalar {
  std::string_view text;  // Lasts until the next scalar is read.
  bool quoted = false;
};

class Scanner {
 public:
  // The text has no control characters but tabs and LF.
  explicit Scanner(std::string_view text) : text_(text) {}

  // NUL past the end.
  [[nodiscard]] char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\0';
  }
  [[nodiscard]] bool is_gap(std::size_t ahead) const {
    return peek(ahead) == ' ' || peek(ahead) == '\n' || peek(ahead) == '\0';
  }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::size_t column() const { return at_ - line_start_; }

  bool take(char letter) {
    if (peek() != letter) return false;
    ++at_;
    return true;
  }

  // Skips spaces, comments and line ends, and within brackets tabs too.
  void skip_blanks(bool in_brackets) {
    if (peek() == ' ') ++at_;
    if (static_cast<unsigned char>(peek()) <= ' ' || peek() == '#') skip_more(in_brackets);
  }
  void skip_document_start();

  Scalar scalar(bool in_brackets);

 private:
  void skip_more(bool in_brackets);
  std::string_view unquoted(bool in_brackets);
  std::string_view quoted(char quote);
  void unescape();
  char32_t take_hex_unit();

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
  std::size_t line_start_ = 0;
  std::string unescaped_;
};

}  // namespace nfold::io
