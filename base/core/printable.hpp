// Users' text, made safe to show in a message or on a terminal.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace nfold::base {

// Controls and broken UTF-8 become \xNN, and marks that break or reorder a line \uNNNN.
[[nodiscard]] std::string printable(std::string_view text);
// At most so many characters, ending in "..." if any were cut.
[[nodiscard]] std::string shorten(std::string_view text, std::size_t most);
// Shortened, printable and in single quotes. It also spells out the characters that cannot be seen,
// since one of them may be what the message is about.
[[nodiscard]] std::string quote(std::string_view text);

}  // namespace nfold::base
