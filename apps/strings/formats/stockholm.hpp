// Stockholm, as in Pfam and Rfam: blocks of lines that hold a name and letters, up to `//`. All
// markup starts with '#'.
#pragma once

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_stockholm(const base::Input& input);

// Adds the file's sequences. Throws InputError.
void read_stockholm(const base::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace nfold::strings
