#include "strings/formats/lines.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "base/tables/records.hpp"
#include "base/text/text.hpp"

namespace nfold::strings {
namespace {

bool is_heading(std::string_view cell) {
  constexpr std::string_view kWords[] = {"sequence", "sequences", "seq", "string", "strings"};
  return std::any_of(std::begin(kWords), std::end(kWords), [cell](std::string_view word) {
    return base::equals_ignoring_case(cell, word);
  });
}

// The filled cells of a line that is one word, or a row of a spreadsheet.
std::vector<std::string> cells_of(std::string_view line) {
  for (const char delimiter : {'\t', ';', ',', '"'}) {
    if (line.find(delimiter) == line.npos) continue;
    base::Records records(line, {.delimiter = delimiter == '"' ? ',' : delimiter});
    records.next();
    std::vector<std::string> cells(records.cells().begin(), records.cells().end());
    std::erase(cells, "");
    return cells;
  }
  return {std::string(line)};
}

// Which cell holds the letters. Two cells need a heading, or a name and then something longer: a
// row of 0,1 is no named string.
std::size_t find_letters(const std::vector<std::string>& cells, const base::Lines& lines) {
  const auto heading = std::find_if(cells.begin(), cells.end(), is_heading);
  if (cells.size() <= 2 && heading != cells.end()) return heading - cells.begin();
  if (cells.size() == 1) return 0;
  if (cells.size() == 2 && cells[0].size() < cells[1].size()) return 1;
  throw lines.unexpected(lines.line(),
                         "one string a line, or two columns under a heading such as name,sequence");
}

}  // namespace

void read_lines(const base::Input& input, Alignment& alignment, const Warn& /*warn*/) {
  const std::size_t before = alignment.size();
  std::size_t width = 0;
  std::size_t column = 0;
  for (base::Lines lines(input); lines.next_filled();) {
    const std::string_view line = lines.line();
    if (line.starts_with("# ") || (width == 0 && line.starts_with("sep="))) continue;
    std::vector<std::string> cells = cells_of(line);
    if (cells.empty()) continue;
    if (width == 0) {
      width = cells.size();
      column = find_letters(cells, lines);
      if (is_heading(cells[column])) continue;
    }
    if (cells.size() != width) {
      throw lines.unexpected(line, width == 1 ? "one string" : "a name and a string");
    }
    Sequence sequence{width == 1 ? "" : std::move(cells[1 - column]), {}};
    append_letters(sequence.letters, cells[column], input, line);
    // The first word could be a name, so dropping the blanks would be a guess.
    if (sequence.letters.size() != cells[column].size()) {
      throw lines.unexpected(
          line, "one string a line without blanks, or an alignment format such as FASTA");
    }
    add_sequence(alignment, std::move(sequence), input, lines.number());
  }
  if (alignment.size() == before) throw input.empty_error("one string a line");
}

}  // namespace nfold::strings
