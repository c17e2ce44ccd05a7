#include "coloring/formats/edge_layout.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "base/text/text.hpp"

namespace nfold::coloring {
namespace {

using base::Lines;

// How far down a header is sought, below titles.
constexpr int kOpeningRows = 5;
constexpr std::array<std::string_view, 3> kSourceHeadings{"source", "from", "src"};
constexpr std::array<std::string_view, 5> kTargetHeadings{"target", "to", "dst", "dest",
                                                          "destination"};

// The column headed by one of the words, alone or as in FromNodeId and target_id.
std::optional<std::size_t> find_heading(Cells cells, std::span<const std::string_view> headings) {
  for (std::size_t column = 0; column < cells.size(); ++column) {
    std::string word = base::to_lower(cells[column]);
    std::erase_if(word, [](char c) { return c == '_' || c == ' ' || c == '.' || c == '-'; });
    for (const std::string_view suffix : {"id", "name", "node", "vertex"}) {
      if (word.ends_with(suffix)) word.resize(word.size() - suffix.size());
    }
    if (std::ranges::count(headings, word) > 0) return column;
  }
  return std::nullopt;
}

// Whether the row has only words, above a column of nothing but numbers.
bool heads_numbers(Lines lines, char separator) {
  CellSplitter splitter;
  const Cells first = splitter.split(lines, separator);
  if (first.size() < 2 || std::ranges::any_of(first, is_number)) return false;
  std::vector<bool> numeric(first.size(), true);
  const auto possible = [&] {
    return (numeric[0] && numeric[1]) ||
           std::find(numeric.begin() + 2, numeric.end(), true) != numeric.end();
  };
  bool has_rows = false;
  for (; possible() && next_row(lines, separator); has_rows = true) {
    const Cells cells = splitter.split(lines, separator);
    for (std::size_t column = 0; column < numeric.size(); ++column) {
      numeric[column] = numeric[column] && column < cells.size() && is_number(cells[column]);
    }
  }
  return has_rows && possible();
}

// The "gene" of gene1 and gene2, or the "Person " of Person A and Person B; otherwise empty.
std::string_view shared_stem(std::string_view first, std::string_view second) {
  if (first.size() < 2 || first.size() != second.size()) return {};
  const std::string_view stem = first.substr(0, first.size() - 1);
  const std::string ends{first.back(), second.back()};
  const bool paired = ends == "12" || ends == "AB" || (ends == "ab" && stem.ends_with('_'));
  const bool worded = base::is_alphabetic(stem[0]);
  return paired && worded && !base::is_digit(stem.back()) && second.starts_with(stem) ? stem : "";
}

// The first of two columns headed as a pair, if no name below them is built in the same way.
std::optional<std::size_t> find_paired_headings(Lines lines, char separator,
                                                const std::vector<std::string>& headings) {
  const auto pair = std::ranges::adjacent_find(headings, [](const auto& left, const auto& right) {
    return !shared_stem(left, right).empty();
  });
  if (pair == headings.end()) return std::nullopt;
  const std::size_t column = pair - headings.begin();
  const auto is_alike = [stem = shared_stem(pair[0], pair[1])](std::string_view cell) {
    return cell.starts_with(stem) &&
           (cell.size() <= stem.size() + 2 || base::is_digit(cell[stem.size()]));
  };
  CellSplitter splitter;
  bool has_rows = false;
  for (; next_row(lines, separator); has_rows = true) {
    if (std::ranges::any_of(splitter.split(lines, separator), is_alike)) return std::nullopt;
  }
  return has_rows ? std::optional(column) : std::nullopt;
}

char separator_for(std::string_view line, EdgeListKind kind) {
  const char found = kind == EdgeListKind::words ? kBlanks : separator_of(line);
  return kind == EdgeListKind::delimited && found == kBlanks ? ',' : found;
}

// Whether the next row, if any, is split by the same character. A title's comma is no separator.
bool continues_below(Lines lines, char separator) {
  return !next_row(lines) || lines.line().find(separator) != std::string_view::npos;
}

}  // namespace

bool is_number(std::string_view cell) {
  return cell.find_first_not_of("0123456789+-.,eE") == std::string_view::npos &&
         std::ranges::any_of(cell, base::is_digit);
}

bool next_row(Lines& lines, char separator) {
  while (lines.next_filled()) {
    const std::string_view line = lines.line();
    if (line.front() == '#' || line.front() == '%') {
      if (separator != kBlanks && line.find(separator) != std::string_view::npos &&
          !base::is_blank(line[1])) {
        return true;
      }
    } else if (base::is_digit(line.front()) ||
               line.find_first_not_of(",;\" \t\x1a") != std::string_view::npos) {
      return true;
    }
  }
  return false;
}

EdgeLayout find_layout(const base::Input& input, EdgeListKind kind) {
  Lines lines(input);
  if (!next_row(lines)) throw input.empty_error("edges, each a line with two vertex names");
  const char first_separator = separator_for(lines.line(), kind);
  CellSplitter splitter;
  for (int row = 0; row < kOpeningRows; ++row) {
    const char separator = separator_for(lines.line(), kind);
    Lines row_end = lines;
    const Cells cells = splitter.split(row_end, separator);
    const char mark = separator == kBlanks ? '\t' : separator;
    const bool in_table = cells.size() > 1 && lines.line().find(mark) != std::string_view::npos &&
                          continues_below(row_end, mark);
    // Words between spaces could be a title, which may well hold "from" and "to".
    Lines below = row_end;
    const bool above_words = row == 0 && separator == kBlanks &&
                             (!next_row(below) || separator_for(below.line(), kind) == kBlanks);
    if (in_table || above_words) {
      const std::vector<std::string> headings(cells.begin(), cells.end());
      const auto source = find_heading(cells, kSourceHeadings);
      const auto target = find_heading(cells, kTargetHeadings);
      if (source && target) return {separator, row_end.number(), headings, false, *source, *target};
      if (const auto pair =
              in_table ? find_paired_headings(row_end, separator, headings) : std::nullopt) {
        return {separator, row_end.number(), headings, false, *pair, *pair + 1, true};
      }
      if (heads_numbers(lines, separator)) return {separator, row_end.number(), headings, true};
    }
    // Only titles may stand above the header.
    if (in_table || !next_row(lines)) break;
  }
  return {first_separator};
}

}  // namespace nfold::coloring
