#include "strings/command/values.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "base/text/text.hpp"
#include "base/tool/settings.hpp"

namespace nfold::strings {
namespace {

std::optional<Fraction> parse_fraction(std::string_view text) {
  if (const std::size_t slash = text.find('/'); slash != text.npos) {
    return Fraction{base::parse_integer(text.substr(0, slash)).value_or(-1),
                    base::parse_integer(text.substr(slash + 1)).value_or(0)};
  }
  const bool is_percent = text.ends_with('%');
  std::string digits(base::trim(text.substr(0, text.size() - (is_percent ? 1 : 0))));
  std::int64_t denominator = is_percent ? 100 : 1;
  if (const std::size_t point = digits.find('.'); point != digits.npos) {
    digits.erase(point, 1);
    for (std::size_t place = point; place < digits.size(); ++place) {
      if (__builtin_mul_overflow(denominator, 10, &denominator)) return std::nullopt;
    }
  }
  return Fraction{base::parse_integer(digits).value_or(-1), denominator};
}

}  // namespace

std::vector<Bounds> parse_radii(std::string text) {
  std::vector<Bounds> bounds;
  if (text.find(',') == std::string::npos) std::replace(text.begin(), text.end(), ' ', ',');
  for (const std::string_view item : base::split(text, ',')) {
    bounds.push_back({.max = base::parse_integer_option("--radii", base::trim(item), 0)});
  }
  return bounds;
}

Range parse_range(std::string_view text) {
  const std::vector<std::string_view> ends = base::split(text, '-');
  const std::int64_t first = base::parse_integer(base::trim(ends.front())).value_or(0);
  const std::int64_t last = base::parse_integer(base::trim(ends.back())).value_or(0);
  if (ends.size() != 2 || first < 1 || last < first) {
    throw InputError(
        fmt::format("--range is {}; expected the first and the last column, from 1, as in 100-250",
                    base::quote(text)));
  }
  return {static_cast<std::size_t>(first - 1), static_cast<std::size_t>(last - 1)};
}

Fraction parse_coverage(std::string_view text) {
  const std::optional<Fraction> share = parse_fraction(base::trim(text));
  if (!share || share->numerator < 0 ||
      share->denominator < std::max<std::int64_t>(share->numerator, 1)) {
    throw InputError(
        fmt::format("--min-coverage is {}; expected a share from 0 to 1, as in 80%, 0.8 or 4/5",
                    base::quote(text)));
  }
  return *share;
}

}  // namespace nfold::strings
