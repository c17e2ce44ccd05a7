// Clustal, as Clustal, MUSCLE, MAFFT, T-Coffee and Kalign write it: a title, then blocks of lines
// that hold a name, letters and perhaps a count. An indented line below a block marks conservation.
#pragma once

#include "common/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace strings {

[[nodiscard]] bool is_clustal(const common::Input& input);

// Adds the file's sequences. Throws InputError.
void read_clustal(const common::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace strings
