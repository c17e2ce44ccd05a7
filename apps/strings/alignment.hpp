// The letters of an alignment in their normal form: in upper case, with '-' as the only gap.
//
// That leaves the lower-case letters and the control characters free to be the signs of state sets.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/text/text.hpp"
#include "nfold/strings.hpp"

namespace nfold::strings {

// No letter or sign reaches this, so it is the size of a table indexed by letter.
inline constexpr std::size_t kLetterRange = 128;
inline constexpr char kGap = '-';

// A sum, so that a loop over it compiles to vector instructions. With || it becomes branches.
// The four signs would mean that a table or a header was taken for a sequence.
constexpr unsigned char objections_to(char c) {
  return static_cast<unsigned char>((c <= ' ') + (c > '~') + (c == ',') + (c == ';') + (c == '"') +
                                    (c == '>'));
}
constexpr bool is_letter(char c) {
  return objections_to(c) == 0;
}

constexpr char normal_form(char c) {
  return c == '.' ? kGap : base::to_upper(c);
}

constexpr bool holds(std::string_view letters, char letter) {
  return letters.find(letter) != std::string_view::npos;
}

using StateSets = decltype(Alignment::state_sets);

// The signs of `sets` stay as they are.
void normalize(std::string& letters, const StateSets& sets = {});

// The sign for any of these letters, which is added if it is new. Throws InputError if none is
// free.
[[nodiscard]] char sign_of_set(std::string letters, StateSets& sets);

// Each byte that occurs, in order. Throws Stopped at a limit.
[[nodiscard]] std::string letters_of(const Alignment& alignment, const Limits& limits = {});

// Whether some of these letters stand for amino acids, and for no nucleotide or ambiguity code.
[[nodiscard]] bool is_protein(std::string_view letters);

// Those of `letters` that usually mean "unknown": N in DNA, X in protein, and '?'.
[[nodiscard]] std::string unknowns_among(std::string_view letters);

}  // namespace nfold::strings
