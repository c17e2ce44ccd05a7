// A limit on a primer's degeneracy, the number of plain sequences that it stands for, as one linear
// constraint in integers.
//
// The degeneracy is 2^a · 3^b, so the limit bounds a + b · log2(3). A convergent p/q of log2(3)
// puts all such sums with b < q in the same order. A code for two bases then has the price q, and
// one for three the price p.
#pragma once

#include <cstdint>

namespace nfold::strings {

class DegeneracyLimit {
 public:
  explicit DegeneracyLimit(std::int64_t most);  // At least 1.

  // Of a letter that stands for so many bases, from 1 to 4.
  [[nodiscard]] std::int64_t price(int width) const {
    return width == 3 ? of_three_ : width / 2 * of_two_;
  }
  // A string is within the limit exactly if its letters' prices add up to no more.
  [[nodiscard]] std::int64_t budget() const { return budget_; }
  [[nodiscard]] std::int64_t most_codes() const { return budget_ / of_two_; }

 private:
  std::int64_t of_two_ = 0;
  std::int64_t of_three_ = 0;
  std::int64_t budget_ = 0;
};

}  // namespace nfold::strings
