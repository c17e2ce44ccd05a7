// Aligned FASTA and its two kin. A2M writes insertions in lower case and pads them with '.', so it
// keeps all its columns. A3M does not pad them, so they are dropped.
#pragma once

#include <iosfwd>
#include <string_view>

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_fasta(const base::Input& input);

// Each adds the file's sequences, or throws InputError. The first takes any of the three.
void read_fasta(const base::Input& input, Alignment& alignment, const Warn& warn);
void read_a2m(const base::Input& input, Alignment& alignment, const Warn& warn);
void read_a3m(const base::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace nfold::strings
