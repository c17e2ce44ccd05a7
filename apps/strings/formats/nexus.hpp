// The matrix of a NEXUS file's data or characters block. Other blocks are skipped.
#pragma once

#include "common/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace strings {

[[nodiscard]] bool is_nexus(const common::Input& input);

// Adds the file's sequences. Throws InputError.
void read_nexus(const common::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace strings
