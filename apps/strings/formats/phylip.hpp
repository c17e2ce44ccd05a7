// PHYLIP: the number of sequences and their length, then named sequences in one of four layouts.
//
// A strict name fills ten columns, and a relaxed one ends at a blank. Sequential rows follow each
// other and may wrap; interleaved blocks name their rows only in the first. Nothing in the file
// tells which, so all four are tried against the header, and two that fit must agree.
#pragma once

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_phylip(const base::Input& input);

// Adds the file's sequences. Throws InputError.
void read_phylip(const base::Input& input, Alignment& alignment, const Warn& warn);

struct PhylipLayout {
  bool strict = false;
  bool interleaved = false;
};

// Likewise, in this layout only.
void read_phylip_as(PhylipLayout layout, const base::Input& input, Alignment& alignment,
                    const Warn& warn);

}  // namespace nfold::strings
