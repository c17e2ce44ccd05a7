#include "strings/formats/letters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/text/text.hpp"

namespace nfold::strings {

std::optional<std::string> parse_letters(std::string_view text) {
  std::string letters(text);
  std::erase_if(letters, [](char c) { return c == ',' || base::is_blank(c); });
  if (letters.empty() || !std::all_of(letters.begin(), letters.end(), is_letter)) {
    return std::nullopt;
  }
  normalize(letters);
  return letters;
}

SignChange::SignChange(const StateSets& of_file, StateSets& of_alignment)
    : has_sets_(!of_file.empty()) {
  for (std::size_t c = 0; c < signs_.size(); ++c) signs_[c] = normal_form(static_cast<char>(c));
  for (const auto& [sign, members] : of_file) signs_[sign] = sign_of_set(members, of_alignment);
}

void SignChange::apply(std::string& letters) const {
  if (!has_sets_) return normalize(letters);
  for (char& letter : letters) letter = signs_[letter];
}

void add_sequence(Alignment& alignment, Sequence sequence, const base::Input& input,
                  std::size_t line, bool aligned) {
  if (sequence.name.empty()) sequence.name = fmt::format("string {}", alignment.size() + 1);
  if (sequence.letters.empty()) {
    throw error_at(
        input, line,
        fmt::format("{} is empty; expected letters after its name", base::quote(sequence.name)));
  }
  if (aligned && alignment.size() > 0 && sequence.letters.size() != alignment.length()) {
    throw error_at(
        input, line,
        fmt::format(
            "{} has {}, but {} has {}; expected equal lengths, so align the sequences first",
            base::quote(sequence.name), base::counted(sequence.letters.size(), "letter"),
            base::quote(alignment.sequences.front().name),
            base::counted(alignment.length(), "letter")));
  }
  alignment.sequences.push_back(std::move(sequence));
}

InputError error_at(const base::Input& input, std::size_t line, std::string_view message) {
  return line == 0 ? input.error(message) : input.error(line, message);
}

bool is_number(std::string_view word) {
  return !word.empty() && std::all_of(word.begin(), word.end(), base::is_digit);
}

}  // namespace nfold::strings
