#include "coloring/formats/tables/cells.hpp"

#include <algorithm>
#include <functional>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

bool opens_bracket(std::string_view cell) {
  return cell.starts_with('(') || cell.starts_with('[');
}

std::ptrdiff_t open_brackets(std::string_view cell) {
  return std::ranges::count_if(cell, [](char c) { return c == '(' || c == '['; }) -
         std::ranges::count_if(cell, [](char c) { return c == ')' || c == ']'; });
}

std::string_view without_ends(std::string_view text, std::string_view pairs) {
  for (std::size_t at = 0; at < pairs.size(); at += 2) {
    if (text.size() > 1 && text.front() == pairs[at] && text.back() == pairs[at + 1]) {
      return text.substr(1, text.size() - 2);
    }
  }
  return text;
}

}  // namespace

bool is_attributes(std::string_view text) {
  return text.starts_with("{}") || text.starts_with("{'") || text.starts_with("{\"");
}

bool has_spaces_between_tabs(std::string_view line) {
  if (line.find('\t') == std::string_view::npos || line.find(' ') == std::string_view::npos)
    return false;
  const std::string_view first = base::take_word(line);
  const std::string_view second = base::take_word(line);
  return !(base::parse_integer(first) && base::parse_integer(second)) && !is_attributes(second) &&
         !base::take_word(line).starts_with('{');
}

Cells CellSplitter::split(base::Lines& lines, char separator) {
  const std::string_view line = lines.line();
  if (separator == kColon) return split_at_colon(line);
  const bool by_blanks = separator == kBlanks;
  const char* start = line.data();
  if (by_blanks && has_spaces_between_tabs(base::trim(line))) {
    separator = '\t';
    start = base::trim(line).data();
  }
  if (!records_ || records_->rest().data() != start || delimiter_ != separator) {
    delimiter_ = separator;
    const std::string_view text = lines.input().text();
    records_.emplace(text.substr(start - text.data()),
                     base::Dialect{.delimiter = separator, .single_quotes = false});
  }
  records_->next();
  Cells cells = records_->cells();
  if (std::ranges::any_of(cells, opens_bracket)) cells = join_brackets(cells, line);
  for (std::size_t at = 1; at < cells.size(); ++at) {
    const bool is_further = by_blanks && at >= 2;
    if (is_further && cells[at].starts_with('#')) {
      cells = cells.first(at);
    } else if (cells[at].starts_with('{') && (is_further || is_attributes(cells[at]))) {
      // Under a header, quoted attributes may stand before other columns.
      if (by_blanks || !cells[at].ends_with('}')) cells = cells.first(at + 1);
    }
  }
  while (!cells.empty() && cells.back().empty()) cells = cells.first(cells.size() - 1);
  const std::string_view stray = records_->stray_quote();
  if (!stray.empty() && std::ranges::count(cells, stray) > 0) {
    throw lines.unexpected(stray, "a closing quote, and then a separator");
  }
  while (lines.rest().size() > records_->rest().size()) lines.next();
  return cells;
}

Cells CellSplitter::split_at_colon(std::string_view line) {
  constexpr std::string_view kQuotes = R"(""'')";
  const std::size_t colon = std::min(line.find(':'), line.size());
  cells_.assign({without_ends(base::trim(line.substr(0, colon)), kQuotes)});
  std::string_view rest = base::trim(line.substr(std::min(colon + 1, line.size())));
  if (rest.ends_with(',')) rest.remove_suffix(1);
  rest = without_ends(rest, "[]{}");
  const bool by_commas = rest.find(',') != std::string_view::npos;
  for (const std::string_view cell : by_commas ? base::split(rest, ',') : base::split_words(rest)) {
    cells_.push_back(without_ends(base::trim(cell), kQuotes));
  }
  return cells_;
}

// NetworkX writes a tuple as it is, though it holds blanks and commas.
Cells CellSplitter::join_brackets(Cells cells, std::string_view line) {
  const auto is_bare = [&](std::string_view cell) {
    const std::less<> before;
    return !before(cell.data(), line.data()) && before(cell.data(), line.data() + line.size()) &&
           (cell.data() == line.data() || *(cell.data() - 1) != '"');
  };
  cells_.clear();
  for (std::size_t first = 0; first < cells.size();) {
    std::size_t last = first;
    std::ptrdiff_t open =
        opens_bracket(cells[first]) && is_bare(cells[first]) ? open_brackets(cells[first]) : 0;
    while (open > 0 && last + 1 < cells.size() && is_bare(cells[last + 1])) {
      open += open_brackets(cells[++last]);
    }
    if (open > 0) return cells;
    cells_.emplace_back(cells[first].data(), cells[last].data() + cells[last].size());
    first = last + 1;
  }
  return cells_;
}

}  // namespace nfold::coloring
