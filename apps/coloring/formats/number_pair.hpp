// The fast way through a large file, nearly all of whose lines are two plain numbers. Any other
// line is left to the reader's general code.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "base/text/text.hpp"

namespace nfold::coloring {

struct NumberPair {
  std::uint32_t first = 0;
  std::uint32_t second = 0;
};

// Takes two numbers of at most nine digits, without leading zeros, with one `separator` between
// them and nothing else. A space as `separator` also admits a tab.
inline std::optional<NumberPair> parse_number_pair(std::string_view line, char separator = ' ') {
  constexpr std::ptrdiff_t kMostDigits = 9;
  const char* at = line.data();
  const char* const end = at + line.size();
  const auto take_number = [&](std::uint32_t& number) {
    const char* const start = at;
    for (; at < end && base::is_digit(*at); ++at) {
      number = 10 * number + static_cast<std::uint32_t>(*at - '0');
    }
    return at - start == 1 || (at > start && at - start <= kMostDigits && *start != '0');
  };
  NumberPair pair;
  if (!take_number(pair.first) || at == end) return std::nullopt;
  const char between = *at++;
  if (between != separator && (separator != ' ' || between != '\t')) return std::nullopt;
  if (!take_number(pair.second) || at != end) return std::nullopt;
  return pair;
}

}  // namespace nfold::coloring
