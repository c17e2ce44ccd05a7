// The .csp files of closest-string benchmarks. One item a line: the alphabet's size, the number of
// strings, their length, the letters, the strings.
#pragma once

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

[[nodiscard]] bool is_csp(const base::Input& input);

// Adds the file's strings, and warns of letters that it does not declare. Throws InputError.
void read_csp(const base::Input& input, Alignment& alignment, const Warn& warn);

}  // namespace nfold::strings
