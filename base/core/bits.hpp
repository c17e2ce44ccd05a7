// Sets of small numbers as bits in 64-bit words.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>

namespace nfold::base {

using Word = std::uint64_t;
inline constexpr std::size_t kWordBits = 64;

constexpr std::size_t words_for(std::size_t bits) {
  return (bits + kWordBits - 1) / kWordBits;
}

// The mask of a bit within its own word.
constexpr Word bit_of(std::size_t bit) {
  return Word{1} << (bit % kWordBits);
}

constexpr bool has_bit(std::span<const Word> words, std::size_t bit) {
  return (words[bit / kWordBits] & bit_of(bit)) != 0;
}

constexpr void set_bit(std::span<Word> words, std::size_t bit) {
  words[bit / kWordBits] |= bit_of(bit);
}

// The lowest bit of `word`, which is word number `position` of its set and not zero.
constexpr std::uint32_t lowest_bit(std::size_t position, Word word) {
  return static_cast<std::uint32_t>(position * kWordBits + std::countr_zero(word));
}

template <class Visit>
void for_each_bit(Word word, Visit visit) {
  for (; word != 0; word &= word - 1) visit(lowest_bit(0, word));
}

// `visit` may clear the bit that it is given.
template <class Visit>
void for_each_bit(std::span<const Word> words, Visit visit) {
  for (std::size_t position = 0; position < words.size(); ++position) {
    for (Word word = words[position]; word != 0; word &= word - 1) {
      visit(lowest_bit(position, word));
    }
  }
}

}  // namespace nfold::base
