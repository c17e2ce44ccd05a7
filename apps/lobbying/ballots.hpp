// A table of votes, with a row for each voter and a column for each issue, in two bits a cell.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "lobbying/bits.hpp"
#include "nfold/lobbying.hpp"

namespace nfold::lobbying {

// The votes of one row on 64 neighboring issues, as the two bits of each Vote. Bits past the last
// issue mean nothing.
struct VoteWord {
  Word low = 0;
  Word high = 0;

  [[nodiscard]] Word yes() const { return low & ~high; }
  [[nodiscard]] Word no() const { return ~(low | high); }
  [[nodiscard]] Word abstain() const { return high & ~low; }

  // Exchanges yes and no on the given issues.
  [[nodiscard]] VoteWord swapped(Word issues) const { return {low ^ (issues & ~high), high}; }
};

// Its message does not name the file yet.
struct TooLarge : nfold::InputError {
  using InputError::InputError;
};

class Ballots {
 public:
  Ballots() = default;
  explicit Ballots(std::size_t issues) : issues_(issues), words_(words_for(issues)) {}

  [[nodiscard]] std::size_t rows() const { return rows_; }
  [[nodiscard]] std::size_t issues() const { return issues_; }
  [[nodiscard]] std::size_t words_per_row() const { return words_; }

  [[nodiscard]] VoteWord word(std::size_t row, std::size_t index) const {
    return cells_[row * words_ + index];
  }

  [[nodiscard]] Vote at(std::size_t row, std::size_t issue) const {
    const VoteWord votes = word(row, issue / kWordBits);
    const std::size_t bit = issue % kWordBits;
    return static_cast<Vote>(((votes.low >> bit) & 1U) | (((votes.high >> bit) & 1U) << 1U));
  }

  void set(std::size_t row, std::size_t issue, Vote vote) {
    VoteWord& votes = cells_[row * words_ + issue / kWordBits];
    const std::size_t bit = issue % kWordBits;
    const Word others = ~(Word{1} << bit);
    votes.low = (votes.low & others) | ((static_cast<Word>(vote) & 1U) << bit);
    votes.high = (votes.high & others) | ((static_cast<Word>(vote) >> 1U) << bit);
  }

  // These may throw TooLarge. `add_row` returns the new row.
  void reserve(std::size_t rows);
  std::size_t add_row(Vote everywhere);
  std::size_t add_row(std::span<const Vote> votes);

  void remove_row(std::size_t row);
  // `columns` ascend.
  void keep_columns(std::span<const std::size_t> columns);
  [[nodiscard]] Ballots transposed() const;

 private:
  void check_room(std::size_t rows) const;

  std::size_t issues_ = 0;
  std::size_t words_ = 0;
  std::size_t rows_ = 0;
  std::vector<VoteWord> cells_;
};

}  // namespace nfold::lobbying
