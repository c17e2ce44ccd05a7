// Among strings of one value, some mislead: a code that is wider than it needs to be, or a base
// that no sequence shows. This mends both, and never worsens the value.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "strings/problem.hpp"

namespace nfold::strings {

// The solution is verified. At a limit, the remaining codes stay as they are.
[[nodiscard]] Solution polish(const Problem& problem, std::vector<std::string> centers,
                              std::size_t position, const Limits& limits);

}  // namespace nfold::strings
