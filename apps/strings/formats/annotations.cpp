#include "strings/formats/annotations.hpp"

#include <algorithm>

#include "base/text/text.hpp"

namespace nfold::strings {
namespace {

constexpr std::string_view kBrackets = "()<>[]{}";

std::ptrdiff_t count_of(std::string_view text, std::string_view signs) {
  return std::ranges::count_if(text, [&](char c) { return holds(signs, c); });
}

// It decides at the first letter, so that long sequences cost nothing.
bool starts_with_letter(const Record& record) {
  const auto first =
      std::ranges::find_if(record.letters, [](char c) { return !holds("-.?~_", c); });
  return first != record.letters.end() && base::is_alphabetic(*first);
}

bool is_annotation(const Record& record) {
  // Fewer digits could be a string of their own, among others of letters.
  constexpr std::ptrdiff_t kShortestRuler = 8;
  if (starts_with_letter(record)) return false;
  const std::string_view text = record.letters;
  const std::ptrdiff_t letters = std::ranges::count_if(text, base::is_alphabetic);
  // A structure marks its pseudoknots with letters.
  if (const auto brackets = count_of(text, kBrackets); brackets >= 2) return brackets >= letters;
  if (letters > 0) return false;
  // One star among dots may be a stop codon.
  const bool says_so = base::to_lower(record.name).find("cons") != std::string::npos;
  return count_of(text, "*:+|^=#") >= (says_so ? 1 : 2) || (says_so && text.empty()) ||
         std::ranges::count_if(text, base::is_digit) >= kShortestRuler;
}

}  // namespace

bool is_mostly_marks(std::string_view text) {
  return 2 * count_of(text, "()<>[]{}.,:_-~") > std::ssize(text);
}

void drop_annotations(Draft& draft) {
  const std::vector<Record>& records = draft.records;
  const auto lettered = std::ranges::find_if(records, starts_with_letter);
  if (lettered == records.end()) return;
  const auto count = std::ranges::count_if(records, is_annotation);
  if (count == 0 || 2 * count > std::ssize(records) + 1) return;
  const auto is_molecule = [](const Record& record) {
    return is_annotation(record) || std::ranges::all_of(record.letters, [](char c) {
             return base::is_alphabetic(c) || holds("-.?~_*", c);
           });
  };
  if (std::ranges::all_of(records, is_molecule)) draft.drop(is_annotation, "marks, not a sequence");
}

}  // namespace nfold::strings
