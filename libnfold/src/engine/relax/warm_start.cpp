#include "engine/relax/warm_start.hpp"

#include <limits>

#include "engine/model/builder.hpp"
#include "engine/relax/simplex.hpp"

namespace nfold::engine {
namespace {

// With fewer columns to choose from, building a sample costs more than the simplex steps it saves.
constexpr int kLeastChoices = 2000;
// A sample must be large next to the basis, or its multipliers say nothing.
constexpr int kLeastBlocksPerRow = 15;
// One block in so many is sampled: a larger sample gives better multipliers, and takes longer.
constexpr int kSampleStride = 6;
// The simplex on the whole model mends whatever these rounds leave.
constexpr int kMostRounds = 6;

// Nothing is returned if the relaxation seems infeasible.
std::optional<WarmStart> solve_relaxation(const Model& model, const WarmStart& start,
                                          Worker& worker) {
  if (model.infeasible) return std::nullopt;
  const RowMatrix matrix(model);
  Simplex simplex(model, matrix, start);
  const Simplex::Outcome outcome = simplex.solve(
      Domain(model), std::numeric_limits<double>::infinity(), simplex.patience(), worker);
  if (outcome != Simplex::Outcome::optimal) return std::nullopt;
  return simplex.warm_start();
}

// A block that outweighs the others, such as a radius, cannot be left to chance.
Int least_heavy_count(const Model& model) {
  std::vector<Int> counts = model.counts;
  const auto rank = counts.end() - 1 - size_of(counts) / 32;
  std::ranges::nth_element(counts, rank);
  return *rank + std::min<Int>(*rank, kMagnitudeLimit / 4) + kSampleStride;
}

// The model in small: some of its blocks, a part of each heavy one, and the rows to match.
Model sample(const Model& model) {
  std::vector<Range> rows;
  for (const Range& row : model.rows) {
    rows.push_back(
        {floor_div<Int>(row.low, kSampleStride), ceil_div<Int>(row.high, kSampleStride)});
  }
  for (const int k : indices(model.row_count())) {
    if (!model.min_can_bind(k)) rows[k].low = model.rows[k].low;
    if (!model.max_can_bind(k)) rows[k].high = model.rows[k].high;
  }
  ModelBuilder builder(rows, model.column_count(), &model);
  const Int heavy = least_heavy_count(model);
  for (const int block : indices(model.block_count())) {
    const Int count = model.counts[block];
    if (count < heavy && block % kSampleStride != 0) continue;
    for (const int j : model.columns(block)) builder.copy_column(j);
    builder.close_block(count < heavy ? count : count / kSampleStride, false);
  }
  return std::move(builder).finish();
}

// Each column's reduced cost above the least in its block. That one gets -1.
std::vector<double> excesses(const Model& model, const WarmStart& start) {
  std::vector<double> reduced(model.costs.size());
  for (const int block : indices(model.block_count())) {
    int best = model.columns(block).first;
    for (const int j : model.columns(block)) {
      double cost = static_cast<double>(model.costs[j]) + start.noise * model.jitter[j];
      for (const auto [k, value] : model.column(j)) {
        cost -= start.multipliers[k] * static_cast<double>(value);
      }
      reduced[j] = std::isfinite(cost) ? cost : 0;
      if (reduced[j] < reduced[best]) best = j;
    }
    const double least = reduced[best];
    for (const int j : model.columns(block)) reduced[j] -= least;
    reduced[best] = -1;
  }
  return reduced;
}

// Adds each block's best column and so many others to the working set, and returns the set. Nothing
// ever leaves it, or the multipliers would swing to and fro.
Domain widen(std::vector<char>& is_working, const Model& model, const std::vector<double>& excess,
             int size) {
  std::vector<double> ranked = excess;
  const auto last = ranked.begin() + std::min(model.block_count() + size, size_of(ranked) - 1);
  std::ranges::nth_element(ranked, last);
  const Int heavy = least_heavy_count(model);
  Domain domain(model);
  for (const int block : indices(model.block_count())) {
    if (model.counts[block] >= heavy && model.columns(block).size() == 2) continue;
    for (const int j : model.columns(block)) {
      if (excess[j] <= *last) is_working[j] = 1;
      if (is_working[j] == 0) domain.narrow(j, {0, 0});
    }
    domain.settle(block);
  }
  return domain;
}

}  // namespace

WarmStart sift(const Model& model, Worker& worker) {
  const int choices = model.column_count() - model.block_count();
  if (choices < kLeastChoices || model.block_count() < kLeastBlocksPerRow * model.row_count())
    return {};
  const Model small = sample(model);
  if (small.infeasible) return {};
  std::optional<WarmStart> start = solve_relaxation(small, sift(small, worker), worker);
  if (!start) return {};

  std::vector<double> excess = excesses(model, *start);
  std::vector<char> is_working(excess.size());
  int size = choices / kSampleStride;
  for (int round = 0; round < kMostRounds && 2 * size < choices; ++round) {
    if (worker.incumbent->finished()) break;
    const Domain domain = widen(is_working, model, excess, size);
    std::optional<WarmStart> better = solve_relaxation(extract_core(domain), *start, worker);
    if (!better) {
      size *= 2;
      continue;
    }
    start = std::move(better);
    excess = excesses(model, *start);
    int missed = 0;
    for (const int j : indices(model.column_count())) {
      missed += excess[j] < 0 && domain.column(j).high == 0 ? 1 : 0;
    }
    if (missed == 0) break;
  }
  return *start;
}

}  // namespace nfold::engine
