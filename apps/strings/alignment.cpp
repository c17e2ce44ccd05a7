#include "strings/alignment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "base/core/limit_check.hpp"

namespace nfold::strings {

void normalize(std::string& letters, const StateSets& sets) {
  if (sets.empty()) {
    for (char& c : letters) c = normal_form(c);
    return;
  }
  std::array<bool, 256> is_sign{};
  for (const auto& set : sets) is_sign[static_cast<unsigned char>(set.first)] = true;
  for (char& c : letters) c = is_sign[static_cast<unsigned char>(c)] ? c : normal_form(c);
}

char sign_of_set(std::string letters, StateSets& sets) {
  std::ranges::sort(letters);
  letters.erase(std::unique(letters.begin(), letters.end()), letters.end());
  if (letters.size() == 1) return letters[0];
  for (const auto& [sign, members] : sets) {
    if (members == letters) return sign;
  }
  for (char sign = 'z'; sign > 0; sign = sign == 'a' ? ' ' - 1 : static_cast<char>(sign - 1)) {
    if (sets.try_emplace(sign, letters).second) return sign;
  }
  throw InputError(
      fmt::format("too large: the sequences hold more than {} different state sets", sets.size()));
}

std::string letters_of(const Alignment& alignment, const Limits& limits) {
  base::LimitCheck check(limits);
  std::array<bool, 256> occurs{};
  for (const Sequence& sequence : alignment.sequences) {
    check.pass(sequence.letters.size());
    for (const char letter : sequence.letters) occurs[static_cast<unsigned char>(letter)] = true;
  }
  std::string letters;
  for (std::size_t letter = 0; letter < occurs.size(); ++letter) {
    if (occurs[letter]) letters += static_cast<char>(letter);
  }
  return letters;
}

bool is_protein(std::string_view letters) {
  return letters.find_first_of("EFIJLOPQZ") != std::string_view::npos;
}

std::string unknowns_among(std::string_view letters) {
  std::string found;
  for (const char letter : std::string_view(is_protein(letters) ? "X?" : "NX?")) {
    if (holds(letters, letter)) found += letter;
  }
  return found;
}

}  // namespace nfold::strings
