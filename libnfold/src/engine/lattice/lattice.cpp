#include "engine/lattice/lattice.hpp"

namespace nfold::engine {

void add_multiple(FormValues& target, Wide factor, const FormValues& source) {
  constexpr int kSafeBits = 124;
  Wide source_bits = 0;
  Wide target_bits = 0;
  for (const Wide value : source) source_bits |= magnitude(value);
  for (const Wide value : target) target_bits |= magnitude(value);
  if (bit_length(magnitude(factor)) + bit_length(source_bits) > kSafeBits ||
      bit_length(target_bits) > kSafeBits) {
    throw Overflow{};
  }
  for (const int i : indices(size_of(target))) target[i] += factor * source[i];
}

int Embedding::dimension_of(const Domain& domain) {
  int open_blocks = 0;
  for (const int block : indices(domain.model().block_count())) {
    open_blocks += domain.spare(block) > 0 ? 1 : 0;
  }
  return domain.free_columns() - open_blocks;
}

Embedding::Embedding(const Domain& domain)
    : model_(&domain.model()), keys_(model_->counts.size(), -1), start_(domain.decided_picks()) {
  const Model& model = *model_;
  std::vector<int> key_forms(keys_.size(), -1);
  for (const int block : indices(model.block_count())) {
    std::vector<int> free;
    for (const int j : model.columns(block)) {
      if (domain.is_free(j)) free.push_back(j);
    }
    if (free.empty()) continue;
    keys_[block] = free.front();
    start_[free.front()] += domain.spare(block);
    if (free.size() > 2) key_forms[block] = size_of(columns_);
    columns_.insert(columns_.end(), free.begin() + (free.size() > 2 ? 0 : 1), free.end());
  }
  for (const int j : columns_) {
    lattice_.origin.push_back(start_[j]);
    box_.push_back(domain.column(j));
  }
  for (const Int sum : model.row_sums(start_)) lattice_.origin.push_back(sum);
  for (const int k : indices(model.row_count())) box_.push_back(domain.row(k));
  lattice_.origin.push_back(model.cost_of(start_));
  box_.push_back({0, model.cost_reach});

  // Each vector of the basis moves one pick from a key to another column.
  for (const int form : indices(column_forms())) {
    const int j = columns_[form];
    const int block = model.block_of[j];
    if (j == keys_[block]) continue;
    FormValues& move = lattice_.basis.emplace_back(box_.size());
    move[form] = 1;
    if (key_forms[block] >= 0) move[key_forms[block]] = -1;
    for (const auto [k, value] : model.column(j)) move[column_forms() + k] += value;
    for (const auto [k, value] : model.column(keys_[block])) move[column_forms() + k] -= value;
    move.back() = model.costs[j] - model.costs[keys_[block]];
  }
}

Point Embedding::point_at(const FormValues& values) const {
  Point point = start_;
  for (const int form : indices(column_forms())) {
    const int j = columns_[form];
    const int key = keys_[model_->block_of[j]];
    if (j == key) continue;
    point[j] = static_cast<Int>(values[form]);
    point[key] -= point[j] - start_[j];
  }
  return point;
}

}  // namespace nfold::engine
