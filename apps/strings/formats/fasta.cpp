// FASTA and its two kin, which write insertions in lower case. A2M may pad them with '.', and then
// keeps all its columns. A3M, and A2M without its dots, do not, so their insertions are dropped.

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

bool next_line(base::Lines& lines) {
  while (lines.next_filled()) {
    if (lines.line()[0] != ';' && lines.line()[0] != '#') return true;
  }
  return false;
}

// Digits are letters, so a position count beside the letters would pass for some.
void refuse_position_counts(const base::Lines& lines) {
  const std::vector<std::string_view> words = base::split_words(lines.line());
  const auto number = std::find_if(words.begin(), words.end(), is_number);
  if (number != words.end() &&
      std::any_of(lines.line().begin(), lines.line().end(), base::is_alphabetic)) {
    throw lines.unexpected(*number, "letters without position numbers");
  }
}

// ViennaRNA writes a structure below the letters, perhaps with its energy.
bool is_structure_of(const Record& record, std::string_view line) {
  if (line[0] != '(' && line[0] != '.') return false;
  const std::string_view marks = base::take_word(line);
  return marks.size() == record.letters.size() && marks.find_first_not_of("().[]") == marks.npos &&
         (holds(marks, '(') || !line.empty()) && base::is_alphabetic(record.letters[0]);
}

void read_records(Draft& draft) {
  std::vector<Record>& records = draft.records;
  bool has_structures = false;
  for (base::Lines lines(draft.input); next_line(lines);) {
    const std::string_view line = lines.line();
    if (line[0] == '>') {
      std::string_view title = line.substr(1);
      const std::size_t expected = records.empty() ? 0 : records.back().letters.size();
      draft.add(base::take_word(title), lines.number()).letters.reserve(expected);
    } else if (records.empty()) {
      throw lines.unexpected(line, "a FASTA header, as in '>name'");
    } else if (base::Lines after = lines; line[0] == '(' && line.find_first_of(",;") != line.npos &&
                                          !next_line(after) && !records.back().letters.empty()) {
      break;  // Some phylogeny programs end the file with a tree.
    } else if (is_structure_of(records.back(), line) ||
               (has_structures && line.size() == records.back().letters.size() &&
                line.find_first_not_of('.') == line.npos)) {
      if (!has_structures) draft.note(lines.number(), "structures in brackets are skipped");
      has_structures = true;
    } else {
      const std::size_t before = records.back().letters.size();
      draft.append(records.back(), line);
      if (records.back().letters.size() - before < line.size()) refuse_position_counts(lines);
    }
  }
  if (records.empty()) throw draft.input.empty_error("FASTA sequences");
}

constexpr bool is_insertion(char c) {
  return c == '.' || (c >= 'a' && c <= 'z');
}

// HH-suite keeps annotations in records of their own. In plain FASTA only its own names count, and
// sequences that are all named so are none.
void drop_hhsuite_records(Draft& draft, bool by_prefix) {
  const auto is_annotation = [by_prefix](const Record& record) {
    const std::string_view name = record.name;
    if (!name.starts_with("ss_") && !name.starts_with("sa_") && !name.starts_with("aa_"))
      return false;
    return by_prefix || name.substr(3) == "pred" || name.substr(3) == "conf" ||
           name.substr(3) == "dssp";
  };
  if (!std::ranges::all_of(draft.records, is_annotation))
    draft.drop(is_annotation, "an annotation");
}

// Whether the rows agree in their capitals and '-', and yet do not line up as they stand.
bool has_unpadded_insertions(const std::vector<Record>& records) {
  const std::string& first = records.front().letters;
  const auto columns = [](const std::string& letters) {
    return std::ssize(letters) - std::ranges::count_if(letters, is_insertion);
  };
  const auto wanted = columns(first);
  const auto lines_up = [&](const Record& record) {
    return std::ranges::equal(record.letters, first, {}, is_insertion, is_insertion);
  };
  return wanted > std::ranges::count(first, '-') &&
         std::ranges::all_of(
             records, [&](const Record& record) { return columns(record.letters) == wanted; }) &&
         !std::ranges::all_of(records, lines_up);
}

bool is_ragged(const std::vector<Record>& records) {
  return std::ranges::any_of(records, [&](const Record& record) {
    return record.letters.size() != records[0].letters.size();
  });
}

// Unaligned, an inserted letter is a letter like any other.
void drop_insertions(Draft& draft, std::string_view title) {
  draft.inspection.format = base::to_lower(title);
  draft.inspection.title = title;
  draft.dots = Dots::gap;
  drop_hhsuite_records(draft, true);
  if (!draft.context.options.aligned) return;
  std::size_t dropped = 0;
  for (Record& record : draft.records) dropped += std::erase_if(record.letters, is_insertion);
  if (dropped == 0) return;
  draft.warn(0, fmt::format("read as {}; dropped {} in lower case", title,
                            base::counted(dropped, "inserted letter")));
}

}  // namespace

bool is_fasta(const base::Input& input) {
  base::Lines lines(input);
  return next_line(lines) && lines.line()[0] == '>';
}

void read_any_fasta(Draft& draft) {
  base::extension_of(draft.input.name()) == ".a2m" ? read_a2m(draft) : read_fasta(draft);
}

// Lower case alone proves nothing, so rows of equal length are taken for A3M only by the file's
// name.
void read_fasta(Draft& draft) {
  read_records(draft);
  const bool named_a3m = base::extension_of(draft.input.name()) == ".a3m";
  drop_hhsuite_records(draft, named_a3m);
  if (!draft.context.options.aligned) return;
  const std::vector<Record>& records = draft.records;
  if (named_a3m || is_ragged(records)) {
    const auto columns = [](const Record& record) {
      return std::ranges::count_if(record.letters, [](char c) { return !is_insertion(c); });
    };
    const auto wanted = columns(records[0]);
    if (wanted > std::ranges::count(records[0].letters, '-') &&
        std::ranges::all_of(records, [&](const Record& one) { return columns(one) == wanted; })) {
      drop_insertions(draft, "A3M");
    }
    return;
  }
  unsigned char lower_case = 0;
  for (const char c : records[0].letters) lower_case |= static_cast<unsigned char>(c >= 'a');
  if (lower_case != 0 && has_unpadded_insertions(records)) {
    draft.note(0, "lower case is read as letters; if it marks insertions, give --format a3m");
  }
}

void read_a2m(Draft& draft) {
  read_records(draft);
  draft.inspection = {.format = "a2m", .title = "A2M", .notes = draft.inspection.notes};
  drop_hhsuite_records(draft, true);
  draft.dots = Dots::gap;
  if (has_unpadded_insertions(draft.records)) drop_insertions(draft, "A2M");
}

void read_a3m(Draft& draft) {
  read_records(draft);
  drop_insertions(draft, "A3M");
}

}  // namespace nfold::strings
