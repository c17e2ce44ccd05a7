// What a table's cells and headings look like: sequences, names or numbers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "base/tables/sample.hpp"

namespace nfold::strings {

enum class Look : std::uint8_t {
  signs,        // Nothing, or only gaps and their like.
  nucleotides,  // IUPAC codes, at least half of them plain.
  residues,     // Other letters, but not a word with a capital.
  states,       // The digits 0 to 2.
  number,       // Other digits.
  name,
};

// Of a long cell, only the start counts.
[[nodiscard]] Look look_of(std::string_view cell);
[[nodiscard]] bool has_lower_case(std::string_view cell);
constexpr bool is_molecular(Look look) {
  return look == Look::nucleotides || look == Look::residues;
}
constexpr bool may_be_letters(Look look) {
  return is_molecular(look) || look == Look::states;
}
constexpr bool is_numeric(Look look) {
  return look == Look::states || look == Look::number;
}

using SampleRows = std::span<const base::SampleRow>;

// Empty beyond the row's end.
[[nodiscard]] std::string_view cell_of(const base::SampleRow& row, std::size_t column);

// One column, over some rows.
struct ColumnLook {
  ColumnLook(SampleRows rows, std::size_t column);

  // Long enough that no column of names looks so by chance.
  [[nodiscard]] bool is_surely_sequences() const;
  [[nodiscard]] bool is_letters() const { return 2 * single > filled; }

  Look look = Look::signs;  // That of four in five cells, or else `name`.
  std::size_t filled = 0;
  std::size_t single = 0;  // Cells of one character.
  std::size_t length = 0;  // On average.
  bool is_even = true;
  bool lower_case = false;
  bool is_integers = true;
  bool has_repeats = false;
};

// Headings, in any case, and perhaps with a number or another word after them.
[[nodiscard]] bool says_sequence(std::string_view heading);
[[nodiscard]] bool suggests_sequence(std::string_view heading);  // Also "haplotype" and its like.
[[nodiscard]] bool says_name(std::string_view heading);
[[nodiscard]] bool says_site(std::string_view heading);

}  // namespace nfold::strings
