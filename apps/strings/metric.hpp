// The letters that a solution may use, and the character-wise distance δ from them to input
// letters.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "strings/alignment.hpp"

namespace nfold::strings {

// No sum of distances overflows, since no input that fits in memory has 10^12 letters.
inline constexpr std::int32_t kLargestDistance = 1'000'000;

// A table δ as its author gave it. A pair that is given one way only holds both ways, and a letter
// is at distance 0 from itself unless the table says otherwise.
struct DistanceTable {
  std::string source{};                                     // Its file, for messages.
  std::map<std::pair<char, char>, std::int32_t> entries{};  // By solution letter and input letter.
};

// How letters compare. Letters are as in an Alignment.
struct Lettering {
  // Empty for the letters that occur; under `iupac`, for the bases that those stand for.
  std::string alphabet{};
  // At distance 0 from every letter, and left out of the alphabet.
  std::string wildcards{};
  // An ambiguity code is as near as the nearest of its bases.
  bool iupac = false;
  std::optional<DistanceTable> table{};  // Without one, Hamming distance.
};

class Metric {
 public:
  // `inputs` are the letters that occur. Throws InputError if no letter is left for a solution, if
  // the table lacks a pair, or if `iupac` meets protein.
  Metric(const Lettering& lettering, std::string_view inputs);

  // In ASCII order, without repeats.
  [[nodiscard]] const std::string& alphabet() const { return alphabet_; }
  [[nodiscard]] const std::string& wildcards() const { return wildcards_; }
  // Whether δ is Hamming's on the letters that occur, however it was given.
  [[nodiscard]] bool is_hamming() const { return hamming_; }

  // `solution` must be in the alphabet, and `input` must occur.
  [[nodiscard]] std::int64_t distance(char solution, char input) const {
    return table_[solution * kLetterRange + input];
  }
  [[nodiscard]] std::int64_t distance(std::string_view solution, std::string_view input) const;

 private:
  std::string alphabet_;
  std::string wildcards_;
  bool hamming_ = true;
  std::vector<std::int32_t> table_;
};

}  // namespace nfold::strings
