#include "engine/model/domain.hpp"

#include "engine/model/builder.hpp"

namespace nfold::engine {

Domain::Domain(const Model& model)
    : model_(&model), rows_(model.rows), spare_(model.counts), decided_sums_(model.rows.size()) {
  columns_.reserve(model.costs.size());
  for (const int block : model.block_of) columns_.push_back({0, model.counts[block]});
}

int Domain::free_columns() const {
  return static_cast<int>(
      std::ranges::count_if(columns_, [](const Range& range) { return range.low < range.high; }));
}

Point Domain::decided_picks() const {
  Point point(columns_.size());
  std::ranges::transform(columns_, point.begin(), &Range::low);
  return point;
}

bool Domain::restrict_variable(int v, Range range) {
  range = {std::max(range.low, variable(v).low), std::min(range.high, variable(v).high)};
  if (range.low > range.high) return false;
  if (v >= size_of(columns_)) {
    restrict_row(v - size_of(columns_), range);
  } else {
    narrow(v, range);
    settle(model_->block_of[v]);
  }
  return true;
}

void Domain::narrow(int j, Range range) {
  const Int decided = range.low - columns_[j].low;
  columns_[j] = range;
  if (decided == 0) return;
  spare_[model_->block_of[j]] -= decided;
  decided_cost_ += decided * model_->costs[j];
  for (const Entry& entry : model_->column(j)) decided_sums_[entry.row] += decided * entry.value;
}

void Domain::settle(int block) {
  const Int spare = spare_[block];
  Wide surplus = -spare;
  for (const int j : model_->columns(block)) {
    Range& range = columns_[j];
    range.high = range.low + std::min(range.width(), spare);
    surplus += range.width();
  }
  for (const int j : model_->columns(block)) {
    const Range range = columns_[j];
    if (range.width() > surplus) narrow(j, {range.high - static_cast<Int>(surplus), range.high});
  }
}

Model extract_core(const Domain& domain) {
  const Model& model = domain.model();
  std::vector<Range> rows = model.rows;
  for (const int k : indices(model.row_count())) {
    if (domain.row(k).width() == 0) rows[k] = domain.row(k);
  }
  ModelBuilder builder(rows, model.column_count(), &model);
  std::size_t entries = rows.size();
  for (const int j : indices(model.column_count())) {
    entries += domain.is_free(j) ? model.column(j).size() : 0;
  }
  // New shifts can add some.
  builder.reserve(entries + entries / 4);
  for (const int block : indices(model.block_count())) {
    for (const int j : model.columns(block)) {
      if (domain.column(j).low > 0) builder.add_fixed_picks(j, domain.column(j).low);
      if (domain.is_free(j)) builder.copy_column(j);
    }
    builder.close_block(domain.spare(block), model.branch_first[block] != 0);
  }
  return std::move(builder).finish();
}

}  // namespace nfold::engine
