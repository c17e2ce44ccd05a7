// From the command line and the files that it names to a problem.
#pragma once

#include "common/run.hpp"
#include "strings/arguments.hpp"
#include "strings/problem.hpp"

namespace strings {

// Throws InputError, also if a file that is to be written cannot be, or is one of those read.
[[nodiscard]] Problem load_problem(const Arguments& arguments, common::Run& run);

}  // namespace strings
