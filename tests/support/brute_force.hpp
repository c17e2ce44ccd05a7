// The first oracle: tries every way to share each block's count among its columns.
//
// It takes time in proportion to the product over the blocks of those ways, and shares no code with
// the solver, not even Program::evaluate.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "nfold/program.hpp"

namespace support {

using SolutionVisitor = std::function<void(const nfold::Solution&)>;

namespace detail {

class Enumeration {
 public:
  Enumeration(const nfold::Program& program, SolutionVisitor visit)
      : program_(program), visit_(std::move(visit)), sums_(program.rows().size()) {}

  void from_block(std::size_t block) {
    if (block < program_.blocks().size()) {
      from_column(block, 0, program_.blocks()[block].count);
    } else if (rows_hold()) {
      visit_(current_);
    }
  }

 private:
  void from_column(std::size_t i, std::size_t c, std::int64_t left) {
    const nfold::Block& block = program_.blocks()[i];
    if (c == block.columns.size()) {
      if (left == 0 || block.at_most) from_block(i + 1);
      return;
    }
    from_column(i, c + 1, left);
    const bool takes_the_rest = c + 1 == block.columns.size() && !block.at_most && left > 0;
    for (std::int64_t count = takes_the_rest ? left : 1; count <= left; ++count) {
      current_.picks.push_back(
          {static_cast<nfold::BlockId>(i), static_cast<nfold::ColumnId>(c), count});
      add(block.columns[c], count);
      from_column(i, c + 1, left - count);
      add(block.columns[c], -count);
      current_.picks.pop_back();
    }
  }

  void add(const nfold::Column& column, std::int64_t count) {
    current_.value += count * column.cost;
    for (std::size_t k = 0; k < sums_.size(); ++k) sums_[k] += count * column.entry(k);
  }

  [[nodiscard]] bool rows_hold() const {
    for (std::size_t k = 0; k < sums_.size(); ++k) {
      const nfold::Row& row = program_.rows()[k];
      if ((row.min && sums_[k] < *row.min) || (row.max && sums_[k] > *row.max)) return false;
    }
    return true;
  }

  const nfold::Program& program_;
  SolutionVisitor visit_;
  std::vector<std::int64_t> sums_;
  nfold::Solution current_;
};

}  // namespace detail

inline void for_each_solution(const nfold::Program& program, SolutionVisitor visit) {
  detail::Enumeration(program, std::move(visit)).from_block(0);
}

// Whether `value` is strictly better than `other` in the program's sense.
inline bool beats(const nfold::Program& program, std::int64_t value, std::int64_t other) {
  return program.sense() == nfold::Sense::minimize ? value < other : value > other;
}

// The optimal value, or nothing if the program is infeasible.
inline std::optional<std::int64_t> brute_force(const nfold::Program& program) {
  std::optional<std::int64_t> best;
  for_each_solution(program, [&](const nfold::Solution& solution) {
    if (!best || beats(program, solution.value, *best)) best = solution.value;
  });
  return best;
}

}  // namespace support
