// Stockholm, as in Pfam and Rfam: blocks of lines that hold a name and letters, up to `//`. All
// markup starts with '#'.
#pragma once

#include "common/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace strings {

[[nodiscard]] bool is_stockholm(const common::Input& input);

// Adds the file's sequences. Throws InputError.
void read_stockholm(const common::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace strings
