#include "strings/formats/draft.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"
#include "strings/formats/annotations.hpp"
#include "strings/formats/dots.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {
namespace {

InputError no_letter(const base::Input& input, std::size_t line, std::string_view text,
                     std::size_t at) {
  return error_at(
      input, line,
      fmt::format("found {} in {}; expected letters, digits or signs such as - and ?, in ASCII",
                  base::quote(text.substr(at, base::utf8_length(text.substr(at)))),
                  base::quote(text)));
}

void refuse_stray_marks(const Draft& draft) {
  for (const Record& record : draft.records) {
    const std::size_t at = record.letters.find_first_of(">,");
    if (at != std::string::npos) throw no_letter(draft.input, record.line, record.letters, at);
  }
}

// Oligos are listed as 5'-ACGT-3'.
void strip_strand_ends(Draft& draft) {
  const auto has_ends = [](const Record& record) {
    return record.letters.size() > 6 && record.letters.starts_with("5'") &&
           record.letters.ends_with("3'");
  };
  if (!std::ranges::all_of(draft.records, has_ends)) return;
  for (Record& record : draft.records) {
    std::string& letters = record.letters;
    const std::size_t end = letters.starts_with("5'-") && letters.ends_with("-3'") ? 3 : 2;
    letters = letters.substr(end, letters.size() - 2 * end);
  }
  draft.note(0, "5' and 3' mark the ends, and are no letters");
}

std::string spell_out(const Sequence& sequence, const StateSets& sets) {
  constexpr std::size_t kMostShown = 100;
  std::string text = sequence.name + ": ";
  for (const char letter : sequence.letters.substr(0, kMostShown)) {
    text += sets.contains(letter) ? "{" + sets.at(letter) + "}" : std::string(1, letter);
  }
  return sequence.letters.size() > kMostShown ? text + "..." : text;
}

}  // namespace

Record& Draft::add(std::string_view name, std::size_t line) {
  return records.emplace_back(Record{std::string(name), {}, line});
}

void Draft::append(Record& record, std::string_view text, std::size_t line) {
  std::string& letters = record.letters;
  const std::size_t start = letters.size();
  letters += text;
  unsigned char others = 0;
  for (const char c : text) others |= objections_to(c);
  if (others == 0) return;

  const bool is_marks = text.find_first_of(">,") != text.npos && is_mostly_marks(text);
  has_stray_marks = has_stray_marks || is_marks;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_letter(text[i]) || base::is_blank(text[i]) || (is_marks && holds(">,", text[i])))
      continue;
    throw no_letter(input, line > 0 || record.line == 0 ? line : input.line_of(text), text, i);
  }
  letters.erase(std::remove_if(letters.begin() + start, letters.end(), base::is_blank),
                letters.end());
}

void Draft::tell(std::size_t line, std::string_view message, bool is_note) {
  Warning warning;
  warning.text = line == 0 ? fmt::format("{}: {}", input.name(), message)
                           : fmt::format("{}:{}: {}", input.name(), line, message);
  warning.is_note = is_note;
  context.tell(warning);
  inspection.notes.push_back(line == 0 ? fmt::format("Note: {}.", message)
                                       : fmt::format("Line {}: {}.", line, message));
}

void Draft::declare_signs(char gap, char missing) {
  gap = base::to_upper(gap);
  missing = base::to_upper(missing);
  if (gap == '.' || missing == '.') dots = Dots::gap;
  const char wildcard = missing == '.' || missing == kGap ? '?' : missing;
  const bool changes = gap != kGap || wildcard != missing || base::is_alphabetic(missing);
  for (Record& record : records) {
    base::heed_reading_limits();
    for (std::size_t j = 0; changes && j < record.letters.size(); ++j) {
      char& letter = record.letters[j];
      const char folded = sets.contains(letter) ? letter : base::to_upper(letter);
      letter = folded == missing ? wildcard : folded == gap ? kGap : letter;
    }
    if (wildcards.empty() && holds(record.letters, wildcard)) wildcards = std::string(1, wildcard);
  }
  if (wildcards.empty()) return;
  inspection.notes.push_back(
      fmt::format("Its sign {} for a missing letter is a wildcard.", missing));
}

void Draft::copy_matches(char mark) {
  for (std::size_t r = 1; r < records.size(); ++r) {
    const std::string& first = records[0].letters;
    std::string& letters = records[r].letters;
    for (std::size_t j = 0; j < std::min(letters.size(), first.size()); ++j) {
      letters[j] = letters[j] == mark ? first[j] : letters[j];
    }
  }
}

void Draft::drop(const std::function<bool(const Record&)>& test, std::string_view what) {
  for (const Record& record : records) {
    if (!test(record)) continue;
    note(record.line,
         fmt::format("{} is skipped as {}",
                     base::quote(record.name.empty() ? record.letters : record.name), what));
  }
  std::erase_if(records, test);
}

Record& Blocks::record(std::string_view name, std::size_t line, std::size_t copy) {
  std::vector<std::size_t>& numbers = numbers_[std::string(name)];
  if (copy < numbers.size()) return draft_.records[numbers[copy]];
  numbers.push_back(draft_.records.size());
  return draft_.add(name, line);
}

std::size_t Blocks::copies_of(std::string_view name) const {
  const auto found = numbers_.find(std::string(name));
  return found == numbers_.end() ? 0 : found->second.size();
}

void finish(Draft& draft, Alignment& alignment) {
  if (!draft.has_only_sequences) drop_annotations(draft);
  if (draft.has_stray_marks) refuse_stray_marks(draft);
  if (draft.records.empty()) throw draft.input.empty_error("sequences");
  strip_strand_ends(draft);
  settle_dots(draft);

  const std::size_t before = alignment.size();
  if (before == 0) alignment.sequences.reserve(draft.records.size());
  const SignChange change(draft.sets, alignment.state_sets);
  std::size_t longest = 0;
  for (Record& record : draft.records) {
    if (record.letters.size() > base::kLongLine) base::heed_reading_limits();
    longest = std::max(longest, record.letters.size());
    change.apply(record.letters);
    add_sequence(alignment, {std::move(record.name), std::move(record.letters)}, draft.input,
                 record.line, draft.context.options.aligned);
  }
  alignment.wildcards += draft.wildcards;

  base::Inspection& inspection = draft.inspection;
  inspection.file = draft.input.name();
  inspection.sheet = draft.input.sheet();
  inspection.sizes = {{"strings", std::ssize(draft.records)},
                      {"length", static_cast<std::int64_t>(longest)}};
  for (std::size_t h = before; h < std::min(alignment.size(), before + inspection.kRowsShown);
       ++h) {
    inspection.first_rows.push_back(spell_out(alignment.sequences[h], alignment.state_sets));
  }
}

}  // namespace nfold::strings
