// From the bytes of a text file, as any editor or spreadsheet saves it, to UTF-8 with LF line ends.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace common {

struct DecodedText {
  std::string text;
  std::string warning{};  // Set if the encoding is a guess.
};

// Reads UTF-8, UTF-16 of either byte order, and failing those Windows-1252. In text that is mostly
// UTF-8, only the stray bytes are Windows-1252. Drops byte order marks, a code fence around
// the whole text, and NUL or Ctrl-Z at the end. Lines keep their numbers.
// Throws InputError, naming the file `name`, if the bytes are no text.
[[nodiscard]] DecodedText decode_text(std::string bytes, std::string_view name);

// The length in bytes of the character at the front of `text`; 0 if it is not valid UTF-8.
[[nodiscard]] std::size_t utf8_length(std::string_view text);

// Of one valid character.
[[nodiscard]] char32_t code_point(std::string_view character);
void append_utf8(std::string& text, char32_t code);

constexpr bool is_continuation(char byte) {
  return (static_cast<unsigned char>(byte) & 0xc0) == 0x80;
}

// Whether one valid character is a C0 or C1 control. Its last byte is then its code point.
constexpr bool is_control(std::string_view character) {
  const auto last = static_cast<unsigned char>(character.back());
  return character.size() == 1 ? last < 0x20 || last == 0x7f
                               : character[0] == '\xc2' && last < 0xa0;
}

}  // namespace common
