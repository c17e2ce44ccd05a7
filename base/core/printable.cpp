#include "base/core/printable.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdint>
#include <utility>

#include "base/core/utf8.hpp"

namespace nfold::base {
namespace {

// Such a character breaks the line, or reorders what follows the name that holds it.
bool disturbs_layout(char32_t code) {
  return (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
}

}  // namespace

std::string printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t length = utf8_length(text);
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    if (length == 0 || is_control(character)) {
      safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(character.back()));
    } else if (length == 3 && disturbs_layout(code_point(character))) {
      safe += fmt::format("\\u{:04x}", static_cast<std::uint32_t>(code_point(character)));
    } else {
      safe += character;
    }
    text.remove_prefix(character.size());
  }
  return safe;
}

std::string shorten(std::string_view text, std::size_t most) {
  constexpr std::string_view kEllipsis = "...";
  std::size_t characters = 0;
  std::size_t cut = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_continuation(text[i])) continue;
    if (characters + kEllipsis.size() <= most) cut = i;
    if (++characters > most) return std::string(text.substr(0, cut)).append(kEllipsis);
  }
  return std::string(text);
}

std::string quote(std::string_view text) {
  constexpr std::size_t kLongest = 60;
  std::string safe = printable(shorten(text, kLongest));
  for (const auto& [unseen, escape] :
       {std::pair<const char*, const char*>{"\u00a0", "\\xa0"}, {"\ufeff", "\\ufeff"}}) {
    for (std::size_t at = 0; (at = safe.find(unseen, at)) != std::string::npos;) {
      safe.replace(at, std::string_view(unseen).size(), escape);
    }
  }
  return '\'' + safe + '\'';
}

}  // namespace nfold::base
