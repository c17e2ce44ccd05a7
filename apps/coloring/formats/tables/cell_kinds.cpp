#include "coloring/formats/tables/cell_kinds.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {}  // namespace

bool is_number(std::string_view cell) {
  const auto fits = [](char c) {
    return base::is_digit(c) || (c >= '+' && c <= '.') || base::to_lower(c) == 'e';
  };
  // E1 is a name.
  return std::ranges::all_of(cell, fits) && has_digit(cell) && !base::is_alphabetic(cell[0]);
}

bool is_whole(std::string_view cell) {
  if (!is_number(cell)) return false;
  const std::size_t mark = std::min(cell.find_first_of("eE"), cell.size());
  const std::int64_t exponent =
      mark == cell.size() ? 0 : base::parse_integer(cell.substr(mark + 1)).value_or(-1);
  const std::size_t point = cell.substr(0, mark).find_first_of(".,");
  const std::size_t last = cell.substr(0, mark).find_last_not_of('0');
  return exponent >= 0 &&
         (point == std::string_view::npos || std::cmp_less_equal(last - point, exponent));
}

bool is_zero(std::string_view cell) {
  if (cell.empty() || (cell[0] >= '1' && cell[0] <= '9')) return false;
  if (cell == "0") return true;
  if (!is_number(cell)) return base::equals_ignoring_case(cell, "false");
  return cell.substr(0, cell.find_first_of("eE")).find_first_not_of("0+-.,") ==
         std::string_view::npos;
}

bool is_missing(std::string_view cell) {
  constexpr std::array<std::string_view, 7> kMarks{"na", "n/a", "#n/a", "nan", "none", "null", "-"};
  return cell.size() <= 4 && std::ranges::count(kMarks, base::to_lower(cell)) > 0;
}

std::string_view without_zero_fraction(std::string_view cell) {
  if (!cell.ends_with(".0")) return cell;
  const std::string_view whole = cell.substr(0, cell.size() - 2);
  return base::parse_integer(whole) ? whole : cell;
}

bool has_digit(std::string_view cell) {
  return std::ranges::any_of(cell, base::is_digit);
}

}  // namespace nfold::coloring
