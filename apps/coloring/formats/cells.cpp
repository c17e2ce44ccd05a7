#include "coloring/formats/cells.hpp"

#include <algorithm>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

constexpr auto kNowhere = std::string_view::npos;

bool has_outside_quotes(std::string_view line, char wanted) {
  bool quoted = false;
  for (const char c : line) {
    if (c == '"') quoted = !quoted;
    if (c == wanted && !quoted) return true;
  }
  return false;
}

// Whatever follows, as in `1 2 0,5` and NetworkX's `a b {'x': 1, 'y': 2}`.
bool opens_with_two_words(std::string_view line) {
  const std::string_view first = base::take_word(line);
  const std::string_view second = base::take_word(line);
  return (base::parse_integer(first) && base::parse_integer(second)) ||
         base::take_word(line).starts_with('{');
}

bool has_spaces_between_tabs(std::string_view line) {
  return line.find('\t') != kNowhere && line.find(' ') != kNowhere && !opens_with_two_words(line);
}

}  // namespace

char separator_of(std::string_view line) {
  if (opens_with_two_words(line)) return kBlanks;
  // A tab beside a comma is only padding.
  const std::size_t tab = line.find('\t');
  const bool padded = line.find(",\t") != kNowhere || line.find(";\t") != kNowhere;
  if (tab != kNowhere && !padded) return kBlanks;
  if (has_outside_quotes(line, ';')) return ';';
  return has_outside_quotes(line, ',') ? ',' : kBlanks;
}

Cells CellSplitter::split(base::Lines& lines, char separator) {
  const bool by_blanks = separator == kBlanks;
  if (by_blanks && has_spaces_between_tabs(lines.line())) separator = '\t';
  const char* const start = lines.line().data();
  if (!records_ || records_->rest().data() != start || delimiter_ != separator) {
    delimiter_ = separator;
    const std::string_view text = lines.input().text();
    records_.emplace(text.substr(start - text.data()),
                     base::Dialect{.delimiter = separator, .single_quotes = false});
  }
  records_->next();
  Cells cells = records_->cells();
  if (by_blanks && cells.size() > 2) {
    // NetworkX's attributes run from a brace to the line's end.
    const auto ends_row = [](std::string_view cell) { return cell.starts_with('#'); };
    cells = {cells.begin(), cells[2].starts_with('{')
                                ? cells.begin() + 3
                                : std::find_if(cells.begin() + 2, cells.end(), ends_row)};
  }
  while (!cells.empty() && cells.back().empty()) cells = cells.first(cells.size() - 1);
  const std::string_view stray = records_->stray_quote();
  if (!stray.empty() && std::ranges::count(cells, stray) > 0) {
    throw lines.unexpected(stray, "a closing quote, and then a separator");
  }
  while (lines.rest().size() > records_->rest().size()) lines.next();
  return cells;
}

}  // namespace nfold::coloring
