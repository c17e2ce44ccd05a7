// Exact decimals, as spreadsheets and people write them: 1234.5, 1.234,50 €, $1,234.50, 1e+05.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace nfold::lobbying {

// A number that is not negative: digits × 10^-decimals.
struct WrittenNumber {
  std::int64_t digits = 0;
  int decimals = 0;
  // The decimal mark that the text proves its writer to use, or 0.
  char decimal_mark = 0;
  // The mark in a text like 1,234 or 1.234, or 0. It was read as the decimal mark; if it groups
  // thousands, `decimals` is 0.
  char doubtful_mark = 0;
  std::string_view unit{};  // A currency or %. It points into the text.
};

// Nothing if the text is no such number, or has more than 18 digits that count.
[[nodiscard]] std::optional<WrittenNumber> parse_number(std::string_view text);

// digits × 10^exponent, rounded down; nothing if that reaches `limit`.
[[nodiscard]] std::optional<std::int64_t> shift_decimal(std::int64_t digits, int exponent,
                                                        std::int64_t limit);

struct Range {
  std::int64_t first = 0;
  std::int64_t last = 0;
};

// "7" or "3-7", not descending.
[[nodiscard]] std::optional<Range> parse_range(std::string_view text);

// Whether the text is one or more digits and nothing else.
[[nodiscard]] bool is_numeral(std::string_view text);

// "7" for "7.0", as data frames write a whole number in a column with gaps. Other text stays.
[[nodiscard]] std::string_view without_zero_fraction(std::string_view text);

// With commas between the thousands, for reports.
[[nodiscard]] std::string format_amount(std::int64_t units, int decimals);

}  // namespace nfold::lobbying
