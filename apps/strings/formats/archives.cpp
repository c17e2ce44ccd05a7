// The formats in which unaligned sequences come: GenBank and EMBL flat files, and FASTQ. Features
// and qualities are skipped.

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {

bool is_genbank(const base::Input& input) {
  base::Lines lines(input);
  return lines.next_filled() && lines.line().starts_with("LOCUS ") &&
         base::split_words(lines.line()).size() > 3;
}

// A table's heading may start with ID too.
bool is_embl(const base::Input& input) {
  base::Lines lines(input);
  return lines.next_filled() && lines.line().starts_with("ID   ") && holds(lines.line(), ';');
}

// An entry starts at LOCUS or ID, its numbered letters after ORIGIN or SQ, and it ends at '//'.
void read_flat_file(Draft& draft) {
  enum class Part { between, header, letters } part = Part::between;
  base::Lines lines(draft.input);
  while (lines.next()) {
    std::string_view rest = lines.line();
    const bool is_keyword = !rest.empty() && !base::is_blank(rest[0]);
    std::string_view word = base::take_word(rest);
    if (word == "//") {
      part = Part::between;
    } else if (part == Part::letters) {
      for (; !word.empty(); word = base::take_word(rest)) {
        if (!is_number(word)) draft.append(draft.records.back(), word);
      }
    } else if (part == Part::header) {
      if (is_keyword && (word == "ORIGIN" || word == "SQ")) part = Part::letters;
    } else if (word == "LOCUS" || word == "ID") {
      const std::string_view name = base::take_word(rest);
      draft.add(name.substr(0, name.find(';')), lines.number());
      part = Part::header;
    } else if (!word.empty()) {
      throw lines.unexpected(lines.line(), "LOCUS or ID, at the start of an entry");
    }
  }
  if (part != Part::between)
    throw lines.error("the closing // is missing, so the file is cut short");
}

bool is_fastq(const base::Input& input) {
  base::Lines lines(input);
  return lines.next_filled() && lines.line()[0] == '@' && lines.next() && lines.next() &&
         lines.line().starts_with('+');
}

// A quality may be '@' or '+', so only their number tells where the qualities end.
void read_fastq(Draft& draft) {
  for (base::Lines lines(draft.input); lines.next_filled();) {
    std::string_view title = lines.line().substr(1);
    if (lines.line()[0] != '@')
      throw lines.unexpected(lines.line(), "a FASTQ header, as in '@name'");
    Record& record = draft.add(base::take_word(title), lines.number());
    while (lines.next_filled() && lines.line()[0] != '+') draft.append(record, lines.line());
    std::size_t qualities = 0;
    while (qualities < record.letters.size() && lines.next_filled())
      qualities += lines.line().size();
    if (qualities == record.letters.size()) continue;
    throw lines.error(fmt::format("{} has {}, but {}", base::quote(record.name),
                                  base::counted(record.letters.size(), "letter"),
                                  base::counted(qualities, "quality", "qualities")));
  }
  draft.has_only_sequences = true;
}

}  // namespace nfold::strings
