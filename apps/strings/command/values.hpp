// The values of options that are more than a number. Each throws InputError, naming its option.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "nfold/strings.hpp"

namespace nfold::strings {

// "3,5,4".
[[nodiscard]] std::vector<Bounds> parse_radii(std::string text);
// "100-250", from 1.
[[nodiscard]] Range parse_range(std::string_view text);
// "80%", "0.8" or "4/5".
[[nodiscard]] Fraction parse_coverage(std::string_view text);

}  // namespace nfold::strings
