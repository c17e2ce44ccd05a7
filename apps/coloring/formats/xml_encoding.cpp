// An XML file's declaration names its encoding. Expat knows only four, so iconv(3) converts first.

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include "base/core/utf8.hpp"
#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

// In lower case; empty if there is none.
std::string declared_encoding(std::string_view bytes) {
  constexpr std::size_t kLongestDeclaration = 200;
  std::string_view text = base::trim(bytes.substr(0, kLongestDeclaration));
  if (!text.starts_with("<?xml")) return {};
  text = text.substr(0, text.find("?>"));
  const std::size_t open = text.find_first_of("\"'", text.find("encoding"));
  if (open == std::string_view::npos) return {};
  text.remove_prefix(open + 1);
  return base::to_lower(text.substr(0, text.find_first_of("\"'/")));
}

bool is_utf8(std::string_view bytes) {
  for (std::size_t length = 0; !bytes.empty(); bytes.remove_prefix(length)) {
    length = base::utf8_length(bytes);
    if (length == 0) return false;
  }
  return true;
}

}  // namespace

std::string recode_xml(const std::string& name, std::string bytes) {
  std::string encoding = declared_encoding(bytes);
  if (encoding.empty() || encoding.starts_with("utf") || base::is_ascii(bytes)) return bytes;
  // Many programs declare one of these by habit, and write UTF-8 or Windows-1252.
  constexpr std::array<std::string_view, 5> kHabits{"iso-8859-1", "latin1", "windows-1252",
                                                    "us-ascii", "ascii"};
  const bool is_habit = std::ranges::count(kHabits, encoding) > 0;
  if (is_habit && is_utf8(bytes)) return bytes;
  iconv_t opened = iconv_open("UTF-8", is_habit ? "windows-1252" : encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw InputError(fmt::format("{}:1: the encoding {} is unknown; save the file as UTF-8", name,
                                 base::quote(encoding)));
  }
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened,
                                                                                    iconv_close);
  std::string text;
  char* from = bytes.data();
  std::array<char, 1U << 16U> piece{};
  for (std::size_t left = bytes.size(); left > 0; base::heed_reading_limits()) {
    char* to = piece.data();
    std::size_t room = piece.size();
    if (iconv(converter.get(), &from, &left, &to, &room) == SIZE_MAX && errno != E2BIG) {
      if (is_habit) return bytes;  // base::Input then guesses, with a warning.
      throw InputError(fmt::format("{}:{}: found bytes that are not {}, which the file declares",
                                   name, std::count(bytes.data(), from, '\n') + 1,
                                   base::quote(encoding)));
    }
    text.append(piece.data(), to);
  }
  return text;
}

}  // namespace nfold::coloring
