#include "common/case_fold.hpp"

#include <algorithm>
#include <clocale>
#include <cwctype>

#include "common/text.hpp"
#include "common/utf8.hpp"

namespace common {
namespace {

// By way of upper case, which joins the two small sigmas of Greek.
char32_t fold(char32_t code) {
  static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  return unicode == nullptr ? code : towlower_l(towupper_l(code, unicode), unicode);
}

}  // namespace

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

std::string fold_case(std::string_view text) {
  std::string folded;
  while (!text.empty()) {
    const std::size_t length = std::max<std::size_t>(utf8_length(text), 1);
    if (length == 1) {
      folded += to_lower(text[0]);
    } else if (const char32_t code = fold(code_point(text.substr(0, length))); code == U'ß') {
      folded += "ss";
    } else {
      append_utf8(folded, code);
    }
    text.remove_prefix(length);
  }
  return folded;
}

}  // namespace common
