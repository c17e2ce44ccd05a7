#include "strings/problem.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <utility>

#include "base/core/limit_check.hpp"
#include "base/text/text.hpp"
#include "strings/nucleotides.hpp"

namespace nfold::strings {
namespace {

std::string checked(std::string letters, std::string_view what) {
  if (!std::ranges::all_of(letters, is_letter)) {
    throw InputError(fmt::format("{} is {}; expected letters", what, base::quote(letters)));
  }
  normalize(letters);
  return letters;
}

Lettering normalized(Lettering lettering, const Alignment& alignment) {
  lettering.alphabet = checked(lettering.alphabet, "--alphabet");
  lettering.wildcards = checked(lettering.wildcards + alignment.wildcards, "--wildcard");
  if (lettering.free_ends) lettering.wildcards += kFreeEnd;
  if (lettering.max_degeneracy) lettering.iupac = true;
  if (!lettering.table) return lettering;
  for (const auto& [pair, distance] : std::exchange(lettering.table->entries, {})) {
    const std::string key = checked({pair.first, pair.second}, "a pair of the distance table");
    if (distance < 0 || distance > kLargestDistance) {
      throw InputError(fmt::format("the distance of {} is {}; expected 0 to {}", base::quote(key),
                                   distance, kLargestDistance));
    }
    lettering.table->entries[{key[0], key[1]}] = distance;
  }
  return lettering;
}

StateSets normalized(StateSets sets) {
  for (auto& [sign, members] : sets) {
    members = checked(members, "a state set");
    if (static_cast<signed char>(sign) <= 0 || sign == kFreeEnd || members.empty()) {
      throw InputError("a state set needs an ASCII sign, and one or more letters");
    }
  }
  return sets;
}

void free_the_ends(std::string& letters) {
  for (auto at = letters.begin(); at != letters.end() && *at == kGap; ++at) *at = kFreeEnd;
  for (auto at = letters.rbegin(); at != letters.rend() && *at == kGap; ++at) *at = kFreeEnd;
}

}  // namespace

// Input in normal form, as `read` gives it, is copied only if an option changes it.
template <class Change>
void Problem::change_sequences(const Limits& limits, Change change) {
  base::LimitCheck check(limits);
  Alignment result{.sequences =
                       changed_ ? std::move(changed_->sequences) : std::vector<Sequence>()};
  for (std::size_t h = 0; h < given_.size(); ++h) {
    if (!changed_) result.sequences.push_back(given_.sequences[h]);
    check.pass(result.sequences[h].letters.size());
    change(result.sequences[h].letters);
  }
  changed_ = std::move(result);
  letters_ = letters_of(*changed_, limits);
}

Problem::Problem(const Alignment& given, const Question& asked, const Limits& limits)
    : given_(given), question_(asked) {
  check_options(asked);
  check_against(asked, given);
  question_.lettering = normalized(asked.lettering, given);
  StateSets sets = normalized(given.state_sets);
  check_letters(limits);
  if (asked.lettering.free_ends && holds(letters_, kGap)) change_sequences(limits, free_the_ends);
  if (asked.task == Task::substring && holds(letters_, kGap)) {
    change_sequences(limits, [](std::string& letters) { std::erase(letters, kGap); });
    dropped_gaps_ = true;
    check_against(asked, alignment());
  }
  if (asked.both_strands) add_reverse_strands(sets, limits);
  metric_.emplace(question_.lettering, letters_, sets);
  if (asked.min_coverage) find_covered_windows(limits);
}

void Problem::check_letters(const Limits& limits) {
  letters_ = letters_of(given_, limits);
  for (const char letter : letters_) {
    if (is_letter(letter) || given_.state_sets.contains(letter)) continue;
    const auto culprit = std::ranges::find_if(given_.sequences, [&](const Sequence& sequence) {
      return holds(sequence.letters, letter);
    });
    throw InputError(
        fmt::format("{} holds {}; expected letters, digits or signs such as - and ?, in ASCII",
                    base::quote(culprit->name), base::quote({&letter, 1})));
  }
  std::string normal = letters_;
  normalize(normal, given_.state_sets);
  if (normal == letters_) return;
  change_sequences(limits, [&](std::string& letters) { normalize(letters, given_.state_sets); });
}

void Problem::add_reverse_strands(StateSets& sets, const Limits& limits) {
  const bool is_rna = holds(letters_, 'U') && !holds(letters_, 'T');
  const auto complement = [&](char letter) {
    if (holds(question_.lettering.wildcards, letter)) return letter;
    if (const auto opposite = complement_of(letter, is_rna)) return *opposite;
    throw InputError(
        fmt::format("the sequences hold '{}'; expected nucleotides for --both-strands", letter));
  };
  std::array<char, kLetterRange> opposite{};
  for (const char letter : std::string(letters_)) {
    std::string members = sets.contains(letter) ? sets[letter] : std::string(1, letter);
    std::ranges::transform(members, members.begin(), complement);
    opposite[letter] = sign_of_set(members, sets);
    if (!holds(letters_, opposite[letter])) letters_ += opposite[letter];
  }
  base::LimitCheck check(limits);
  for (const Sequence& sequence : alignment().sequences) {
    check.pass(sequence.letters.size());
    reversed_.emplace_back(sequence.letters.rbegin(), sequence.letters.rend());
    for (char& letter : reversed_.back()) letter = opposite[letter];
  }
}

void Problem::find_covered_windows(const Limits& limits) {
  std::array<std::uint32_t, kLetterRange> is_real{};
  for (const char letter : letters_)
    is_real[letter] = letter != kGap && !metric().is_unknown(letter);
  base::LimitCheck check(limits);
  std::vector<std::uint32_t> real(alignment().length());
  for (const Sequence& sequence : alignment().sequences) {
    check.pass(real.size());
    for (std::size_t j = 0; j < real.size(); ++j) real[j] += is_real[sequence.letters[j]];
  }
  const Fraction share = *question_.min_coverage;
  const __int128 wanted = static_cast<__int128>(share.numerator) * alignment().size();
  covered_.resize(real.size());
  for (std::size_t j = real.size(), run = 0; j-- > 0;) {
    run = static_cast<__int128>(real[j]) * share.denominator >= wanted ? run + 1 : 0;
    covered_[j] = run >= length();
  }
}

bool Problem::admits_window(std::size_t position) const {
  if (question_.task == Task::substring) return position == 0;
  const Range range = question_.range.value_or(Range{0, alignment().length() - 1});
  return range.first <= position && position <= range.last + 1 - length() &&
         (covered_.empty() || covered_[position]);
}

std::string_view Problem::facing(const Solution& solution, std::size_t sequence) const {
  const Site site = solution.sites.empty() ? Site{solution.position} : solution.sites[sequence];
  const std::string_view letters = strand(sequence, site.reverse);
  return letters.substr(site.reverse ? letters.size() - length() - site.position : site.position,
                        length());
}

}  // namespace nfold::strings
