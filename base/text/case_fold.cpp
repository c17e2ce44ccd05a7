#include "base/text/case_fold.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "base/text/text.hpp"
#include "base/text/whole_number.hpp"

namespace nfold::base {
namespace {

std::string map_text(std::string_view text, int more_options) {
  utf8proc_uint8_t* folded = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                   &folded, static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | more_options));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(folded, std::free);
  if (size < 0) return to_lower(text);  // An option's text need not be UTF-8.
  return {reinterpret_cast<const char*>(folded), static_cast<std::size_t>(size)};
}

std::string fold_with(std::string_view text, int more_options) {
  return is_ascii(text) ? to_lower(text) : map_text(text, UTF8PROC_CASEFOLD | more_options);
}

}  // namespace

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
}

std::string compose_accents(std::string_view text) {
  return is_ascii(text) ? std::string(text) : map_text(text, 0);
}

std::string fold_case(std::string_view text) {
  return fold_with(text, 0);
}

std::string fold_spelling(std::string_view text) {
  std::string folded = fold_with(text, UTF8PROC_COMPAT | UTF8PROC_IGNORE | UTF8PROC_LUMP);
  // A blank between digits tells "1 12" from "11 2".
  std::size_t size = 0;
  for (std::size_t at = 0; at < folded.size(); ++at) {
    const bool parts_digits = size > 0 && is_digit(folded[size - 1]) && is_digit(folded[at + 1]);
    if (!is_blank(folded[at]) || parts_digits) folded[size++] = folded[at];
  }
  folded.resize(size - (size > 0 && folded[size - 1] == '.' ? 1 : 0));
  // Without an exponent, 1.00 may be the number of a section.
  const bool is_respelled = folded.ends_with(".0") || folded.find("e+") != std::string::npos;
  return is_respelled ? respell_whole_number(folded).value_or(folded) : folded;
}

}  // namespace nfold::base
