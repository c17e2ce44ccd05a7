// One sheet of a workbook, from its XML to comma-separated text.
#pragma once

#include <string>
#include <string_view>

#include "base/input/workbook/values.hpp"

namespace nfold::base {

// Row N is line N, and all lines have as many cells; empty if no cell is filled. A cell that is
// merged down over several rows stands in each. Throws InputError, whose message starts with
// `name`.
[[nodiscard]] std::string sheet_as_csv(const std::string& name, std::string_view xml,
                                       const SharedValues& shared);

}  // namespace nfold::base
