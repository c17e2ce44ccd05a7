#include "engine/prove/propagation.hpp"

namespace nfold::engine {
namespace {

// With more still open, no row is nearly full, and the list would outweigh the model.
constexpr std::size_t kMostSpreads = 1 << 16;

Int entry_of(const Model& model, int j, int row) {
  if (row == model.row_count()) return model.costs[j];
  const std::span<const Entry> column = model.column(j);
  const auto found = std::ranges::lower_bound(column, row, {}, &Entry::row);
  return found != column.end() && found->row == row ? found->value : 0;
}

// The open blocks have no more spreads than this.
std::size_t most_spreads(const Domain& domain) {
  const Model& model = domain.model();
  std::size_t total = 0;
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) == 0) continue;
    const Indices columns = model.columns(block);
    const std::size_t entries = model.entry_start[columns.last] - model.entry_start[columns.first];
    total += 1 + std::min(entries, model.rows.size());
  }
  return total;
}

}  // namespace

void Propagator::measure_block(const Domain& domain, int block) {
  const Model& model = domain.model();
  const int first = size_of(spreads_);
  const auto include = [&](int row, Int value) {
    if (latest_spread_[row] < first) {
      latest_spread_[row] = size_of(spreads_);
      spreads_.push_back({block, row, {value, value}, 1});
      return;
    }
    Spread& spread = spreads_[latest_spread_[row]];
    spread.entries = {std::min(spread.entries.low, value), std::max(spread.entries.high, value)};
    ++spread.columns;
  };
  int free_columns = 0;
  for (const int j : model.columns(block)) {
    if (!domain.is_free(j)) continue;
    ++free_columns;
    for (const auto [row, value] : model.column(j)) include(row, value);
    include(model.row_count(), model.costs[j]);
    work_ += 8 + 6 * size_of(model.column(j));
  }
  for (const int at : Indices{first, size_of(spreads_)}) {
    Range& entries = spreads_[at].entries;
    if (spreads_[at].columns < free_columns) {
      entries = {std::min<Int>(entries.low, 0), std::max<Int>(entries.high, 0)};
    }
    reach_[spreads_[at].row].low += domain.spare(block) * entries.low;
    reach_[spreads_[at].row].high += domain.spare(block) * entries.high;
  }
}

// Lower bounds that have risen since the rooms were measured only make the limits looser.
Propagator::Effect Propagator::narrow_block(Domain& domain, const Spread& spread, Int room_above,
                                            Int room_below, Worker& worker) {
  const Model& model = domain.model();
  worker.work += 10 * model.columns(spread.block).size();
  Effect effect = Effect::none;
  Wide capacity = 0;
  for (const int j : model.columns(spread.block)) {
    if (!domain.is_free(j)) continue;
    const Int entry = entry_of(model, j, spread.row);
    const Range range = domain.column(j);
    Int most = range.width();
    for (const auto& [step, room] : {std::pair(entry - spread.entries.low, room_above),
                                     std::pair(spread.entries.high - entry, room_below)}) {
      if (step * most > room) most = room / step;
    }
    capacity += most;
    if (most == range.width()) continue;
    domain.narrow(j, {range.low, range.low + most});
    ++worker.statistics.columns_fixed;
    effect = Effect::narrowed;
  }
  if (capacity < domain.spare(spread.block)) return Effect::refuted;
  if (effect == Effect::narrowed) domain.settle(spread.block);
  return effect;
}

Propagator::Effect Propagator::narrow(Domain& domain, Worker& worker) {
  const Model& model = domain.model();
  const int cost_row = model.row_count();
  worker.work += 50 + 2 * model.block_count();
  if (most_spreads(domain) > kMostSpreads) return Effect::none;
  spreads_.clear();
  latest_spread_.assign(cost_row + 1, -1);
  reach_.clear();
  for (const Int sum : domain.decided_sums()) reach_.push_back({sum, sum});
  reach_.push_back({domain.decided_cost(), domain.decided_cost()});
  work_ = 5 * Work{cost_row};
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) > 0) measure_block(domain, block);
  }
  worker.work += work_;

  const Range costs{0, worker.cutoff(model)};
  const auto allowed = [&](int row) { return row == cost_row ? costs : domain.row(row); };
  for (const int row : indices(cost_row + 1)) {
    if (reach_[row].low > allowed(row).high || reach_[row].high < allowed(row).low) {
      return Effect::refuted;
    }
  }
  Effect effect = Effect::none;
  for (const Spread& spread : spreads_) {
    const Int room_above = allowed(spread.row).high - reach_[spread.row].low;
    const Int room_below = reach_[spread.row].high - allowed(spread.row).low;
    if (spread.entries.width() * domain.spare(spread.block) <= std::min(room_above, room_below)) {
      continue;
    }
    const Effect own = narrow_block(domain, spread, room_above, room_below, worker);
    if (own == Effect::refuted) return own;
    if (own == Effect::narrowed) effect = own;
  }
  return effect;
}

}  // namespace nfold::engine
