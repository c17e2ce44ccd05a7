// The engine's form of a program: minimized, sparse, and with an exact count for every block.
//
// Columns are numbered through all blocks, and a point holds the picks of each column.
//
// Invariants: a block has a positive count and two columns or more. In every row, and in the cost,
// a block's values have 0 between their least and their greatest, and the reach of the sum is less
// than 2^63 wide. So the sum of any picks, and the difference of two sums, fit in an Int. Costs are
// not negative. A row's range lies within its reach.
#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "engine/numbers.hpp"

namespace nfold::engine {

using Point = std::vector<Int>;

struct Entry {
  int row = 0;
  Int value = 0;

  friend bool operator==(const Entry&, const Entry&) = default;
};

// How a point of a model becomes a point of what the model was made from.
struct Origin {
  // One parent block's share of a block. A merged block has several.
  struct Part {
    Indices columns;
    Int count = 0;
    std::size_t first_target = 0;
  };
  struct FixedPicks {
    int parent_column = 0;
    Int count = 0;
  };

  std::shared_ptr<const Origin> parent{};
  int parent_columns = 0;
  std::vector<Part> parts{};
  std::vector<int> targets{};  // The parent's column for each column of each part.
  std::vector<FixedPicks> fixed{};

  // Follows the whole chain of parents.
  [[nodiscard]] Point lift(Point point) const;
};

struct Model {
  bool infeasible = false;  // Seen while building. Nothing else is meaningful then.

  std::vector<Range> rows{};
  std::vector<Range> reach{};  // The least and greatest sum of each row.

  // The wanted solutions' row sums lie this far apart, from the end that binds. It only steers.
  int stride = 1;

  std::vector<Int> counts{};
  std::vector<char> branch_first{};
  std::vector<int> block_start{0};

  std::vector<int> block_of{};
  std::vector<Int> costs{};
  // In [0, 1), for breaking ties between costs. A column keeps it in every model made from this
  // one, so that the relaxations of all of them break their ties alike.
  std::vector<double> jitter{};
  std::vector<std::size_t> entry_start{0};
  std::vector<Entry> entries{};  // Not zero, and by rising row within a column.

  // A cost c here is the value cost_offset + cost_unit * c of the minimized program.
  Int cost_offset = 0;
  Int cost_unit = 1;
  Int cost_reach = 0;

  std::shared_ptr<const Origin> origin{};

  [[nodiscard]] int row_count() const { return size_of(rows); }
  [[nodiscard]] int block_count() const { return size_of(counts); }
  [[nodiscard]] int column_count() const { return size_of(costs); }
  [[nodiscard]] Indices columns(int block) const {
    return {block_start[block], block_start[block + 1]};
  }
  [[nodiscard]] std::span<const Entry> column(int j) const {
    return {entries.data() + entry_start[j], entries.data() + entry_start[j + 1]};
  }
  [[nodiscard]] bool min_can_bind(int row) const { return rows[row].low > reach[row].low; }
  [[nodiscard]] bool max_can_bind(int row) const { return rows[row].high < reach[row].high; }

  // The program's value for a cost. A cost beyond reach gives a value beyond any program's.
  [[nodiscard]] Int value_of(Int cost) const;
  // The greatest cost within reach whose value is at most this; -1 if there is none.
  [[nodiscard]] Int cost_within(Int value) const;

  // The point must meet the counts.
  [[nodiscard]] std::vector<Int> row_sums(const Point& point) const;
  [[nodiscard]] Int cost_of(const Point& point) const;
  // Checks any point in integers.
  [[nodiscard]] bool is_solution(const Point& point) const;
};

}  // namespace nfold::engine
