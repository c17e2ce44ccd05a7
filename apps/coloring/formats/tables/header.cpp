#include "coloring/formats/tables/header.hpp"

#include <algorithm>
#include <set>

#include "coloring/formats/tables/cell_kinds.hpp"
#include "coloring/formats/tables/heading_words.hpp"

namespace nfold::coloring {
namespace {

// One row that differs from fewer than these may do so by chance.
constexpr std::size_t kRowsForAStyle = 3;

template <typename Test>
bool is_column_of(const Body& body, std::size_t column, Test test) {
  const auto cells = body.column(column);
  return !cells.empty() && std::ranges::all_of(cells, test);
}

bool is_word(std::string_view cell) {
  return !is_number(cell);
}

bool is_capitalized(std::string_view cell) {
  return cell[0] >= 'A' && cell[0] <= 'Z';
}

// The columns of the header's first two filled cells.
ColumnPair first_two(const Body& body) {
  std::vector<std::size_t> filled;
  for (std::size_t column = 0; filled.size() < 2; ++column) {
    if (!body.headings[column].empty()) filled.push_back(column);
  }
  return {filled[0], filled[1]};
}

// pandas heads the columns of a plain array 0, 1, 2 and so on.
Verdict judge_numbers(const Body& body, std::size_t top) {
  const std::size_t first = body.first_column;
  bool counts = true;
  bool above_words = false;
  for (std::size_t column = first; column < body.headings.size(); ++column) {
    counts = counts && body.headings[column] == std::to_string(column - first);
    above_words = above_words || (column < first + 2 && is_column_of(body, column, is_word));
  }
  if (above_words && counts) return Verdict::likely;
  if (above_words) return recurs_below(*body.table, top) ? Verdict::data : Verdict::unsure;
  if (!counts || !body.table->is_delimited()) return Verdict::data;
  const auto has_point = [](std::string_view cell) { return cell.find('.') != cell.npos; };
  const bool is_odd_one = is_column_of(body, body.headings.size() - 1, has_point);
  return is_odd_one || !recurs_below(*body.table, top) ? Verdict::unsure : Verdict::data;
}

bool has_words_above_numbers(const Body& body) {
  if (std::ranges::any_of(body.headings, is_number)) return false;
  const auto is_numeric = [&](std::size_t column) {
    return body.column(column).size() == body.rows().size() &&
           is_column_of(body, column, is_number);
  };
  const auto [first, second] = first_two(body);
  for (std::size_t column = second + 1; column < body.headings.size(); ++column) {
    if (is_numeric(column)) return true;
  }
  return is_column_of(body, first, is_number) && is_column_of(body, second, is_number);
}

// With each run of digits as one 9, and a lone letter, or a capital at the end, as A.
std::string pattern_of(std::string_view name) {
  std::string pattern;
  for (const char c : name) {
    if (!base::is_digit(c) || !pattern.ends_with('9')) pattern += base::is_digit(c) ? '9' : c;
  }
  const bool is_lone = name.size() == 1 && base::is_alphabetic(name[0]);
  if (is_lone) return is_capitalized(name) ? "A" : "a";
  if (name.size() > 1 && is_capitalized(name.substr(name.size() - 1)) &&
      !is_capitalized(name.substr(name.size() - 2))) {
    pattern.back() = 'A';
  }
  return pattern;
}

// As n1 is like n400, and Room A like Room C.
bool is_built_like_names_below(const Body& body, ColumnPair columns) {
  std::set<std::string> patterns;
  for (const std::size_t column : {columns.first, columns.second}) {
    for (const std::string_view name : body.column(column)) patterns.insert(pattern_of(name));
  }
  return patterns.contains(pattern_of(body.headings[columns.first])) &&
         patterns.contains(pattern_of(body.headings[columns.second]));
}

bool is_written_unlike_its_column(const Body& body, std::size_t column) {
  const std::string& heading = body.headings[column];
  return (!has_digit(heading) && is_column_of(body, column, has_digit)) ||
         (heading[0] != base::to_upper(heading[0]) && is_column_of(body, column, is_capitalized));
}

Verdict judge_new_words(const Body& body) {
  const auto [first, second] = first_two(body);
  const auto paired = find_paired_headings(body.headings);
  if (is_built_like_names_below(body, paired.value_or(ColumnPair{first, second}))) {
    const std::string both = body.headings[first] + body.headings[second];
    return both == "uv" || both == "ij" ? Verdict::unsure : Verdict::data;
  }
  const auto is_weight = [](std::string_view cell) {
    return is_number(cell) || is_attributes(cell);
  };
  // pandas heads a column of values that has no name with 0.
  if (std::ranges::any_of(body.headings, is_weight) && !(paired && body.headings.back() == "0")) {
    return Verdict::data;
  }
  const bool heads_numbers =
      !has_digit(body.headings[first]) && is_column_of(body, first, is_number);
  const bool has_style = body.rows().size() >= kRowsForAStyle &&
                         (heads_numbers || (is_written_unlike_its_column(body, first) &&
                                            is_written_unlike_its_column(body, second)));
  const bool has_words = std::ranges::count_if(body.headings, has_heading_word) >= 2 ||
                         is_relation_heading(body.headings[first]) ||
                         is_relation_heading(body.headings[second]);
  return paired || has_style || has_words ? Verdict::likely : Verdict::unsure;
}

}  // namespace

bool recurs_below(const Table& table, std::size_t top) {
  const Body body(table, top, true);
  std::set<std::string_view> names;
  // Further numbers are weights, which recur whatever the row is.
  for (const std::string& cell : body.headings) {
    if (cell.empty() || is_attributes(cell) || (names.size() >= 2 && is_number(cell))) continue;
    names.insert(cell);
  }
  const auto is_named = [&](std::string_view cell) { return names.contains(cell); };
  for (const SampleRow& row : body.rows()) {
    if (std::ranges::any_of(row.cells, is_named)) return true;
  }
  if (table.is_whole) return false;
  // Searching the text is many times faster than splitting it, for a few names.
  constexpr std::size_t kFewNames = 8;
  const std::string_view text = table.input.text();
  const std::string_view below =
      text.substr(table.sample.rows.back().from_here.data() - text.data());
  const auto may_occur = [&](std::string_view name) {
    return name.find('"') != name.npos || below.find(name) != below.npos;
  };
  if (names.size() <= kFewNames && std::ranges::none_of(names, may_occur)) return false;
  for (Rows rows = body.cursor(); rows.next();) {
    if (std::ranges::any_of(rows.split(), is_named)) return true;
  }
  return false;
}

Verdict judge_header(const Table& table, std::size_t top) {
  if (top >= table.sample.rows.size() || table.sample.rows[top].filled() < 2) return Verdict::data;
  const Body body(table, top, true);
  if (body.headings[body.first_column].empty()) return Verdict::header;
  if (body.rows().empty()) {
    const auto is_heading = [](std::string_view cell) {
      return cell.size() > 2 && !has_digit(cell) && has_heading_word(cell);
    };
    return std::ranges::count_if(body.headings, is_heading) >= 2 ? Verdict::header : Verdict::data;
  }
  const auto is_other = [](std::string_view cell) { return !cell.empty() && !is_number(cell); };
  if (std::ranges::none_of(body.headings, is_other)) return judge_numbers(body, top);
  const auto [first, second] = first_two(body);
  const bool heads_values = is_value_heading(body.headings.back()) &&
                            body.headings.size() > second + 1 &&
                            is_column_of(body, body.headings.size() - 1, is_number);
  if (heads_values) return Verdict::header;
  const bool above_numbers = has_words_above_numbers(body);
  if (above_numbers && is_column_of(body, first, is_number)) return Verdict::header;
  if (recurs_below(table, top)) return above_numbers ? Verdict::unsure : Verdict::data;
  return above_numbers ? Verdict::header : judge_new_words(body);
}

}  // namespace nfold::coloring
