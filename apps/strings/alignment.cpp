#include "strings/alignment.hpp"

#include <algorithm>
#include <array>
#include <iterator>
#include <string_view>

namespace nfold::strings {

std::string letters_of(const Alignment& alignment) {
  std::array<bool, kLetterRange> occurs{};
  for (const Sequence& sequence : alignment.sequences) {
    for (const char letter : sequence.letters) occurs[letter] = true;
  }
  std::string letters;
  for (std::size_t letter = 0; letter < kLetterRange; ++letter) {
    if (occurs[letter]) letters += static_cast<char>(letter);
  }
  return letters;
}

std::string unknowns_among(const std::string& letters) {
  // These stand for amino acids, and for no nucleotide or ambiguity code.
  const bool protein = letters.find_first_of("EFIJLOPQZ") != std::string::npos;
  const std::string_view unknown = protein ? "X?" : "NX?";
  std::string found;
  std::copy_if(unknown.begin(), unknown.end(), std::back_inserter(found),
               [&](char letter) { return letters.find(letter) != std::string::npos; });
  return found;
}

}  // namespace nfold::strings
