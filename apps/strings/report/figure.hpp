// What all pictures share.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "base/output/svg.hpp"
#include "strings/report/report.hpp"

namespace nfold::strings {

inline constexpr std::string_view kGrey = "#a9b1b9";

// The headline, and below it the proof and the input.
void draw_heading(base::svg::Canvas& canvas, const Report& report);
// At most eleven multiples of 1, 2 or 5 times a power of ten, from 0 on.
[[nodiscard]] std::vector<std::int64_t> ticks_up_to(std::int64_t largest);

}  // namespace nfold::strings
