// The ways to place one block's spare picks: one layer of the exact path.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/relax/dual_bound.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

// Each filling is an arc from every state, so a block with more is better branched on.
inline constexpr int kMostFillings = 1 << 12;

// Partial sums, each with the cost as its last number, and each with its price in a dual bound.
struct Sums {
  std::size_t width;
  std::vector<Int> values{};
  std::vector<Wide> prices{};

  [[nodiscard]] int size() const { return size_of(prices); }
  [[nodiscard]] std::span<const Int> operator[](int at) const {
    return {&values[at * width], width};
  }
  void push(std::span<const Int> sums, Wide price) {
    values.insert(values.end(), sums.begin(), sums.end());
    prices.push_back(price);
  }
};

// The work of making one of those.
inline Work work_per_sum(const Model& model) {
  return 60 + 6 * model.row_count();
}

struct Fillings {
  std::vector<int> columns;  // The free ones.
  Sums sums;
  std::vector<Int> picks{};    // For each filling, one number for each column.
  std::vector<Range> reach{};  // In each row.
};

// Those whose price is within the allowance. Nothing is returned if they are too many to list.
[[nodiscard]] std::optional<Fillings> list_fillings(const Domain& domain, int block,
                                                    const DualBound& dual_bound, Wide allowance,
                                                    Work end, Worker& worker);

}  // namespace nfold::engine
