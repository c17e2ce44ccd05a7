#include "engine/prove/decomposition.hpp"

#include <limits>

namespace nfold::engine {
namespace {

// Every subgradient step fills all tables, so beyond 4 MB a node costs more than its bound saves.
constexpr Int kMostCells = 1 << 20;
// Each pick of a column is an item of its own, which rules out large counts.
constexpr Int kMostItems = 1 << 16;
// Bits after the point. With fewer, rounding the multipliers would lose much of the bound.
constexpr int kLeastShift = 4;
// More steps give a better bound, and fewer give more nodes in the same time.
constexpr int kFirstSteps = 150;
constexpr int kSteps = 12;    // From a parent's multipliers.
constexpr int kPatience = 4;  // Steps without a better bound, before the steps are halved.
// Beyond any 32-bit profit, and small enough to add up.
constexpr Int kNever = Int{1} << 40;

bool is_assignment_type(const Model& model) {
  std::vector<int> latest_block(model.rows.size(), -1);
  Wide items = 0;
  for (const int j : indices(model.column_count())) {
    items += model.counts[model.block_of[j]];
    const std::span<const Entry> column = model.column(j);
    if (column.size() > 1) return false;
    // `fix` adds up the losses of a block's columns, so they must be in different rows.
    if (!column.empty() &&
        std::exchange(latest_block[column[0].row], model.block_of[j]) == model.block_of[j]) {
      return false;
    }
  }
  return model.row_count() > 0 && items <= kMostItems;
}

}  // namespace

std::optional<Decomposition> Decomposition::of(const Model& model,
                                               std::span<const double> row_multipliers) {
  if (row_multipliers.empty() || !is_assignment_type(model)) return std::nullopt;
  Decomposition made;
  made.model_ = &model;
  auto largest = static_cast<double>(std::ranges::max(model.costs));
  double picks = 0;
  for (const int block : indices(model.block_count())) {
    double multiplier = std::numeric_limits<double>::infinity();
    for (const int j : model.columns(block)) {
      auto cost = static_cast<double>(model.costs[j]);
      for (const auto [k, value] : model.column(j)) {
        cost -= row_multipliers[k] * static_cast<double>(value);
      }
      multiplier = std::min(multiplier, cost);
    }
    made.multipliers.push_back(multiplier);
    largest = std::max(largest, std::abs(multiplier));
    picks += static_cast<double>(model.counts[block]);
  }
  // A row has at most one item for each pick, and an item's profit is a multiplier less a cost.
  const double most_multiplier = std::ceil(2 * largest) + 16;
  const double most_profit = 2 * most_multiplier * picks;
  if (!(most_profit < std::ldexp(1.0, 30 - kLeastShift))) return std::nullopt;
  made.shift_ = 29 - std::ilogb(most_profit);
  made.most_multiplier_ = static_cast<Int>(most_multiplier);
  made.rows_.resize(model.rows.size());
  made.fixed_multipliers_.resize(model.counts.size());
  made.shortfalls_.resize(model.counts.size());
  made.picks_.resize(model.costs.size());
  made.reversals_.resize(model.costs.size());
  made.mean_picks_.resize(model.costs.size());
  return made;
}

// Only one side of a row counts: the upper, if that can bind.
Int Decomposition::weight_of(int j) const {
  const auto [k, value] = model_->column(j)[0];
  return model_->max_can_bind(k) ? value : -value;
}

Int Decomposition::gain_of(int j) const {
  return fixed_multipliers_[model_->block_of[j]] - (model_->costs[j] << shift_);
}

Decomposition::Setup Decomposition::set_up(const Domain& domain) {
  const Model& model = *model_;
  open_blocks_.clear();
  free_columns_.clear();
  rowless_columns_.clear();
  std::vector<Int> room, total(rows_.size());
  for (const int k : indices(model.row_count())) {
    const Int sum = domain.decided_sums()[k];
    room.push_back(model.max_can_bind(k) ? domain.row(k).high - sum : sum - domain.row(k).low);
    rows_[k].columns.clear();
    rows_[k].knapsack.items.clear();
  }
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) == 0) continue;
    open_blocks_.push_back(block);
    for (const int j : model.columns(block)) {
      if (!domain.is_free(j)) continue;
      free_columns_.push_back(j);
      if (model.column(j).empty()) {
        rowless_columns_.push_back(j);
        continue;
      }
      const int k = model.column(j)[0].row;
      const Int weight = weight_of(j) * domain.column(j).width();
      total[k] += magnitude(weight);
      room[k] -= std::min<Int>(weight, 0);
      rows_[k].columns.insert(rows_[k].columns.end(), domain.column(j).width(), j);
    }
  }
  Wide cells = 0;
  for (const int k : indices(model.row_count())) {
    if (room[k] < 0) return Setup::refuted;
    Row& row = rows_[k];
    room[k] = std::min(room[k], total[k]);
    cells += (Wide{room[k]} + 1) * (size_of(row.columns) + 1);
    if (cells > kMostCells) return Setup::too_large;
    row.knapsack.capacity = static_cast<int>(room[k]);
    std::erase_if(row.columns, [&](int j) { return magnitude(weight_of(j)) > room[k]; });
    for (const int j : row.columns) {
      row.knapsack.items.push_back({static_cast<int>(magnitude(weight_of(j)))});
    }
  }
  return Setup::ready;
}

// The bound under the current multipliers, in fixed point. Leaves the picks and the shortfalls.
Int Decomposition::evaluate(const Domain& domain, Worker& worker) {
  const auto most = static_cast<double>(most_multiplier_);
  const double one = std::ldexp(1.0, shift_);
  Int bound = domain.decided_cost() << shift_;
  for (const int block : open_blocks_) {
    multipliers[block] = std::clamp(multipliers[block], -most, most);
    fixed_multipliers_[block] = static_cast<Int>(multipliers[block] * one);
    shortfalls_[block] = domain.spare(block);
    bound += fixed_multipliers_[block] * domain.spare(block);
  }
  for (const int j : free_columns_) {
    const bool starts_picked = model_->column(j).empty() ? gain_of(j) > 0 : weight_of(j) < 0;
    picks_[j] = starts_picked ? domain.column(j).width() : 0;
  }
  for (Row& row : rows_) {
    std::vector<Knapsack::Item>& items = row.knapsack.items;
    for (const int at : indices(size_of(items))) {
      const int j = row.columns[at];
      items[at].profit = static_cast<std::int32_t>(weight_of(j) < 0 ? -gain_of(j) : gain_of(j));
    }
    row.knapsack.pack();
    for (const int at : indices(size_of(items))) {
      if (items[at].packed) picks_[row.columns[at]] += weight_of(row.columns[at]) < 0 ? -1 : 1;
    }
    worker.work += row.knapsack.cells() / 8;
  }
  for (const int j : free_columns_) {
    bound -= picks_[j] * gain_of(j);
    shortfalls_[model_->block_of[j]] -= picks_[j];
  }
  worker.work += 100 + 25 * size_of(free_columns_);
  return bound;
}

// A subgradient method. Each step aims a little beyond the cutoff, along a running mean of the
// shortfalls, which zigzags less than they do. Ends with the best multipliers evaluated.
Int Decomposition::climb(const Domain& domain, Worker& worker) {
  const int steps = std::exchange(is_warm_, true) ? kSteps : kFirstSteps;
  const double one = std::ldexp(1.0, shift_);
  std::vector<double> direction(multipliers.size());
  std::vector<double> best_multipliers = multipliers;
  Int best = std::numeric_limits<Int>::min();
  double step_size = 1.5;
  int failures = 0;
  for (const int step : indices(steps)) {
    const Int bound = evaluate(domain, worker);
    const double weight = std::max(0.1, 1.0 / (step + 1));
    for (const int j : free_columns_) {
      mean_picks_[j] += weight * (static_cast<double>(picks_[j]) - mean_picks_[j]);
    }
    if (std::ranges::all_of(open_blocks_, [&](int block) { return shortfalls_[block] == 0; })) {
      offer(domain, worker);
      return bound;
    }
    const Int cutoff = worker.cutoff(*model_);
    if (bound > cutoff << shift_) return bound;
    if (bound > best) {
      best = bound;
      best_multipliers = multipliers;
      failures = 0;
    } else if (++failures == kPatience) {
      failures = 0;
      step_size /= 2;
    }
    double norm = 1e-9;
    for (const int block : open_blocks_) {
      direction[block] = 0.7 * direction[block] + static_cast<double>(shortfalls_[block]);
      norm += direction[block] * direction[block];
    }
    const double gap = static_cast<double>(cutoff) + 0.5 - static_cast<double>(best) / one;
    for (const int block : open_blocks_)
      multipliers[block] += step_size * gap / norm * direction[block];
  }
  multipliers = std::move(best_multipliers);
  return evaluate(domain, worker);
}

void Decomposition::offer(const Domain& domain, Worker& worker) const {
  Point point = domain.decided_picks();
  for (const int j : free_columns_) point[j] += picks_[j];
  worker.incumbent->offer(*model_, point);
}

// A block's last pick in one column means that column in its row, and all the others out of
// theirs. Returns false if some block can afford no column.
bool Decomposition::fix(Domain& domain, Int allowance, Worker& worker) {
  for (const int j : free_columns_) reversals_[j] = kNever;
  for (const int j : rowless_columns_) reversals_[j] = magnitude(gain_of(j));
  for (Row& row : rows_) {
    row.knapsack.price_reversals();
    for (const int at : indices(size_of(row.columns))) {
      reversals_[row.columns[at]] = row.knapsack.items[at].reversal;
    }
    worker.work += row.knapsack.cells() / 4;
  }
  for (const int block : open_blocks_) {
    if (domain.spare(block) != 1) continue;
    Int all_out = 0;
    for (const int j : model_->columns(block)) {
      if (domain.is_free(j) && picks_[j] > 0) all_out += reversals_[j];
    }
    int affordable = 0;
    for (const int j : model_->columns(block)) {
      if (!domain.is_free(j)) continue;
      if (all_out + (picks_[j] > 0 ? -reversals_[j] : reversals_[j]) <= allowance) {
        ++affordable;
        continue;
      }
      domain.narrow(j, {domain.column(j).low, domain.column(j).low});
      ++worker.statistics.columns_fixed;
    }
    if (affordable == 0) return false;
    domain.settle(block);
  }
  return true;
}

Int Decomposition::narrow(Domain& domain, Worker& worker) {
  const Int beyond_reach = model_->cost_reach + 1;
  const Setup setup = set_up(domain);
  worker.work += 200 + 10 * model_->column_count();
  if (setup != Setup::ready) {
    free_columns_.clear();
    return setup == Setup::refuted ? beyond_reach : 0;
  }
  ++worker.statistics.decompositions;
  const Int bound = climb(domain, worker);
  const Int allowance = worker.cutoff(*model_) * (Int{1} << shift_) - bound;
  if (allowance >= 0 && worker.techniques().fixing && !fix(domain, allowance, worker)) {
    return beyond_reach;
  }
  return std::clamp<Int>(-(-bound >> shift_), 0, beyond_reach);
}

std::optional<Branch> Decomposition::most_disputed(const Domain& domain) const {
  std::optional<Branch> best;
  double best_merit = 0;
  for (const int j : free_columns_) {
    if (domain.column(j).width() != 1) continue;
    const Int weight = model_->column(j).empty() ? 1 : magnitude(weight_of(j));
    const double merit = mean_picks_[j] * (1 - mean_picks_[j]) * static_cast<double>(weight);
    if (merit <= best_merit) continue;
    best = Branch{j, domain.column(j).low, mean_picks_[j] > 0.5 ? 1 : 0};
    best_merit = merit;
  }
  return best;
}

}  // namespace nfold::engine
