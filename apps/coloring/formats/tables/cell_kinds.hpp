// What a single cell looks like.
#pragma once

#include <string_view>

namespace nfold::coloring {

// Also with a decimal comma or an exponent.
[[nodiscard]] bool is_number(std::string_view cell);
// A number without a fraction, as 7, 7.0 or NumPy's 7.000e+00.
[[nodiscard]] bool is_whole(std::string_view cell);
// 0 in any spelling, or false.
[[nodiscard]] bool is_zero(std::string_view cell);
// What R, pandas and people write where there is nothing: NA, nan, None or a dash.
[[nodiscard]] bool is_missing(std::string_view cell);
// The 7 of 7.0. pandas writes a column's integers so if it has a gap.
[[nodiscard]] std::string_view without_zero_fraction(std::string_view cell);
[[nodiscard]] bool has_digit(std::string_view cell);

}  // namespace nfold::coloring
