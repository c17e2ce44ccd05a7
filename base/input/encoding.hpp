// From the bytes of a text file, as any editor or spreadsheet saves it, to UTF-8 with LF line ends.
#pragma once

#include <string>
#include <string_view>

namespace nfold::base {

struct DecodedText {
  std::string text;
  std::string warning{};  // Set if the encoding is a guess.
};

// Reads UTF-8, UTF-16 of either byte order, and failing those Windows-1252. In text that is mostly
// UTF-8, only the stray bytes are Windows-1252. Drops byte order marks, a code fence around
// the whole text, and NUL or Ctrl-Z at the end. Lines keep their numbers.
// Throws InputError, naming the file `name`, if the bytes are no text.
[[nodiscard]] DecodedText decode_text(std::string bytes, std::string_view name);

}  // namespace nfold::base
