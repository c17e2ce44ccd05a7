// Users' text, made safe to write between double quotes in YAML or to show in a message.
#pragma once

#include <string>
#include <string_view>

namespace nfold::io {

// Escapes control characters, and all that YAML may take for a line break.
[[nodiscard]] std::string printable(std::string_view text);

// A YAML scalar that reads back as the same bytes.
[[nodiscard]] std::string double_quoted(std::string_view text);

// The start of the text, printable and in single quotes.
[[nodiscard]] std::string excerpt(std::string_view text);

}  // namespace nfold::io
