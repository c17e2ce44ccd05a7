#include "nfold/program.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "integers.hpp"

namespace nfold {
namespace {

std::string describe(const char* kind, std::size_t index, const std::string& name) {
  return name.empty() ? fmt::format("{} {}", kind, index + 1)
                      : fmt::format("{} {} ('{}')", kind, index + 1, name);
}

std::optional<std::string> misfit(const Column& column, std::size_t rows) {
  if (!column.nonzeros) {
    if (column.entries.size() == rows) return std::nullopt;
    return fmt::format("has {} entries; expected {}, one for each row", column.entries.size(),
                       rows);
  }
  if (!column.entries.empty()) return "has both entries and nonzeros; expected one of them";
  std::size_t least_row = 0;
  for (const Nonzero& nonzero : *column.nonzeros) {
    if (nonzero.row >= rows) {
      return fmt::format("has a nonzero at row index {}; expected less than {}", nonzero.row, rows);
    }
    if (nonzero.row < least_row) {
      return fmt::format("has a nonzero at row index {} after one at {}; expected rising rows",
                         nonzero.row, least_row - 1);
    }
    least_row = nonzero.row + 1;
  }
  return std::nullopt;
}

void check_shape(const Block& block, std::size_t index, std::size_t rows) {
  if (block.count < 0) {
    throw InputError(fmt::format("{} has the count {}; expected 0 or more",
                                 describe("block", index, block.name), block.count));
  }
  for (std::size_t c = 0; c < block.columns.size(); ++c) {
    const Column& column = block.columns[c];
    if (const std::optional<std::string> fault = misfit(column, rows)) {
      throw InputError(fmt::format("{} of {} {}", describe("column", c, column.name),
                                   describe("block", index, block.name), *fault));
    }
  }
}

// Upward and downward reach are kept apart, and a block never lowers either. That covers the sum of
// any subset of the picks, not only of a whole solution.
void check_magnitudes(const std::vector<Row>& rows, const std::vector<Block>& blocks) {
  const std::size_t cost = rows.size();
  std::vector<Wide> up(cost + 1);
  std::vector<Wide> down(cost + 1);
  std::vector<Int> most(cost + 1);
  std::vector<Int> least(cost + 1);
  const auto include = [&](std::size_t k, Int entry) {
    most[k] = std::max(most[k], entry);
    least[k] = std::min(least[k], entry);
  };
  for (const Block& block : blocks) {
    std::fill(most.begin(), most.end(), 0);
    std::fill(least.begin(), least.end(), 0);
    for (const Column& column : block.columns) {
      // Dense entries are not tested for 0, which would be a branch that cannot be predicted.
      for (std::size_t k = 0; k < column.entries.size(); ++k) include(k, column.entries[k]);
      if (column.nonzeros) column.for_each_nonzero(include);
      include(cost, column.cost);
    }
    for (std::size_t k = 0; k <= cost; ++k) {
      up[k] += Wide{block.count} * most[k];
      down[k] -= Wide{block.count} * least[k];
      if (std::max(up[k], down[k]) >= kMagnitudeLimit) {
        throw InputError(fmt::format("the program is too large: {} could reach 2^62",
                                     k == cost ? "the cost" : describe("row", k, rows[k].name)));
      }
    }
  }
}

}  // namespace

std::int64_t Column::entry(std::size_t row) const {
  if (!nonzeros) return entries.at(row);
  const auto found = std::ranges::lower_bound(*nonzeros, row, {}, &Nonzero::row);
  return found != nonzeros->end() && found->row == row ? found->value : 0;
}

Program::Program(Sense sense, std::vector<Row> rows, std::vector<Block> blocks)
    : sense_(sense), rows_(std::move(rows)), blocks_(std::move(blocks)) {
  for (std::size_t i = 0; i < blocks_.size(); ++i) check_shape(blocks_[i], i, rows_.size());
  check_magnitudes(rows_, blocks_);
}

std::optional<std::int64_t> Program::evaluate(const std::vector<Pick>& picks) const {
  std::vector<Int> taken(blocks_.size());
  std::vector<Int> sums(rows_.size());
  Int cost = 0;
  for (const Pick& pick : picks) {
    const auto i = static_cast<std::size_t>(pick.block);
    const auto c = static_cast<std::size_t>(pick.column);
    if (i >= blocks_.size() || c >= blocks_[i].columns.size()) return std::nullopt;
    if (pick.count < 0 || pick.count > blocks_[i].count - taken[i]) return std::nullopt;
    taken[i] += pick.count;
    const Column& picked = blocks_[i].columns[c];
    cost += pick.count * picked.cost;
    picked.for_each_nonzero([&](std::size_t k, Int entry) { sums[k] += pick.count * entry; });
  }
  for (std::size_t i = 0; i < blocks_.size(); ++i) {
    if (!blocks_[i].at_most && taken[i] != blocks_[i].count) return std::nullopt;
  }
  for (std::size_t k = 0; k < sums.size(); ++k) {
    if (sums[k] < rows_[k].min.value_or(sums[k])) return std::nullopt;
    if (sums[k] > rows_[k].max.value_or(sums[k])) return std::nullopt;
  }
  return cost;
}

}  // namespace nfold
