// One string a line, or a spreadsheet's column of them, perhaps beside a column of names.
// Blank lines, and comments that start with "# ", are skipped.
#pragma once

#include "common/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace strings {

// Adds the file's strings. Throws InputError.
void read_lines(const common::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace strings
