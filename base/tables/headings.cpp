#include "base/tables/headings.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::base {
namespace {

bool spells_heading(std::string_view text, std::string_view heading) {
  const auto take_letter = [](std::string_view& rest) {
    while (!rest.empty() &&
           (rest[0] == ' ' || rest[0] == '_' || rest[0] == '-' || rest[0] == '.')) {
      rest.remove_prefix(1);
    }
    if (rest.empty()) return '\0';
    const char letter = to_lower(rest[0]);
    rest.remove_prefix(1);
    return letter;
  };
  while (true) {
    const char letter = take_letter(text);
    if (letter != take_letter(heading)) return false;
    if (letter == '\0') return true;
  }
}

std::string describe_columns(const std::vector<std::string>& headings, std::size_t width) {
  constexpr std::size_t kMostShown = 6;
  if (headings.empty()) return fmt::format("a number up to {}, as the file has no header", width);
  std::vector<std::string> shown;
  for (const std::string& heading : headings) {
    if (shown.size() < kMostShown) shown.push_back(quote(heading));
  }
  return fmt::format("one of {}{}", fmt::join(shown, ", "), width > kMostShown ? ", ..." : "");
}

}  // namespace

std::optional<std::size_t> find_heading(const std::vector<std::string>& headings,
                                        std::string_view heading) {
  for (std::size_t column = 0; column < headings.size(); ++column) {
    if (spells_heading(headings[column], heading)) return column;
  }
  return std::nullopt;
}

std::string column_title(const std::vector<std::string>& headings, std::size_t column) {
  const bool headed = !headings.empty() && !headings[column].empty();
  return headed ? headings[column] : fmt::format("column {}", column + 1);
}

std::size_t find_column(const Input& input, std::string_view option, std::string_view name,
                        const std::vector<std::string>& headings, std::size_t width) {
  name = trim(name);
  std::vector<std::size_t> exact;
  std::vector<std::size_t> alike;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    if (headings[column] == name) exact.push_back(column);
    if (equals_ignoring_case(headings[column], name)) alike.push_back(column);
  }
  const std::vector<std::size_t>& found = exact.empty() ? alike : exact;
  if (found.size() == 1) return found[0];
  if (found.size() > 1) {
    throw input.error(fmt::format("{} {} heads both column {} and column {}; expected one number",
                                  option, quote(name), found[0] + 1, found[1] + 1));
  }
  const std::int64_t number = parse_integer(name).value_or(0);
  if (number >= 1 && std::cmp_less_equal(number, width)) return number - 1;
  throw input.error(fmt::format("{} {} is no column; expected {}", option, quote(name),
                                describe_columns(headings, width)));
}

}  // namespace nfold::base
