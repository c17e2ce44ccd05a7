// Whole numbers as data frames and spreadsheets respell them.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>

#include "base/text/text.hpp"

namespace nfold::base {

// "70" for "70.0", "7E+01" or "7.000e+01". Nothing for any other text, "70" too.
inline std::optional<std::string> respell_whole_number(std::string_view text) {
  constexpr std::int64_t kMostExponent = 18;
  if (text.empty() || !is_digit(text[0])) return std::nullopt;
  const std::size_t mark = std::min({text.find("e+"), text.find("E+"), text.size()});
  const std::int64_t exponent =
      mark == text.size() ? 0 : parse_integer(text.substr(mark + 1)).value_or(-1);
  const std::size_t point = std::min(text.find('.'), mark);
  if (point == text.size() || exponent < 0 || exponent > kMostExponent) return std::nullopt;
  std::string digits(text.substr(0, mark));
  digits.erase(point, 1);
  const std::size_t size = point + exponent;
  if (!std::ranges::all_of(digits, is_digit) || digits.find_first_not_of('0', size) != digits.npos)
    return std::nullopt;
  digits.resize(size, '0');
  return digits;
}

}  // namespace nfold::base
