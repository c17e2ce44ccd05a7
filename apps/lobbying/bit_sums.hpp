// For each bit position, the total amount of the words that have it. Adding goes a byte at a time,
// so it costs the same however many bits are set.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "lobbying/bits.hpp"

namespace nfold::lobbying {

class BitSums {
 public:
  void add(Word word, std::int64_t amount) {
    for (auto& patterns : by_byte_) {
      if (word == 0) break;
      patterns[word & 0xFFU] += amount;
      word >>= 8U;
    }
  }

  [[nodiscard]] std::array<std::int64_t, kWordBits> sums() const {
    std::array<std::int64_t, kWordBits> result{};
    for (std::size_t byte = 0; byte < by_byte_.size(); ++byte) {
      for (Word pattern = 1; pattern < 256; ++pattern) {
        const std::int64_t amount = by_byte_[byte][pattern];
        if (amount == 0) continue;
        for_each_bit(pattern, [&](std::size_t bit) { result[8 * byte + bit] += amount; });
      }
    }
    return result;
  }

 private:
  std::array<std::array<std::int64_t, 256>, sizeof(Word)> by_byte_{};
};

}  // namespace nfold::lobbying
