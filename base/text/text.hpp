// Small operations on UTF-8 text. Blanks are ASCII's. So is case, except in comparisons.
// A returned view points into the argument.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/printable.hpp"

namespace nfold::base {

constexpr bool is_blank(char c) {
  return c == ' ' || (c >= '\t' && c <= '\r');
}
constexpr bool is_digit(char c) {
  return c >= '0' && c <= '9';
}
constexpr char to_lower(char c) {
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
constexpr char to_upper(char c) {
  return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

constexpr bool is_alphabetic(char c) {
  return to_lower(c) != to_upper(c);
}

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

// Removes the next blank-separated word from `text` and returns it; empty when none is left.
constexpr std::string_view take_word(std::string_view& text) {
  std::size_t begin = 0;
  while (begin < text.size() && is_blank(text[begin])) ++begin;
  std::size_t end = begin;
  while (end < text.size() && !is_blank(text[end])) ++end;
  const std::string_view word(text.data() + begin, end - begin);
  text.remove_prefix(end);
  return word;
}

[[nodiscard]] std::string to_lower(std::string_view text);
[[nodiscard]] bool equals_ignoring_case(std::string_view a, std::string_view b);
[[nodiscard]] bool starts_with_ignoring_case(std::string_view text, std::string_view prefix);

// Keeps empty fields, and neither trims nor unquotes.
[[nodiscard]] std::vector<std::string_view> split(std::string_view text, char separator);
[[nodiscard]] std::vector<std::string_view> split_words(std::string_view text);

[[nodiscard]] std::string join(const std::vector<std::string>& parts, std::string_view separator);

// The whole text as a decimal integer with an optional sign, if it is one and fits.
[[nodiscard]] std::optional<std::int64_t> parse_integer(std::string_view text);

// units * 10^-decimals with all its decimals: (1250, 2) gives 12.50.
[[nodiscard]] std::string format_decimal(std::int64_t units, int decimals);
// "-1234.5678" gives "-1,234.5678".
[[nodiscard]] std::string group_thousands(std::string number);

// "1 voter", "66,045 voters". The plural adds an s unless it is given.
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun,
                                  std::string_view plural = {});

[[nodiscard]] std::size_t count_characters(std::string_view text);

}  // namespace nfold::base
