#include "coloring/formats/tables/separator.hpp"

#include <algorithm>
#include <vector>

#include "base/tables/sample.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/tables/rows.hpp"

namespace nfold::coloring {
namespace {

using Texts = std::vector<std::string_view>;

bool holds(std::string_view line, char wanted) {
  return line.find(wanted) != std::string_view::npos;
}

bool has_at_top_level(std::string_view line, char wanted) {
  const bool has_pairs = line.find_first_of(")]") != std::string_view::npos;
  bool quoted = false;
  std::size_t depth = 0;
  for (std::size_t at = 0; at < line.size(); ++at) {
    const char c = line[at];
    if (c == '"') quoted = !quoted;
    if (quoted) continue;
    if (c == '{' && is_attributes(line.substr(at))) return false;
    if (has_pairs && (c == '(' || c == '[')) ++depth;
    if (depth > 0 && (c == ')' || c == ']')) --depth;
    if (c == wanted && depth == 0) return true;
  }
  return false;
}

bool has_colon_after_name(std::string_view line) {
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos || colon == 0 || line.find_first_of(",;\t{#") < colon)
    return false;
  const std::string_view name = base::trim(line.substr(0, colon));
  return (colon + 1 == line.size() || base::is_blank(line[colon + 1])) &&
         (!holds(name, ' ') || name.starts_with('"') || name.starts_with('\''));
}

// Not in `gi|1 gi|2`, where both names hold one.
bool is_split_by_bars(std::string_view line) {
  if (!holds(line, '|') || holds(line, '\t') || separator_of(line) != kBlanks) return false;
  const Texts words = base::split_words(line);
  const auto holds_bar = [](std::string_view word) { return word != "|" && holds(word, '|'); };
  return words.size() != 2 || !std::ranges::all_of(words, holds_bar);
}

// Tabs are blanks like any other, unless that would split a name or lose an empty cell.
bool needs_tabs(const Texts& lines) {
  const auto tabs = [](std::string_view line) { return std::ranges::count(line, '\t'); };
  const auto first = std::ranges::find_if(lines, [&](auto line) { return tabs(line) > 0; });
  if (first == lines.end()) return false;
  const auto splits_name = [](std::string_view line) {
    return has_spaces_between_tabs(base::trim(line)) && line.find(" #") == std::string_view::npos;
  };
  const auto is_pair = [&](auto line) { return tabs(line) == 0 && holds(base::trim(line), ' '); };
  const auto pairs = std::count_if(first, lines.end(), is_pair);
  if (2 * std::ranges::count_if(lines, splits_name) > pairs) return true;
  const auto has_gap = [](std::string_view line) {
    return line.starts_with('\t') || line.ends_with('\t') ||
           line.find("\t\t") != std::string_view::npos;
  };
  const bool is_even = std::all_of(first, lines.end(), [&](auto line) {
    return tabs(line) == tabs(*first) && !holds(base::trim(line), ' ');
  });
  const bool has_title = first != lines.begin() && lines.end() - first > 2;
  return is_even && (has_title || std::ranges::any_of(lines, has_gap));
}

}  // namespace

char separator_of(std::string_view line) {
  // Whatever follows two numbers, as in `1 2 0,5`.
  std::string_view rest = line;
  if (base::parse_integer(base::take_word(rest)) && base::parse_integer(base::take_word(rest))) {
    return kBlanks;
  }
  // A tab beside a comma is only padding.
  const bool padded =
      line.find(",\t") != std::string_view::npos || line.find(";\t") != std::string_view::npos;
  if (holds(base::trim(line), '\t') && !padded) return kBlanks;
  if (has_at_top_level(line, ';')) return ';';
  return has_at_top_level(line, ',') ? ',' : kBlanks;
}

char find_separator(const base::Input& input, std::string_view format) {
  if (const auto declared = base::declared_sample(input)) return declared->dialect.delimiter;
  Texts lines;
  for (Rows rows(input, kBlanks); lines.size() < base::kSampleRows && rows.next();) {
    lines.push_back(rows.lines().line());
  }
  if (lines.empty()) return kBlanks;
  const char blanks = needs_tabs(lines) ? '\t' : kBlanks;
  if (format == "edges") return blanks;
  if (format != "csv" && std::ranges::all_of(lines, has_colon_after_name)) return kColon;
  if (4 * std::ranges::count_if(lines, is_split_by_bars) > 3 * std::ssize(lines)) return '|';

  const auto votes = [&](char mark) { return std::ranges::count(lines, mark, separator_of); };
  const auto for_blanks = std::ranges::count_if(lines, [](std::string_view line) {
    return separator_of(line) == kBlanks &&
           base::trim(line).find_first_of(" \t") != std::string_view::npos;
  });
  // A semicolon wins a line, but may stand only in the notes of a file with commas.
  const char first = separator_of(lines[0]);
  const auto has_comma = [](std::string_view line) { return has_at_top_level(line, ','); };
  const bool has_notes = first == ',' && votes(',') > 1 && std::ranges::all_of(lines, has_comma);
  const bool is_header = first == ',' && !holds(lines[0], ' ') && votes(';') > 0 &&
                         std::ranges::all_of(lines, has_comma);
  const char mark = votes(';') >= votes(',') && !has_notes && !is_header ? ';' : ',';
  // Rows with one name may hold spaces, so a mark that opens the file needs no majority.
  const auto marked = votes(';') + votes(',');
  if (marked > 0 && (marked >= for_blanks || (first == mark && marked > 1))) return mark;
  return format == "csv" && blanks == kBlanks && !holds(lines[0], '\t') ? ',' : blanks;
}

}  // namespace nfold::coloring
