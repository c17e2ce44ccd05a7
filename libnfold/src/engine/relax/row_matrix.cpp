#include "engine/relax/row_matrix.hpp"

#include "engine/kernels.hpp"

namespace nfold::engine {

RowMatrix::RowMatrix(const Model& model)
    : columns_(model.column_count()), rows_(model.rows.size()) {
  constexpr Int kExactInFloat = 1 << 24;
  std::vector<int> filled(rows_.size());
  std::vector<Int> largest(rows_.size(), 1);
  for (const auto [row, value] : model.entries) {
    ++filled[row];
    largest[row] = std::max(largest[row], magnitude(value));
  }
  for (const int k : indices(model.row_count())) {
    rows_[k].scale = std::ldexp(1.0, 1 - bit_length(largest[k]));
    if (largest[k] > kExactInFloat) {
      rows_[k].large.reserve(filled[k]);
    } else if (filled[k] > columns_ / 6) {
      rows_[k].dense.resize(columns_);
    } else {
      rows_[k].sparse.reserve(filled[k]);
    }
  }
  for (const int j : indices(columns_)) {
    for (const auto [k, value] : model.column(j)) {
      if (largest[k] > kExactInFloat) {
        rows_[k].large.push_back({j, static_cast<double>(value)});
      } else if (rows_[k].dense.empty()) {
        rows_[k].sparse.push_back({j, static_cast<float>(value)});
      } else {
        rows_[k].dense[j] = static_cast<float>(value);
      }
    }
  }

  std::vector<Int> costs = model.costs;
  std::erase(costs, 0);
  if (costs.empty()) return;
  const auto middle = costs.begin() + size_of(costs) / 2;
  std::ranges::nth_element(costs, middle);
  typical_cost_ = static_cast<double>(*middle);
}

Int RowMatrix::add_rows(std::span<const double> weights, double* sums) const {
  std::array<double, 4> factors{};
  std::array<const float*, 4> sources{};
  int waiting = 0;
  Int work = 0;
  const auto flush = [&] {
    for (const int unused : Indices{waiting, 4}) {
      factors[unused] = 0;
      sources[unused] = sources[0];
    }
    kernels::add_four_multiples(sums, factors, sources, columns_);
    work += columns_ / 2;
    waiting = 0;
  };
  for (const int k : indices(size_of(rows_))) {
    const double weight = weights[k];
    if (weight == 0) continue;
    for (const auto [j, value] : rows_[k].sparse) sums[j] += weight * value;
    for (const auto [j, value] : rows_[k].large) sums[j] += weight * value;
    work += size_of(rows_[k].sparse) + size_of(rows_[k].large);
    if (rows_[k].dense.empty()) continue;
    factors[waiting] = weight;
    sources[waiting] = rows_[k].dense.data();
    if (++waiting == 4) flush();
  }
  if (waiting > 0) flush();
  return work;
}

}  // namespace nfold::engine
