// Rows of bits of equal length, for sets that the searches intersect a word at a time.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "base/core/bits.hpp"

namespace nfold::coloring {

using base::bit_of;
using base::for_each_bit;
using base::kWordBits;
using base::lowest_bit;
using base::Word;

class BitMatrix {
 public:
  // All bits start clear.
  BitMatrix(std::size_t rows, std::size_t columns)
      : rows_(rows), width_(base::words_for(columns)), words_(rows * width_) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::span<Word> operator[](std::size_t row) {
    return {words_.data() + row * width_, width_};
  }
  [[nodiscard]] std::span<const Word> operator[](std::size_t row) const {
    return {words_.data() + row * width_, width_};
  }

  [[nodiscard]] bool test(std::size_t row, std::size_t column) const {
    return base::has_bit((*this)[row], column);
  }
  void set(std::size_t row, std::size_t column) { base::set_bit((*this)[row], column); }
  void clear(std::size_t row, std::size_t column) {
    (*this)[row][column / kWordBits] &= ~bit_of(column);
  }
  void assign(std::size_t row, std::size_t column, bool value) {
    value ? set(row, column) : clear(row, column);
  }
  // Sets the first `count` bits of a row.
  void set_first(std::size_t row, std::size_t count) {
    for (std::size_t full = 0; full < count / kWordBits; ++full) (*this)[row][full] = ~Word{0};
    if (count % kWordBits != 0) (*this)[row][count / kWordBits] |= bit_of(count) - 1;
  }

 private:
  std::size_t rows_;
  std::size_t width_;
  std::vector<Word> words_;
};

}  // namespace nfold::coloring
