#include "lobbying/numbers.hpp"

#include <algorithm>
#include <array>

#include "base/text/text.hpp"

namespace nfold::lobbying {
namespace {

using namespace std::string_view_literals;

constexpr std::int64_t kDigitLimit = 1'000'000'000'000'000'000;
constexpr std::int64_t kMostExponent = 18;

// Not "k" or "m": they scale a number, and other cells may lack them.
constexpr std::array kUnits{"US$"sv, "R$"sv, "A$"sv,  "C$"sv, "$"sv,  "€"sv,  "£"sv,  "¥"sv,
                            "₹"sv,   "₩"sv,  "₽"sv, "₺"sv,  "zł"sv, "Kč"sv, "kr"sv, "%"sv};
constexpr std::array kSpaces{" "sv, "\u00a0"sv, "\u202f"sv, "\u2009"sv};
constexpr std::array kApostrophes{"'"sv, "’"sv};

template <class Texts>
std::string_view take_prefix(std::string_view& text, const Texts& choices) {
  for (const std::string_view choice : choices) {
    if (!text.starts_with(choice)) continue;
    text.remove_prefix(choice.size());
    return choice;
  }
  return {};
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

// A sign such as € or a code such as EUR, with the spaces around it.
std::string_view take_unit(std::string_view& text) {
  if (text.empty() || base::is_digit(text[0])) return {};
  while (!take_prefix(text, kSpaces).empty()) continue;
  std::string_view unit = take_prefix(text, kUnits);
  if (unit.empty() && text.size() >= 3 &&
      std::all_of(text.begin(), text.begin() + 3, [](char c) { return c >= 'A' && c <= 'Z'; })) {
    unit = text.substr(0, 3);
    text.remove_prefix(3);
  }
  while (!take_prefix(text, kSpaces).empty()) continue;
  return unit;
}

// A mark between two runs of digits: '.' or ',', or ' ' for one that can only group thousands.
char take_mark(std::string_view& text) {
  std::string_view rest = text;
  char mark = ' ';
  if (rest.starts_with('.') || rest.starts_with(',')) {
    mark = rest[0];
    rest.remove_prefix(1);
  } else if (rest.empty() ||
             (take_prefix(rest, kSpaces).empty() && take_prefix(rest, kApostrophes).empty())) {
    return 0;
  }
  if (rest.empty() || !base::is_digit(rest[0])) return 0;
  text = rest;
  return mark;
}

// Runs of digits, each but the first with the mark before it.
struct Runs {
  static constexpr std::size_t kMost = 10;
  std::array<std::string_view, kMost> digits{};
  std::array<char, kMost> marks{};
  std::size_t size = 1;

  // Whether the first `count` runs are a whole number in groups. India's inner groups have two.
  [[nodiscard]] bool are_groups(std::size_t count) const {
    if (digits[0].empty() || digits[0].size() > 3 || digits[0][0] == '0') return false;
    for (std::size_t run = 1; run < count; ++run) {
      const bool fits = digits[run].size() == 3 || (digits[run].size() == 2 && run + 1 < count);
      if (!fits || marks[run] != marks[1]) return false;
    }
    return true;
  }
};

// Sets the marks, and returns how many runs come before the decimal mark; 0 if they make no number.
std::size_t read_marks(const Runs& runs, WrittenNumber& number) {
  if (runs.size == 1) return runs.digits[0].empty() ? 0 : 1;
  const char last = runs.marks[runs.size - 1];
  if (runs.are_groups(runs.size)) {
    if (last == ' ') return runs.size;
    if (runs.size == 2) {
      number.doubtful_mark = last;
      return 1;
    }
    number.decimal_mark = last == '.' ? ',' : '.';
    return runs.size;
  }
  number.decimal_mark = last;
  const bool fits = runs.size == 2 || (runs.are_groups(runs.size - 1) && runs.marks[1] != last);
  return fits && last != ' ' ? runs.size - 1 : 0;
}

bool read_digits(const Runs& runs, std::size_t whole_runs, WrittenNumber& number) {
  for (std::size_t run = 0; run < runs.size; ++run) {
    for (const char digit : runs.digits[run]) {
      if (number.digits >= kDigitLimit / 10) return false;
      number.digits = 10 * number.digits + (digit - '0');
      if (run >= whole_runs) ++number.decimals;
    }
  }
  return true;
}

bool read_exponent(std::string_view& text, WrittenNumber& number) {
  if (text.size() < 2 || base::to_lower(text[0]) != 'e' || text[1] > '9') return true;
  const auto exponent = base::parse_integer(text.substr(1));
  if (!exponent || *exponent > kMostExponent || *exponent < -kMostExponent) return false;
  text = {};
  if (number.doubtful_mark != 0) number.decimal_mark = number.doubtful_mark;
  number.doubtful_mark = 0;
  number.decimals -= static_cast<int>(*exponent);
  const auto whole = shift_decimal(number.digits, std::max(0, -number.decimals), kDigitLimit);
  number.digits = whole.value_or(0);
  number.decimals = std::max(0, number.decimals);
  return whole.has_value();
}

}  // namespace

std::optional<WrittenNumber> parse_number(std::string_view text) {
  WrittenNumber number;
  if (text.starts_with('+')) text.remove_prefix(1);
  number.unit = take_unit(text);
  Runs runs;
  runs.digits[0] = take_digits(text);
  while (runs.size < Runs::kMost && (runs.marks[runs.size] = take_mark(text)) != 0) {
    runs.digits[runs.size++] = take_digits(text);
  }
  const std::size_t whole_runs = read_marks(runs, number);
  if (whole_runs == 0 || !read_digits(runs, whole_runs, number) || !read_exponent(text, number)) {
    return std::nullopt;
  }
  if (number.unit.empty()) number.unit = take_unit(text);
  if (!text.empty() || number.decimals > kMostExponent) return std::nullopt;
  return number;
}

std::optional<std::int64_t> shift_decimal(std::int64_t digits, int exponent, std::int64_t limit) {
  for (; exponent < 0; ++exponent) digits /= 10;
  for (; exponent > 0; --exponent) {
    if (digits > limit / 10) return std::nullopt;
    digits *= 10;
  }
  return digits < limit ? std::optional(digits) : std::nullopt;
}

std::optional<Range> parse_range(std::string_view text) {
  const std::size_t dash = text.find('-');
  const auto first = base::parse_integer(base::trim(text.substr(0, dash)));
  const auto last = dash == std::string_view::npos
                        ? first
                        : base::parse_integer(base::trim(text.substr(dash + 1)));
  if (!first || !last || *first > *last) return std::nullopt;
  return Range{*first, *last};
}

bool is_numeral(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), base::is_digit);
}

std::string_view without_zero_fraction(std::string_view text) {
  if (text.size() < 3 || text.back() != '0') return text;
  const std::size_t mark = text.find_last_not_of('0');
  // Three zeros may be a thousand.
  if (mark == std::string_view::npos || mark == 0 || text.size() - mark > 3) return text;
  const bool fraction = (text[mark] == '.' || text[mark] == ',') && base::is_digit(text[mark - 1]);
  return fraction ? text.substr(0, mark) : text;
}

std::string format_amount(std::int64_t units, int decimals) {
  return base::group_thousands(base::format_decimal(units, decimals));
}

}  // namespace nfold::lobbying
