// The input strings, as rows of equal length.
//
// A letter is a visible ASCII character in upper case, and the gap is '-'.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace nfold::strings {

// No letter reaches this, so it is the size of a table indexed by letter.
inline constexpr std::size_t kLetterRange = 128;

struct Sequence {
  std::string name;
  std::string letters;
};

// Invariant once read: at least one sequence, all of one positive length.
struct Alignment {
  std::vector<Sequence> sequences;

  [[nodiscard]] std::size_t size() const { return sequences.size(); }
  [[nodiscard]] std::size_t length() const { return sequences.front().letters.size(); }
};

// Each letter that occurs, in ASCII order.
[[nodiscard]] std::string letters_of(const Alignment& alignment);

// Those of `letters` that usually mean "unknown": N in DNA, X in protein, and '?'.
[[nodiscard]] std::string unknowns_among(const std::string& letters);

}  // namespace nfold::strings
