// Letters on their way into an alignment.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "base/input/input.hpp"
#include "strings/alignment.hpp"

namespace nfold::strings {

// A list of letters, which commas or blanks may separate, in normal form. Nothing if it is empty or
// holds anything else.
[[nodiscard]] std::optional<std::string> parse_letters(std::string_view text);

// Puts one file's letters into normal form, with the signs that the whole alignment has for its
// state sets.
class SignChange {
 public:
  SignChange(const StateSets& of_file, StateSets& of_alignment);
  void apply(std::string& letters) const;

 private:
  bool has_sets_;
  std::array<char, kLetterRange> signs_{};
};

// Names a sequence that has no name. Throws InputError, at this line of the input, if it is empty,
// or is to be aligned and differs in length from those before it.
void add_sequence(Alignment& alignment, Sequence sequence, const base::Input& input,
                  std::size_t line, bool aligned = true);

// To be thrown. A line of 0 is the whole input.
[[nodiscard]] InputError error_at(const base::Input& input, std::size_t line,
                                  std::string_view message);

[[nodiscard]] bool is_number(std::string_view word);

}  // namespace nfold::strings
