// Single characters of UTF-8 text.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace nfold::base {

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

}  // namespace nfold::base
