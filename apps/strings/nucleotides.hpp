// The IUPAC codes for nucleotides, and their complements.
#pragma once

#include <array>
#include <optional>
#include <string_view>

namespace nfold::strings {

struct AmbiguityCode {
  char code;
  std::string_view bases;
};

inline constexpr std::array<AmbiguityCode, 11> kAmbiguityCodes = {{{'R', "AG"},
                                                                   {'Y', "CT"},
                                                                   {'S', "CG"},
                                                                   {'W', "AT"},
                                                                   {'K', "GT"},
                                                                   {'M', "AC"},
                                                                   {'B', "CGT"},
                                                                   {'D', "AGT"},
                                                                   {'H', "ACT"},
                                                                   {'V', "ACG"},
                                                                   {'N', "ACGT"}}};

// Empty for any other letter.
constexpr std::string_view bases_of_code(char letter) {
  for (const AmbiguityCode& known : kAmbiguityCodes) {
    if (known.code == letter) return known.bases;
  }
  return {};
}

// Nothing for a letter that is no nucleotide, code or sign for an unknown one.
constexpr std::optional<char> complement_of(char letter, bool is_rna) {
  constexpr std::string_view kLetters = "ACGTURYSWKMBDHVNX?";
  constexpr std::string_view kOpposite = "TGCAAYRSWMKVHDBNX?";
  const std::size_t at = kLetters.find(letter);
  if (at == std::string_view::npos) return std::nullopt;
  return letter == 'A' && is_rna ? 'U' : kOpposite[at];
}

}  // namespace nfold::strings
