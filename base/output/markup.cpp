#include "base/output/markup.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

// Some spreadsheets drop leading blanks first, and some take the full-width signs too.
bool may_run_as_formula(std::string_view text) {
  if (text.starts_with('\t') || text.starts_with('\r')) return true;
  const std::string_view start = trim(text);
  for (const std::string_view sign : {"=", "+", "-", "@", "＝", "＋", "－", "＠"}) {
    if (start.starts_with(sign)) return !parse_integer(start);
  }
  return false;
}

// Where semicolons separate, a spreadsheet ignores the quotes of a cell that does not start the
// line, so what follows a semicolon, a tab or a line end may open a cell too.
std::string defused(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(";\t\n\r"), text.size() - 1) + 1;
    const std::string_view part = text.substr(0, end);
    if (may_run_as_formula(part)) safe += '\'';
    safe += part;
    text.remove_prefix(end);
  }
  return safe;
}

}  // namespace

std::string csv_cell(std::string_view text) {
  std::string safe = defused(text);
  if (safe.find_first_of(",;\"\t\n\r") == std::string::npos && trim(safe) == safe) return safe;
  std::string quoted = "\"";
  for (const char letter : safe) quoted.append(letter == '"' ? 2 : 1, letter);
  return quoted + '"';
}

std::string xml_text(std::string_view text) {
  constexpr std::string_view kSpecial = "&<>\"'\t\n\r";
  std::string safe;
  while (!text.empty()) {
    const std::string_view character = text.substr(0, std::max<std::size_t>(utf8_length(text), 1));
    if (kSpecial.find(character[0]) != std::string_view::npos) {
      safe += fmt::format("&#{};", static_cast<int>(character[0]));
    } else if (character == "\xef\xbf\xbe" || character == "\xef\xbf\xbf") {
      safe += character.back() == '\xbe' ? "\\ufffe" : "\\uffff";
    } else {
      safe += character.size() == 3 ? std::string(character) : printable(character);
    }
    text.remove_prefix(character.size());
  }
  return safe;
}

}  // namespace nfold::base
