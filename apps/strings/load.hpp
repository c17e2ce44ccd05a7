// From the command line and the files that it names to a problem.
#pragma once

#include "strings/command/command.hpp"

namespace nfold::strings {

// Throws InputError, also if a file that is to be written cannot be, or is one of those read.
[[nodiscard]] Problem load_problem(const Arguments& arguments, base::Session& run);

}  // namespace nfold::strings
