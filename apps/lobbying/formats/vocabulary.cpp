#include "lobbying/formats/vocabulary.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "base/tables/records.hpp"
#include "base/text/case_fold.hpp"
#include "base/text/text.hpp"
#include "lobbying/numbers.hpp"

namespace nfold::lobbying {
namespace {

// One spelling for each number: 1 for 1.0, +1 and 1E+00, and .5 for 0.5.
std::string_view plain_spelling(std::string_view word) {
  if (word.empty() || word[0] > '9') return word;
  if (word.size() > 1 && word[0] == '+' && base::is_digit(word[1])) word.remove_prefix(1);
  if (base::is_digit(word[0]) && (word.ends_with("e+00") || word.ends_with("E+00")))
    word.remove_suffix(4);
  word = without_zero_fraction(word);
  if (word.size() > 2 && word.starts_with("0.")) word.remove_prefix(1);
  return word;
}

std::size_t initial_of(std::string_view word) {
  return word.empty() ? 0 : static_cast<unsigned char>(base::to_lower(word[0]));
}

struct WordList {
  std::string_view option;
  Vote vote;
  std::string_view usual;
  std::vector<std::string> words;
};

std::string describe(const std::vector<WordList>& lists) {
  constexpr std::size_t kMostShown = 3;
  std::vector<std::string> parts;
  for (const WordList& list : lists) {
    std::vector<std::string> shown;
    for (const std::string& word : list.words) {
      if (shown.size() < kMostShown)
        shown.push_back(word.empty() ? "empty" : base::printable(word));
    }
    if (list.words.size() > kMostShown) shown.emplace_back("...");
    if (shown.empty()) continue;
    parts.push_back(fmt::format("{} ({})", list.option.substr(2), fmt::join(shown, ", ")));
  }
  return fmt::format("one of {}; --yes, --no, --abstain and --ineligible set these words",
                     fmt::join(parts, ", "));
}

}  // namespace

Vocabulary::Vocabulary(const UsualWords& usual, const ReadOptions& options) {
  std::vector<WordList> lists{
      {"--yes", Vote::yes, usual.yes, base::split_lists(options.yes)},
      {"--no", Vote::no, usual.no, base::split_lists(options.no)},
      {"--abstain", Vote::abstain, usual.abstain, base::split_lists(options.abstain)},
      {"--ineligible", Vote::ineligible, usual.ineligible, base::split_lists(options.ineligible)}};
  for (const WordList& list : lists) {
    for (const std::string& word : list.words) {
      for (const WordList& other : lists) {
        if (&other == &list || find(word) != other.vote) continue;
        throw nfold::InputError(fmt::format("{} and {} both list {}; a cell has one meaning",
                                            other.option, list.option, base::quote(word)));
      }
      add(word, list.vote);
    }
  }
  for (WordList& list : lists) {
    if (!list.words.empty() || list.usual.empty()) continue;
    for (const std::string_view word : base::split(list.usual, ',')) {
      if (find(word)) continue;
      add(word, list.vote);
      list.words.emplace_back(word);
    }
  }
  expectation_ = describe(lists);
}

void Vocabulary::add(std::string_view word, Vote vote) {
  word = plain_spelling(word);
  const std::string folded = base::fold_case(word);
  by_initial_[initial_of(folded)].push_back({folded, vote});
  has_wide_words_ |= !base::is_ascii(word);
  if (word.size() != 1) return;
  letters_[static_cast<unsigned char>(base::to_lower(word[0]))] = vote;
  letters_[static_cast<unsigned char>(base::to_upper(word[0]))] = vote;
}

std::optional<Vote> Vocabulary::find_word(std::string_view cell) const {
  if (has_wide_words_ && !base::is_ascii(cell)) return find_folded(base::fold_case(cell));
  return find_folded(plain_spelling(cell));
}

std::optional<Vote> Vocabulary::find_folded(std::string_view cell) const {
  const auto same = [](char typed, char known) { return base::to_lower(typed) == known; };
  for (const Entry& entry : by_initial_[initial_of(cell)]) {
    if (std::equal(cell.begin(), cell.end(), entry.word.begin(), entry.word.end(), same)) {
      return entry.vote;
    }
  }
  return std::nullopt;
}

}  // namespace nfold::lobbying
