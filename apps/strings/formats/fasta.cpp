#include "strings/formats/fasta.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>
#include <utility>
#include <vector>

#include "base/text/text.hpp"

namespace nfold::strings {
namespace {

struct Record {
  Sequence sequence;
  std::size_t line = 0;
};

bool next_line(base::Lines& lines) {
  while (lines.next_filled()) {
    if (lines.line()[0] != ';' && lines.line()[0] != '#') return true;
  }
  return false;
}

bool is_pir_header(std::string_view header) {
  constexpr std::string_view kTypes[] = {">P1;", ">F1;", ">DL;", ">DC;", ">RL;", ">RC;", ">XX;"};
  return std::find(std::begin(kTypes), std::end(kTypes), header.substr(0, 4)) != std::end(kTypes);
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

std::vector<Record> read_records(const base::Input& input) {
  std::vector<Record> records;
  for (base::Lines lines(input); next_line(lines);) {
    const std::string_view line = lines.line();
    if (line[0] == '>') {
      if (is_pir_header(line)) throw lines.unexpected(line, "FASTA; convert this PIR file first");
      std::string_view title = line.substr(1);
      Record record{{std::string(base::take_word(title)), {}}, lines.number()};
      if (!records.empty()) record.sequence.letters.reserve(records.back().sequence.letters.size());
      records.push_back(std::move(record));
    } else if (records.empty()) {
      throw lines.unexpected(line, "a FASTA header, as in '>name'");
    } else if (base::Lines after = lines;
               line[0] == '(' && line.find_first_of(",;") != line.npos && !next_line(after)) {
      break;  // Some phylogeny programs end the file with a tree.
    } else {
      Record& record = records.back();
      const std::size_t before = record.sequence.letters.size();
      append_letters(record.sequence.letters, line, input);
      if (record.sequence.letters.size() - before < line.size()) refuse_position_counts(lines);
    }
  }
  return records;
}

constexpr bool is_insertion(char c) {
  return c == '.' || (c >= 'a' && c <= 'z');
}

// HH-suite keeps structure annotations in records of their own.
bool is_annotation(const Record& record) {
  constexpr std::string_view kNames[] = {"ss_pred", "ss_conf", "ss_dssp", "sa_dssp"};
  return std::find(std::begin(kNames), std::end(kNames), record.sequence.name) != std::end(kNames);
}

// A3M leaves insertions, in lower case, unpadded: only the capitals and '-' line up. Lower case
// alone proves nothing, so rows of equal length are taken for A3M only by the file's name.
bool is_a3m(const std::vector<Record>& records, const base::Input& input) {
  const std::string& first = records.front().sequence.letters;
  const auto same_length = [&](const Record& record) {
    return record.sequence.letters.size() == first.size();
  };
  if (base::extension_of(input.name()) != ".a3m" &&
      std::all_of(records.begin(), records.end(), same_length)) {
    return false;
  }
  const auto columns = [](const std::string& letters) {
    return std::ssize(letters) - std::count_if(letters.begin(), letters.end(), is_insertion);
  };
  const auto wanted = columns(first);
  return wanted > std::count(first.begin(), first.end(), '-') &&
         std::all_of(records.begin(), records.end(), [&](const Record& record) {
           return columns(record.sequence.letters) == wanted;
         });
}

void drop_insertions(std::vector<Record>& records, const base::Input& input, const Warn& warn) {
  std::erase_if(records, is_annotation);
  std::size_t dropped = 0;
  for (Record& record : records) dropped += std::erase_if(record.sequence.letters, is_insertion);
  if (dropped == 0) return;
  warn(fmt::format("{}: read as A3M; dropped {} in lower case", input.name(),
                   base::counted(dropped, "inserted letter")));
}

void add_records(std::vector<Record> records, const base::Input& input, Alignment& alignment) {
  if (records.empty()) throw input.empty_error("FASTA sequences");
  for (Record& record : records) {
    add_sequence(alignment, std::move(record.sequence), input, record.line);
  }
}

}  // namespace

bool is_fasta(const base::Input& input) {
  base::Lines lines(input);
  return next_line(lines) && lines.line()[0] == '>';
}

void read_fasta(const base::Input& input, Alignment& alignment, const Warn& warn) {
  std::vector<Record> records = read_records(input);
  if (!records.empty() && is_a3m(records, input)) drop_insertions(records, input, warn);
  add_records(std::move(records), input, alignment);
}

void read_a2m(const base::Input& input, Alignment& alignment, const Warn& /*warn*/) {
  add_records(read_records(input), input, alignment);
}

void read_a3m(const base::Input& input, Alignment& alignment, const Warn& warn) {
  std::vector<Record> records = read_records(input);
  drop_insertions(records, input, warn);
  add_records(std::move(records), input, alignment);
}

}  // namespace nfold::strings
