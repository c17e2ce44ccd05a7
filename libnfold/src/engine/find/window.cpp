#include "engine/find/window.hpp"

namespace nfold::engine {
namespace {

// How many picks one column gives up at most, and one block. More reach further, but widen the
// beam's choice at each layer. A state counts a block's picks in one byte.
constexpr Int kMostRepeats = 6;
constexpr Int kMostPicks = 255;

void free_picks(Window& window, const Neighborhood& near, Indices options) {
  const auto column_of = [&](int option) { return near.options[option].column; };
  int home = column_of(options.first);
  for (const int option : options) {
    if (window.start[column_of(option)] > window.start[home]) home = column_of(option);
  }
  const int first = size_of(window.moves);
  Int picks = 0;
  for (const int option : options) {
    const int j = column_of(option);
    const Int freed = std::min({window.start[j], kMostRepeats, kMostPicks - picks});
    window.start[j] -= freed;
    picks += freed;
    if (j != home) window.moves.push_back({size_of(window.pools), j});
  }
  window.start[home] += picks;
  window.pools.push_back({home, static_cast<int>(picks), {first, size_of(window.moves)}});
}

// By their room at the rounded relaxation, in units of their largest entry among the options.
std::vector<int> nearest_rows(const Model& model, const Neighborhood& near) {
  std::vector<Int> largest(model.rows.size());
  for (const Neighborhood::Option& option : near.options) {
    for (const auto [k, value] : model.column(option.column)) {
      largest[k] = std::max(largest[k], magnitude(value));
    }
  }
  const std::vector<Int> sums = model.row_sums(near.start);
  std::vector<std::pair<double, int>> ranked;
  for (const int k : indices(model.row_count())) {
    Int room = kMagnitudeLimit;
    if (model.min_can_bind(k)) room = sums[k] - model.rows[k].low;
    if (model.max_can_bind(k)) room = std::min(room, model.rows[k].high - sums[k]);
    if (largest[k] == 0) continue;
    ranked.emplace_back(static_cast<double>(room) / static_cast<double>(largest[k]), k);
  }
  std::ranges::sort(ranked);
  std::vector<int> rows(std::min(size_of(ranked), kMostWindowRows));
  for (const int at : indices(size_of(rows))) rows[at] = ranked[at].second;
  return rows;
}

}  // namespace

Window::Window(const Model& model, const DualBound& dual_bound, const Neighborhood& near,
               Int target)
    : start(near.start) {
  for (const Indices& options : near.blocks) free_picks(*this, near, options);

  const std::vector<Int> sums = model.row_sums(start);
  std::vector<int> place(model.rows.size(), -1);
  for (const int k : nearest_rows(model, near)) {
    place[k] = row_count();
    rows.push_back(
        {static_cast<double>(model.rows[k].low - sums[k]) / model.stride,
         static_cast<double>(model.rows[k].high - sums[k]) / model.stride,
         model.stride * std::ldexp(to_double(dual_bound.multiplier(k)), -dual_bound.shift())});
  }
  const Int cost = model.cost_of(start);
  rows.push_back({static_cast<double>(-cost), static_cast<double>(target - cost), -1});

  changes.resize(moves.size() * rows.size());
  for (const int m : indices(size_of(moves))) {
    double* own = &changes[m * rows.size()];
    for (const auto& [j, sign] : {std::pair(moves[m].column, 1), {pools[moves[m].pool].home, -1}}) {
      for (const auto [k, value] : model.column(j)) {
        if (place[k] >= 0) own[place[k]] += static_cast<double>(sign * value) / model.stride;
      }
      own[row_count() - 1] += static_cast<double>(sign * model.costs[j]);
    }
  }
}

}  // namespace nfold::engine
