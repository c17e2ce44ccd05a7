// Clustal, as Clustal, MUSCLE, MAFFT, T-Coffee and Kalign write it: a title, then blocks of lines
// that hold a name, letters and perhaps a count. An indented line below a block marks conservation,
// and a row named !SS_ or !GM_ is a mask.

#include <algorithm>
#include <unordered_map>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

constexpr std::string_view kBlanks = " \t";

bool is_title(std::string_view line) {
  // Enough for any title; a line of letters may be megabytes long.
  const std::string start = base::to_lower(line.substr(0, 200));
  if (start.find_first_of(kBlanks) == std::string::npos) {
    return start == "clustal" || start == "clustalw";
  }
  if (start[0] == '>' || start[0] == '#' || start[0] == ';') return false;
  // "name,alignment" heads a table.
  return start.starts_with("clustal") ||
         (start.find("alignment") != std::string::npos && start.find('\t') == std::string::npos &&
          start.find(",alignment") == std::string::npos);
}

// An indented line of a name and letters is kept: skipping it would lose a sequence in silence.
bool ends_block(std::string_view line) {
  if (line.find_first_not_of(" \t*:.") == std::string_view::npos) return true;
  return base::is_blank(line[0]) &&
         (std::none_of(line.begin(), line.end(), base::is_alphabetic) ||
          base::trim(line).find_first_of(kBlanks) == std::string_view::npos);
}

std::string_view without_count(std::string_view line) {
  const std::size_t last = line.find_last_of(kBlanks);
  if (last == std::string_view::npos || !is_number(line.substr(last + 1))) return line;
  const std::string_view rest = base::trim(line.substr(0, last));
  return rest.find_first_of(kBlanks) == std::string_view::npos ? line : rest;
}

// A name may hold single spaces, and so may letters in groups. Between the two the gap is wider, or
// else the letters are the last word.
std::size_t end_of_name(std::string_view line) {
  const std::size_t wide = std::min(line.find("  "), line.find('\t'));
  return wide != std::string_view::npos ? wide : line.rfind(' ');
}

}  // namespace

bool is_clustal(const base::Input& input) {
  base::Lines lines(input);
  return input.sheet().empty() && lines.next_filled() && is_title(lines.line());
}

void read_clustal(Draft& draft) {
  const base::Input& input = draft.input;
  base::Lines lines(input);
  if (is_clustal(input)) lines.next_filled();
  Blocks blocks(draft);
  // Names are cut to a fixed width, so two sequences may share one.
  std::unordered_map<std::string_view, std::size_t> copies;
  bool warned = false;
  while (lines.next()) {
    if (ends_block(lines.line())) {
      if (!copies.empty()) copies = decltype(copies)();
      continue;
    }
    const std::string_view line = without_count(base::trim(lines.line()));
    const std::size_t end = end_of_name(line);
    if (line.starts_with("!SS_") || line.starts_with("!GM_")) continue;
    // A named row of conservation marks may be all blanks in one block.
    if (end == std::string_view::npos && base::to_lower(line).find("cons") != std::string::npos)
      continue;
    if (base::equals_ignoring_case(line, "Clustal Consensus")) continue;
    if (end == std::string_view::npos) throw lines.unexpected(line, "a name and then letters");
    const std::string_view name = base::trim(line.substr(0, end));
    const std::size_t copy = copies[name]++;
    if (copy > 0 && !warned) {
      warned = true;
      draft.warn(lines.number(),
                 base::quote(name) + " stands twice in one block; it is read as two sequences");
    }
    draft.append(blocks.record(name, lines.number(), copy), base::trim(line.substr(end)));
  }
}

}  // namespace nfold::strings
