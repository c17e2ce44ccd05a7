#include "base/core/yaml/scanner.hpp"

#include <array>
#include <charconv>
#include <cstdint>

namespace nfold::io {
namespace {

enum Role : std::uint8_t { kStarts = 1, kEnds = 2, kEndsInBrackets = 4 };

// What each byte can do to a scalar without quotes.
constexpr std::array<std::uint8_t, 256> kRoles = [] {
  std::array<std::uint8_t, 256> roles{};
  for (std::size_t byte = 0; byte < roles.size(); ++byte) {
    const bool letter = (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
    const bool digit = byte >= '0' && byte <= '9';
    if (letter || digit || byte == '_' || byte == '(' || byte >= 0x80) roles[byte] = kStarts;
    if (byte < ' ' || byte == ':' || byte == '#') roles[byte] = kEnds;
  }
  for (const char mark : std::string_view(",[]{}?")) roles[mark] = kEndsInBrackets;
  return roles;
}();

bool has_role(char letter, int roles) {
  return (kRoles[static_cast<unsigned char>(letter)] & roles) != 0;
}

void append_utf8(std::string& text, char32_t code) {
  const int following = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text += static_cast<char>((following == 0 ? 0 : 0xff80U >> following) | code >> (6 * following));
  for (int i = following - 1; i >= 0; --i) {
    text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3f));
  }
}

}  // namespace

void Scanner::skip_more(bool in_brackets) {
  while (true) {
    if (take('\n')) {
      ++line_;
      line_start_ = at_;
    } else if (peek() == '#' && (column() == 0 || text_[at_ - 1] == ' ')) {
      while (peek() != '\n' && peek() != '\0') ++at_;
    } else if (!take(' ') && !(in_brackets && take('\t'))) {
      return;
    }
  }
}

void Scanner::skip_document_start() {
  skip_blanks(false);
  if (column() == 0 && text_.substr(at_).starts_with("---\n")) at_ += 3;
  skip_blanks(false);
}

Scalar Scanner::scalar(bool in_brackets) {
  const char first = peek();
  if (first == '"' || first == '\'') return {quoted(first), true};
  return {unquoted(in_brackets)};
}

std::string_view Scanner::unquoted(bool in_brackets) {
  const std::size_t start = at_;
  if (!take('-')) take('+');
  take('.');
  if (!has_role(peek(), kStarts)) throw NotPlain{};
  const int ends = in_brackets ? kEnds | kEndsInBrackets : kEnds;
  while (!has_role(peek(), ends)) ++at_;
  while (text_[at_ - 1] == ' ') --at_;
  return text_.substr(start, at_ - start);
}

std::string_view Scanner::quoted(char quote) {
  unescaped_.clear();
  for (++at_;;) {
    const char letter = peek();
    if (letter == '\n' || letter == '\0') throw NotPlain{};
    ++at_;
    if (letter == quote && (quote == '"' || !take('\''))) return unescaped_;
    if (letter == '\\' && quote == '"') {
      unescape();
    } else {
      unescaped_ += letter;
    }
  }
}

// The escapes of JSON, which writes a character past U+FFFF as two units of UTF-16.
void Scanner::unescape() {
  constexpr std::string_view kWritten = "\"\\/bfnrt";
  constexpr std::string_view kMeant = "\"\\/\b\f\n\r\t";
  if (const std::size_t index = kWritten.find(peek()); index != std::string_view::npos) {
    unescaped_ += kMeant[index];
    ++at_;
    return;
  }
  char32_t code = take_hex_unit();
  if (code >= 0xd800 && code < 0xe000) {
    const char32_t low = code < 0xdc00 && take('\\') ? take_hex_unit() : 0;
    if ((low & 0xfc00) != 0xdc00) throw NotPlain{};
    code = 0x10000 + ((code - 0xd800) << 10) + (low - 0xdc00);
  }
  append_utf8(unescaped_, code);
}

char32_t Scanner::take_hex_unit() {
  if (!take('u') || text_.size() - at_ < 4) throw NotPlain{};
  const char* const digits = text_.data() + at_;
  std::uint32_t unit = 0;
  if (std::from_chars(digits, digits + 4, unit, 16).ptr != digits + 4) throw NotPlain{};
  at_ += 4;
  return unit;
}

}  // namespace nfold::io
