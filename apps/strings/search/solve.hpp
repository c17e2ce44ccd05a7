// The public `solve` on a problem that has been checked already.
#pragma once

#include "strings/problem.hpp"

namespace nfold::strings {

// Every solution has been verified. Never throws Stopped. The warnings lack `notes_on_letters`,
// which a program shows before a long search.
[[nodiscard]] Answer solve(const Problem& problem, const Options& options);

}  // namespace nfold::strings
