// Recognizes a graph's format by its content. Many formats would pass for the edge list of some
// other graph, so that is tried last.
#pragma once

#include <string_view>

#include "base/input/input.hpp"

namespace nfold::coloring {

// A value of --format, or empty for a table. Throws InputError, naming the format, if it is
// one that has no reader.
[[nodiscard]] std::string_view detect_format(const base::Input& input);

}  // namespace nfold::coloring
