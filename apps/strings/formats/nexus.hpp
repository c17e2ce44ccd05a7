// The matrix of a NEXUS file's data or characters block. Other blocks are skipped.
#pragma once

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_nexus(const base::Input& input);

// Adds the file's sequences. Throws InputError.
void read_nexus(const base::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace nfold::strings
