// One string a line, or a spreadsheet's column of them, perhaps beside a column of names.
// Blank lines, and comments that start with "# ", are skipped.
#pragma once

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

// Adds the file's strings. Throws InputError.
void read_lines(const base::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace nfold::strings
