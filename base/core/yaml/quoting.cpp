#include "base/core/yaml/quoting.hpp"

#include <fmt/core.h>

#include <array>
#include <utility>

namespace nfold::io {
namespace {

// The characters of three bytes that YAML does not allow as they are.
constexpr std::array<std::pair<std::string_view, std::string_view>, 5> kWideEscapes{{
    {"\xE2\x80\xA8", "\\u2028"},
    {"\xE2\x80\xA9", "\\u2029"},
    {"\xEF\xBB\xBF", "\\uFEFF"},
    {"\xEF\xBF\xBE", "\\uFFFE"},
    {"\xEF\xBF\xBF", "\\uFFFF"},
}};

// Appends the first character of `text`, and returns how many bytes that used.
std::size_t append_character(std::string_view text, std::string& out) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  if (byte(0) < 0x20 || byte(0) == 0x7F) {
    out += fmt::format("\\x{:02X}", byte(0));
    return 1;
  }
  if (byte(0) == 0xC2 && text.size() > 1 && byte(1) >= 0x80 && byte(1) < 0xA0) {
    out += fmt::format("\\x{:02X}", byte(1));
    return 2;
  }
  for (const auto& [character, escape] : kWideEscapes) {
    if (text.starts_with(character)) {
      out += escape;
      return character.size();
    }
  }
  if (text[0] == '"' || text[0] == '\\') out += '\\';
  out += text[0];
  return 1;
}

}  // namespace

std::string double_quoted(std::string_view text) {
  std::string out = "\"";
  while (!text.empty()) text.remove_prefix(append_character(text, out));
  return out + '"';
}

}  // namespace nfold::io
