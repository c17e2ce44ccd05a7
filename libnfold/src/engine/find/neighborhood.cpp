#include "engine/find/neighborhood.hpp"

namespace nfold::engine {

Neighborhood::Neighborhood(const Domain& domain, const Relaxation& relaxation, Int target, int size,
                           Worker& worker)
    : start(relaxation.rounded_point(domain, &worker.random)) {
  const Model& model = domain.model();
  const DualBound& dual_bound = relaxation.dual_bound();
  const int dropped_bits = std::max(0, dual_bound.shift() - 40);
  const double unit = std::ldexp(1.0, dropped_bits - dual_bound.shift());
  const auto in_cost_units = [&](Wide fixed) { return to_double(fixed >> dropped_bits) * unit; };
  bound = -in_cost_units(dual_bound.allowance(target));

  std::vector<std::pair<double, int>> ranked;
  for (const int j : indices(model.column_count())) {
    if (start[j] != 0) continue;
    const double price = in_cost_units(dual_bound.price(j));
    if (price > allowance()) continue;
    ranked.emplace_back((price + 1e-4 * allowance()) * (1 + worker.random.fraction()), j);
  }
  if (size_of(ranked) > size) {
    std::ranges::nth_element(ranked, ranked.begin() + size);
    ranked.resize(size);
  }
  for (const Simplex::Level& level : relaxation.simplex().levels()) {
    ranked.emplace_back(-1, level.column);
  }
  std::ranges::sort(ranked);

  std::vector<char> is_chosen(start.size());
  for (const auto& [rank, j] : ranked) is_chosen[j] = 1;
  std::vector<char> is_listed(model.counts.size());
  for (const auto& [rank, chosen] : ranked) {
    const int block = model.block_of[chosen];
    if (std::exchange(is_listed[block], 1) != 0) continue;
    const int first = size_of(options);
    for (const int j : model.columns(block)) {
      if (is_chosen[j] == 0 && start[j] == 0) continue;
      options.push_back({j, in_cost_units(dual_bound.price(j))});
    }
    blocks.push_back({first, size_of(options)});
  }
  worker.work += 1000 + 12 * Work{model.column_count()} + 80 * Work{size_of(ranked)};
}

}  // namespace nfold::engine
