// Seeded random programs. The default Shape is small enough for brute force.
#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

#include "nfold/program.hpp"
#include "support/random.hpp"

namespace support {

struct Range {
  std::int64_t low = 0;
  std::int64_t high = 0;
};

struct Shape {
  Range rows{1, 3};
  Range blocks{1, 4};
  Range columns{1, 3};  // In each block.
  Range count{1, 3};
  Range entry{-3, 3};
  Range cost{-9, 9};
  Range row_factor{1, 1};  // Each row's entries, and the costs, share a factor from this range.
  std::int64_t slack = 3;  // How far an inequality's side may lie from the planted sum.

  int equality_percent = 35;  // The other rows have one side, two or none.
  int at_most_percent = 30;
  int maximize_percent = 30;
  int duplicate_percent = 0;  // A block or a column repeats the one before it.
  int miss_percent = 20;      // A row is moved off the planted sum; at 0 a solution exists.
  // Scales rows and costs until they can almost reach 2^62, and then disturbs their last digits.
  bool huge = false;
  // Each row after the first is a large multiple of the first, disturbed by the drawn entries.
  bool nearly_parallel = false;
  // A column has an entry in one row only, and a block one column in each row at most.
  bool assignment = false;
};

namespace detail {

inline std::int64_t draw(Random& random, Range range) {
  return random.between(range.low, range.high);
}

// A row's entry, or the cost for the index after the last row.
inline std::int64_t& coefficient(nfold::Column& column, std::size_t k) {
  return k < column.entries.size() ? column.entries[k] : column.cost;
}

inline nfold::Block random_block(Random& random, const Shape& shape, std::size_t rows) {
  nfold::Block block{.count = draw(random, shape.count),
                     .at_most = random.chance(shape.at_most_percent)};
  block.columns.resize(draw(random, shape.columns));
  for (std::size_t c = 0; c < block.columns.size(); ++c) {
    nfold::Column& column = block.columns[c];
    column.cost = draw(random, shape.cost);
    for (std::size_t k = 0; k < rows; ++k) column.entries.push_back(draw(random, shape.entry));
    for (std::size_t k = 0; k < rows; ++k) {
      if (shape.assignment && k != c) column.entries[k] = 0;
      if (shape.nearly_parallel && k > 0) {
        column.entries[k] += column.entries[0] * (std::int64_t{1} << (17 * k));
      }
    }
    if (c > 0 && random.chance(shape.duplicate_percent)) {
      column.entries = block.columns[c - 1].entries;
      if (random.chance(50)) column.cost = block.columns[c - 1].cost;
    }
  }
  return block;
}

inline std::int64_t largest_safe_factor(std::vector<nfold::Block>& blocks, std::size_t k) {
  std::int64_t reach = 0;
  std::int64_t picks = 0;
  for (nfold::Block& block : blocks) {
    std::int64_t largest = 0;
    for (nfold::Column& column : block.columns) {
      largest = std::max({largest, coefficient(column, k), -coefficient(column, k)});
    }
    reach += std::max<std::int64_t>(block.count, 1) * largest;
    picks += block.count;
  }
  return (nfold::kMagnitudeLimit - 1 - picks) / std::max<std::int64_t>(reach, 1);
}

inline void scale(Random& random, const Shape& shape, std::vector<nfold::Block>& blocks,
                  std::size_t k) {
  const bool huge = shape.huge && random.chance(75);
  const std::int64_t factor =
      huge ? largest_safe_factor(blocks, k) : draw(random, shape.row_factor);
  for (nfold::Block& block : blocks) {
    for (nfold::Column& column : block.columns) {
      coefficient(column, k) *= factor;
      if (huge) coefficient(column, k) += random.between(-1, 1);
    }
  }
}

// The row sums of a random choice of columns.
inline std::vector<std::int64_t> planted_sums(Random& random,
                                              const std::vector<nfold::Block>& blocks,
                                              std::size_t rows) {
  std::vector<std::int64_t> sums(rows);
  for (const nfold::Block& block : blocks) {
    std::vector<std::int64_t> cuts{0};
    for (std::size_t c = 0; c < block.columns.size(); ++c) {
      const bool last = c + 1 == block.columns.size() && !block.at_most;
      cuts.push_back(last ? block.count : random.between(0, block.count));
    }
    std::sort(cuts.begin(), cuts.end());
    for (std::size_t c = 0; c < block.columns.size(); ++c) {
      for (std::size_t k = 0; k < rows; ++k) {
        sums[k] += (cuts[c + 1] - cuts[c]) * block.columns[c].entries[k];
      }
    }
  }
  return sums;
}

inline nfold::Row random_row(Random& random, const Shape& shape, std::int64_t sum) {
  if (random.chance(shape.miss_percent)) sum += random.between(-shape.slack - 1, shape.slack + 1);
  if (random.chance(shape.equality_percent)) return {.min = sum, .max = sum};
  nfold::Row row;
  if (shape.huge && random.chance(50)) {
    row.min = std::numeric_limits<std::int64_t>::min();
    row.max = std::numeric_limits<std::int64_t>::max();
  }
  const std::int64_t sides = random.between(0, 9);
  if (sides <= 5) row.min = sum - random.between(0, shape.slack);
  if (sides >= 3 && sides <= 8) row.max = sum + random.between(0, shape.slack);
  return row;
}

}  // namespace detail

inline nfold::Program random_program(std::uint64_t seed, const Shape& shape = {}) {
  Random random(seed);
  const auto row_count = static_cast<std::size_t>(detail::draw(random, shape.rows));
  std::vector<nfold::Block> blocks(detail::draw(random, shape.blocks));
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    blocks[i] = detail::random_block(random, shape, row_count);
    if (i > 0 && random.chance(shape.duplicate_percent)) blocks[i].columns = blocks[i - 1].columns;
  }
  for (std::size_t k = 0; k <= row_count; ++k) detail::scale(random, shape, blocks, k);
  std::vector<nfold::Row> rows;
  for (const std::int64_t sum : detail::planted_sums(random, blocks, row_count)) {
    rows.push_back(detail::random_row(random, shape, sum));
  }
  const bool maximize = random.chance(shape.maximize_percent);
  return {maximize ? nfold::Sense::maximize : nfold::Sense::minimize, std::move(rows),
          std::move(blocks)};
}

// The same program with its rows, blocks and columns in another order.
inline nfold::Program relabelled(const nfold::Program& program, std::uint64_t seed) {
  Random random(seed);
  std::vector<nfold::Row> rows = program.rows();
  std::vector<nfold::Block> blocks = program.blocks();
  for (std::size_t size = rows.size(); size > 1; --size) {
    const std::size_t other = random.index(size);
    std::swap(rows[size - 1], rows[other]);
    for (nfold::Block& block : blocks) {
      for (nfold::Column& column : block.columns) {
        std::swap(column.entries[size - 1], column.entries[other]);
      }
    }
  }
  random.shuffle(blocks);
  for (nfold::Block& block : blocks) random.shuffle(block.columns);
  return {program.sense(), std::move(rows), std::move(blocks)};
}

// The same program with about so many of its columns in sparse form.
inline nfold::Program sparsified(const nfold::Program& program, std::uint64_t seed, int percent) {
  Random random(seed);
  std::vector<nfold::Block> blocks = program.blocks();
  for (nfold::Block& block : blocks) {
    for (nfold::Column& column : block.columns) {
      if (!random.chance(percent)) continue;
      std::vector<nfold::Nonzero> nonzeros;
      for (std::size_t k = 0; k < column.entries.size(); ++k) {
        if (column.entries[k] != 0 || random.chance(20)) nonzeros.push_back({k, column.entries[k]});
      }
      column.entries.clear();
      column.nonzeros = std::move(nonzeros);
    }
  }
  return {program.sense(), program.rows(), std::move(blocks)};
}

// The same question, put at greater length: some rows and columns stand twice, some blocks are cut
// in two, and where the limit of 2^62 allows, some rows are multiplied by a factor of either sign.
inline nfold::Program padded(const nfold::Program& program, std::uint64_t seed) {
  Random random(seed);
  std::vector<nfold::Row> rows = program.rows();
  std::vector<nfold::Block> blocks = program.blocks();
  const auto for_each_column = [&](const auto& visit) {
    for (nfold::Block& block : blocks) std::ranges::for_each(block.columns, visit);
  };
  for (std::size_t k = 0; k < program.rows().size(); ++k) {
    if (random.chance(40)) {
      rows.push_back(rows[k]);
      for_each_column([&](nfold::Column& column) { column.entries.push_back(column.entries[k]); });
    }
    const std::int64_t factor = random.between(1, 1000) * (random.chance(50) ? 1 : -1);
    const auto can_scale = [](std::optional<std::int64_t> side) {
      return !side ||
             (-nfold::kMagnitudeLimit / 1000 < *side && *side < nfold::kMagnitudeLimit / 1000);
    };
    if (detail::largest_safe_factor(blocks, k) < 1000 || !can_scale(rows[k].min) ||
        !can_scale(rows[k].max))
      continue;
    for_each_column([&](nfold::Column& column) { column.entries[k] *= factor; });
    for (auto* side : {&rows[k].min, &rows[k].max}) {
      if (*side) **side *= factor;
    }
    if (factor < 0) std::swap(rows[k].min, rows[k].max);
  }
  for (std::size_t i = 0; i < program.blocks().size(); ++i) {
    std::vector<nfold::Column>& columns = blocks[i].columns;
    if (!columns.empty() && random.chance(40))
      columns.push_back(columns[random.index(columns.size())]);
    if (!random.chance(40)) continue;
    blocks.push_back(blocks[i]);
    blocks.back().count = random.between(0, blocks[i].count);
    blocks[i].count -= blocks.back().count;
  }
  return {program.sense(), std::move(rows), std::move(blocks)};
}

}  // namespace support
