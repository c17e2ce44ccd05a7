#include "engine/model/builder.hpp"

#include "base/core/random.hpp"

namespace nfold::engine {

ModelBuilder::ModelBuilder(const std::vector<Range>& rows, int parent_columns, const Model* parent)
    : parent_(parent), width_(size_of(rows) + 1), constants_(width_) {
  model_.rows = rows;
  model_.reach.resize(rows.size());
  origin_.parent_columns = parent_columns;
  if (parent != nullptr) {
    model_.stride = parent->stride;
    model_.cost_offset = parent->cost_offset;
    model_.cost_unit = parent->cost_unit;
    origin_.parent = parent->origin;
  }
}

std::span<Int> ModelBuilder::add_column(int parent_column, Int cost) {
  open_columns_.push_back(parent_column);
  open_values_.resize(open_values_.size() + width_);
  open_values_.back() = cost;
  return std::span(open_values_).last(width_).first(width_ - 1);
}

void ModelBuilder::copy_column(int parent_column) {
  const std::span<Int> values = add_column(parent_column, parent_->costs[parent_column]);
  for (const Entry& entry : parent_->column(parent_column)) values[entry.row] = entry.value;
}

void ModelBuilder::add_fixed_picks(int parent_column, Int count) {
  origin_.fixed.push_back({parent_column, count});
  for (const Entry& entry : parent_->column(parent_column)) {
    constants_[entry.row] += count * entry.value;
  }
  constants_.back() += count * parent_->costs[parent_column];
}

bool ModelBuilder::choose_shift() {
  const int columns = size_of(open_columns_);
  least_.assign(open_values_.begin(), open_values_.begin() + width_);
  greatest_ = least_;
  for (const int c : Indices{1, columns}) {
    const Int* values = &open_values_[std::size_t{1} * c * width_];
    for (const int k : indices(width_)) {
      least_[k] = std::min(least_[k], values[k]);
      greatest_[k] = std::max(greatest_[k], values[k]);
    }
  }
  shift_ = least_;
  if (columns > 2) {
    least_lead_.assign(width_, 0);
    zeros_.assign(width_, 0);
    for (const int c : indices(columns)) {
      const Int* values = &open_values_[std::size_t{1} * c * width_];
      for (const int k : indices(width_)) {
        least_lead_[k] += (values[k] == least_[k] ? 1 : 0) - (values[k] == greatest_[k] ? 1 : 0);
        zeros_[k] += values[k] == 0 ? 1 : 0;
      }
    }
    // The cost keeps its least as the shift, so that none is negative.
    for (const int k : indices(width_ - 1)) {
      if (least_lead_[k] < 0) shift_[k] = greatest_[k];
      if (2 * zeros_[k] > columns) shift_[k] = 0;
    }
  }
  return least_ != greatest_;
}

void ModelBuilder::append_block(Int count, bool branch_first) {
  const int rows = width_ - 1;
  const int first = model_.column_count();
  std::vector<Entry>& entries = model_.entries;
  for (const int c : indices(size_of(open_columns_))) {
    const Int* values = &open_values_[std::size_t{1} * c * width_];
    // Writing every entry and keeping only some avoids a branch that cannot be predicted.
    std::size_t kept = entries.size();
    entries.resize(kept + rows);
    for (const int k : indices(rows)) {
      entries[kept] = {k, values[k] - shift_[k]};
      kept += values[k] != shift_[k] ? 1 : 0;
    }
    entries.resize(kept);
    model_.entry_start.push_back(kept);
    model_.costs.push_back(values[rows] - shift_[rows]);
    const int source = open_columns_[c];
    model_.jitter.push_back(parent_ == nullptr ? base::unit_interval(base::mix(source))
                                               : parent_->jitter[source]);
    model_.block_of.push_back(model_.block_count());
  }
  for (const int k : indices(rows)) {
    model_.reach[k].low += count * (least_[k] - shift_[k]);
    model_.reach[k].high += count * (greatest_[k] - shift_[k]);
  }
  model_.cost_reach += count * (greatest_[rows] - shift_[rows]);
  model_.counts.push_back(count);
  model_.branch_first.push_back(branch_first ? 1 : 0);
  model_.block_start.push_back(model_.column_count());
  origin_.parts.push_back({{first, model_.column_count()}, count, origin_.targets.size()});
  origin_.targets.insert(origin_.targets.end(), open_columns_.begin(), open_columns_.end());
}

void ModelBuilder::close_block(Int count, bool branch_first) {
  if (count > 0 && open_columns_.empty()) {
    model_.infeasible = true;
  } else if (count > 0) {
    if (choose_shift()) {
      append_block(count, branch_first);
    } else {
      origin_.fixed.push_back({open_columns_.front(), count});
    }
    for (const int k : indices(width_)) constants_[k] += count * shift_[k];
  }
  open_columns_.clear();
  open_values_.clear();
}

Model ModelBuilder::finish() && {
  for (const int k : indices(width_ - 1)) {
    Range& row = model_.rows[k];
    const Wide low = std::max<Wide>(Wide{row.low} - constants_[k], model_.reach[k].low);
    const Wide high = std::min<Wide>(Wide{row.high} - constants_[k], model_.reach[k].high);
    if (low > high) model_.infeasible = true;
    row = {static_cast<Int>(low), static_cast<Int>(high)};
  }
  model_.cost_offset += model_.cost_unit * constants_.back();
  model_.origin = std::make_shared<const Origin>(std::move(origin_));
  return std::move(model_);
}

}  // namespace nfold::engine
