// Rows of bits of equal length, for sets that the searches intersect a word at a time.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "common/bits.hpp"

namespace coloring {

using common::bit_of;
using common::for_each_bit;
using common::kWordBits;
using common::lowest_bit;
using common::Word;

class BitMatrix {
 public:
  // All bits start clear.
  BitMatrix(std::size_t rows, std::size_t columns)
      : rows_(rows), width_(common::words_for(columns)), words_(rows * width_) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::span<Word> operator[](std::size_t row) {
    return {words_.data() + row * width_, width_};
  }
  [[nodiscard]] std::span<const Word> operator[](std::size_t row) const {
    return {words_.data() + row * width_, width_};
  }

  [[nodiscard]] bool test(std::size_t row, std::size_t column) const {
    return common::has_bit((*this)[row], column);
  }
  void set(std::size_t row, std::size_t column) { common::set_bit((*this)[row], column); }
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

}  // namespace coloring
