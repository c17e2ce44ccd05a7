// The letters that a solution may use, and the character-wise distance δ from them to input
// letters.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "strings/alignment.hpp"
#include "strings/degeneracy.hpp"

namespace nfold::strings {

// No sum of distances overflows, since no input that fits in memory has 10^12 letters.
inline constexpr std::int32_t kLargestDistance = 1'000'000;

// The wildcard that takes the place of a leading or trailing gap under --free-ends.
inline constexpr char kFreeEnd = '\x7f';

class Metric {
 public:
  // `inputs` are the letters that occur, and all letters are in normal form. Throws InputError if
  // no letter is left for a solution, if the table lacks a pair, or if IUPAC's rules meet protein.
  Metric(const Lettering& lettering, std::string_view inputs, const StateSets& sets = {});

  // In ASCII order, without repeats.
  [[nodiscard]] const std::string& alphabet() const { return alphabet_; }
  [[nodiscard]] const std::string& wildcards() const { return wildcards_; }
  // Whether δ is Hamming's on the letters that occur, however it was given.
  [[nodiscard]] bool is_hamming() const { return hamming_; }
  // Whether an input letter says nothing: a wildcard, or N under IUPAC's rules.
  [[nodiscard]] bool is_unknown(char input) const {
    return holds(wildcards_, input) || (iupac_ && input == 'N');
  }

  // How many bases a letter stands for: 1 unless it is an ambiguity code under IUPAC's rules.
  [[nodiscard]] int width(char letter) const;
  // The product of the widths, or INT64_MAX if that is less.
  [[nodiscard]] std::int64_t degeneracy(std::string_view solution) const;
  [[nodiscard]] const std::optional<DegeneracyLimit>& limit() const { return limit_; }
  // The letters that a solution may use in any number: all, unless there is a limit.
  [[nodiscard]] const std::string& free_letters() const { return free_letters_; }

  // `input` must occur. A solution letter from outside the alphabet is at distance 0.
  [[nodiscard]] std::int64_t distance(char solution, char input) const {
    return table_[solution * kLetterRange + input];
  }
  [[nodiscard]] std::int64_t distance(std::string_view solution, std::string_view input) const;

 private:
  std::string alphabet_;
  std::string wildcards_;
  std::string free_letters_;
  bool iupac_;
  bool hamming_ = true;
  std::optional<DegeneracyLimit> limit_;
  std::vector<std::int32_t> table_;
};

}  // namespace nfold::strings
