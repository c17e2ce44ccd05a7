// A combinatorial n-fold integer program, and a solution of one.
//
// Each block picks `count` of its columns, or at most that many, with repeats. The picked entries
// must add up to a value in each row's range.
//
// Glossary: r = rows, n = blocks, t = most columns in a block, q = sum of the counts,
// Δ = largest absolute entry.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace nfold {

// The input is at fault, and the message says why in words for its author.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

enum class BlockId : std::uint32_t {};
enum class ColumnId : std::uint32_t {};  // Position within its block.

enum class Sense { minimize, maximize };

// A side that is not set is open. A row whose `min` exceeds its `max` makes the program infeasible.
struct Row {
  std::string name{};
  std::optional<std::int64_t> min{};
  std::optional<std::int64_t> max{};
};

struct Nonzero {
  std::size_t row = 0;
  std::int64_t value = 0;

  friend bool operator==(const Nonzero&, const Nonzero&) = default;
};

// A column is dense or sparse, and a Program keeps each in the form that it was given.
struct Column {
  std::string name{};
  std::int64_t cost = 0;
  // Dense: one for each row. Empty in a sparse column.
  std::vector<std::int64_t> entries{};
  // Sparse, if set: by rising row, each row once at most. The other rows have 0.
  std::optional<std::vector<Nonzero>> nonzeros{};

  // Calls `visit(row, value)` for each entry other than 0, by rising row, in either form.
  template <class Visit>
  void for_each_nonzero(Visit&& visit) const {
    for (std::size_t row = 0; row < entries.size(); ++row) {
      if (entries[row] != 0) visit(row, entries[row]);
    }
    if (!nonzeros) return;
    for (const Nonzero& nonzero : *nonzeros) {
      if (nonzero.value != 0) visit(nonzero.row, nonzero.value);
    }
  }

  // The entry in one row, in either form.
  [[nodiscard]] std::int64_t entry(std::size_t row) const;
};

struct Block {
  std::string name{};
  std::int64_t count = 0;
  bool at_most = false;  // Whether fewer than `count` picks will do.
  std::vector<Column> columns{};
};

struct Pick {
  BlockId block{};
  ColumnId column{};
  std::int64_t count = 0;

  friend bool operator==(const Pick&, const Pick&) = default;
};

// In a solution from `solve`, picks are positive and sorted by block, then column.
struct Solution {
  std::vector<Pick> picks{};
  std::int64_t value = 0;
};

// No cost and no row sum of a Program reaches this in absolute value.
inline constexpr std::int64_t kMagnitudeLimit = std::int64_t{1} << 62;

class Program {
 public:
  // Throws InputError if a count is negative, a column does not fit the rows, or some choice
  // of columns could take the cost or a row to kMagnitudeLimit ("too large"). Sums of picks, and
  // the difference of two such sums, then fit in 64 bits without checks.
  Program(Sense sense, std::vector<Row> rows, std::vector<Block> blocks);

  [[nodiscard]] Sense sense() const { return sense_; }
  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }
  [[nodiscard]] const Block& block(BlockId id) const {
    return blocks_.at(static_cast<std::size_t>(id));
  }
  [[nodiscard]] const Column& column(BlockId block_id, ColumnId id) const {
    return block(block_id).columns.at(static_cast<std::size_t>(id));
  }

  // The total cost of the picks, or nothing if they break a count or a row.
  [[nodiscard]] std::optional<std::int64_t> evaluate(const std::vector<Pick>& picks) const;

 private:
  Sense sense_;
  std::vector<Row> rows_;
  std::vector<Block> blocks_;
};

}  // namespace nfold
