// Seeded programs of few columns and rows, with entries and counts of every magnitude.
//
// Plain random numbers are seldom hard, so rows also come nearly constant, nearly parallel or
// congruent to the first, and as equations or narrow ranges.
#pragma once

#include <algorithm>

#include <optional>
#include <vector>

#include "nfold/program.hpp"
#include "support/random.hpp"

namespace support {

struct WildProgram {
  nfold::Program program;
  std::optional<std::int64_t> planted_value;  // Of a solution, if one is known.
};

namespace detail {

// From 1 to 2^bits, with each length in bits equally likely.
inline std::int64_t any_size(Random& random, std::int64_t bits) {
  return random.between(1, std::int64_t{1} << random.between(0, bits));
}

// One coefficient for each column, below 2^(bits + 2) if those of `first` are below 2^bits.
inline std::vector<std::int64_t> wild_row(Random& random, std::size_t columns, std::int64_t bits,
                                          const std::vector<std::int64_t>& first) {
  const std::int64_t size = any_size(random, bits);
  const std::int64_t noise = std::min(size, any_size(random, 8));
  const std::int64_t kind = random.between(0, first.empty() ? 4 : 6);
  const int zero_percent = random.chance(25) ? 40 : 0;
  std::vector<std::int64_t> row(columns);
  for (std::size_t j = 0; j < columns; ++j) {
    if (kind == 0) row[j] = random.between(0, size);
    if (kind == 1) row[j] = random.between(-size, size);
    if (kind == 2) row[j] = any_size(random, bits) * (random.chance(25) ? -1 : 1);
    if (kind == 3) row[j] = size + random.between(0, noise);
    if (kind == 4) row[j] = size / 8 * random.between(1, 8) + random.between(-noise, noise);
    if (kind == 5) row[j] = first[j] + random.between(-noise, noise);
    if (kind == 6) row[j] = first[j] + size / 8 * random.between(-8, 8) + (j == 0 ? 1 : 0);
    if (random.chance(zero_percent)) row[j] = 0;
  }
  return row;
}

inline nfold::Row wild_range(Random& random, std::int64_t sum) {
  const std::int64_t kind = random.between(0, 5);
  if (kind <= 1) return {.min = sum, .max = sum};
  if (kind == 2) return {.min = sum};
  if (kind == 3) return {.max = sum};
  const std::int64_t width = any_size(random, kind == 4 ? 4 : 30);
  return {.min = sum - random.between(0, width), .max = sum + random.between(0, width)};
}

}  // namespace detail

inline WildProgram wild_program(std::uint64_t seed, int most_columns = 12, int most_rows = 4) {
  // With up to 2^5 columns and two bits more in a row, sums stay below 2^62.
  constexpr std::int64_t kBits = 52;
  Random random(seed);
  const auto columns = static_cast<std::size_t>(random.between(2, most_columns));
  const std::int64_t count_bits = random.between(0, 40);
  const bool counts_differ = random.chance(50);
  const int new_block_percent = random.chance(50) ? 100 : 45;

  std::vector<std::vector<std::int64_t>> table(random.between(1, most_rows) + 1);
  for (auto& row : table) row = detail::wild_row(random, columns, kBits - count_bits, table[0]);
  if (random.chance(10)) std::ranges::fill(table.back(), 0);

  std::vector<nfold::Block> blocks;
  std::vector<std::int64_t> sums(table.size());
  for (std::size_t j = 0; j < columns; ++j) {
    if (j == 0 || random.chance(new_block_percent)) {
      blocks.push_back({.at_most = new_block_percent == 100 || random.chance(50)});
    }
    const std::int64_t most =
        counts_differ ? detail::any_size(random, count_bits) : std::int64_t{1} << count_bits;
    const std::int64_t picks = random.chance(20) ? 0 : random.between(0, most);
    nfold::Block& block = blocks.back();

    block.count += block.at_most ? most : picks;
    nfold::Column& column = block.columns.emplace_back(nfold::Column{.cost = table.back()[j]});
    for (std::size_t k = 0; k < table.size(); ++k) {
      if (k + 1 < table.size()) column.entries.push_back(table[k][j]);
      sums[k] += picks * table[k][j];
    }
  }
  const bool is_planted = random.chance(70);
  std::vector<nfold::Row> rows;
  for (std::size_t k = 0; k + 1 < table.size(); ++k) {
    rows.push_back(
        detail::wild_range(random, sums[k] + (is_planted ? 0 : random.between(-99, 99))));
  }
  const auto sense = random.chance(50) ? nfold::Sense::minimize : nfold::Sense::maximize;
  return {{sense, std::move(rows), std::move(blocks)},
          is_planted ? std::optional(sums.back()) : std::nullopt};
}

}  // namespace support
