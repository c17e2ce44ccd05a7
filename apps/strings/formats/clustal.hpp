// Clustal, as Clustal, MUSCLE, MAFFT, T-Coffee and Kalign write it: a title, then blocks of lines
// that hold a name, letters and perhaps a count. An indented line below a block marks conservation.
#pragma once

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_clustal(const base::Input& input);

// Adds the file's sequences. Throws InputError.
void read_clustal(const base::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace nfold::strings
