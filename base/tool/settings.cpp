#include "base/tool/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "base/text/text.hpp"

namespace nfold::base {
namespace {

// Removes a finite number of 0 or more from the front of `text`.
std::optional<double> take_amount(std::string_view& text) {
  double amount = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), amount);
  if (error != std::errc{} || !std::isfinite(amount) || amount < 0) return std::nullopt;
  text.remove_prefix(end - text.data());
  return amount;
}

}  // namespace

double parse_time_limit(std::string_view text) {
  std::string_view unit = text;
  const auto seconds = take_amount(unit);
  if (!seconds || !(unit.empty() || unit == "s")) {
    throw nfold::InputError(
        fmt::format("--time-limit is {}; expected seconds, as in 30 or 0.5", quote(text)));
  }
  constexpr double kLongest = 1e9;  // Keeps the deadline within the clock's range.
  return std::min(*seconds, kLongest);
}

std::size_t parse_memory_limit(std::string_view text) {
  std::string_view rest = text;
  const auto amount = take_amount(rest);
  const std::string unit = to_lower(trim(rest));
  double factor = 1;
  for (const std::string prefix : {"k", "m", "g", "t"}) {
    factor *= 1024;
    if (amount > 0 && (unit == prefix || unit == prefix + "b" || unit == prefix + "ib")) {
      return static_cast<std::size_t>(std::min(*amount * factor, 0x1p62));
    }
  }
  // A small bare number was surely meant as megabytes or gigabytes, and we cannot tell which.
  if (amount >= 0x1p20 && (unit.empty() || unit == "b")) {
    return static_cast<std::size_t>(std::min(*amount, 0x1p62));
  }
  throw nfold::InputError(fmt::format(
      "--memory-limit is {}; expected a size with a unit, as in 500M or 4G", quote(text)));
}

nfold::Method parse_method(std::string_view text) {
  if (equals_ignoring_case(text, "auto")) return nfold::Method::automatic;
  if (equals_ignoring_case(text, "steinitz")) return nfold::Method::steinitz;
  throw nfold::InputError(fmt::format("--method is {}; expected auto or steinitz", quote(text)));
}

std::int64_t parse_integer_option(std::string_view option, std::string_view text,
                                  std::int64_t least, std::int64_t most) {
  const auto number = parse_integer(text);
  if (number && *number >= least && *number <= most) return *number;
  const std::string range = most == INT64_MAX ? fmt::format("of {} or more", least)
                                              : fmt::format("from {} to {}", least, most);
  throw nfold::InputError(
      fmt::format("{} is {}; expected a whole number {}", option, quote(text), range));
}

std::string_view version() {
  return NFOLD_VERSION;
}

}  // namespace nfold::base
