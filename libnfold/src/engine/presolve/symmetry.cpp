#include "engine/presolve/symmetry.hpp"

#include <map>

#include "base/core/hashing.hpp"
#include "engine/model/domain.hpp"

namespace nfold::engine {
namespace {

// Each costs a pass over the model, and a copy of it.
constexpr int kMostOrbits = 8;

using Orbit = std::vector<int>;

// The sets of rows that look alike, the largest first.
std::vector<Orbit> likely_orbits(const Model& model) {
  std::vector<std::uint64_t> hashes;
  for (const int k : indices(model.row_count())) {
    std::uint64_t hash = 0;
    for (const Range& range : {model.rows[k], model.reach[k]}) {
      hash = base::mix(base::mix(hash + range.low) + range.high);
    }
    hashes.push_back(hash);
  }
  std::vector<std::uint64_t> sorted = hashes;
  std::ranges::sort(sorted);
  if (std::ranges::adjacent_find(sorted) == sorted.end()) return {};
  for (const int j : indices(model.column_count())) {
    const std::uint64_t place = base::mix(base::mix(model.block_of[j]) + model.costs[j]);
    for (const auto [k, value] : model.column(j)) hashes[k] += base::mix_hash(place, value);
  }
  std::map<std::uint64_t, Orbit> alike;
  for (const int k : indices(model.row_count())) alike[hashes[k]].push_back(k);
  std::vector<Orbit> orbits;
  for (const auto& [hash, rows] : alike) {
    if (rows.size() > 1) orbits.push_back(rows);
  }
  std::ranges::stable_sort(orbits, std::greater{}, size_of<Orbit>);
  return orbits;
}

// A column with an entry in just one row of the orbit.
struct Placement {
  std::vector<Int> kind;  // That entry, the cost, and the other rows with their entries.
  int position;           // Of the row in the orbit.
  int column;
};

// Nothing is returned unless each column is the same in all rows of the orbit, or is a placement
// that the block offers for every row.
std::optional<std::vector<Placement>> placements_of(const Model& model, int block,
                                                    const std::vector<int>& position_of,
                                                    int orbit_size) {
  std::vector<Placement> placements;
  for (const int j : model.columns(block)) {
    Placement own{{0, model.costs[j]}, 0, j};
    int touched = 0;
    for (const auto [k, value] : model.column(j)) {
      if (position_of[k] < 0) {
        own.kind.insert(own.kind.end(), {k, value});
        continue;
      }
      if (touched++ > 0 && value != own.kind[0]) return std::nullopt;
      own.kind[0] = value;
      own.position = position_of[k];
    }
    if (touched > 1 && touched < orbit_size) return std::nullopt;
    if (touched == 1) placements.push_back(std::move(own));
  }
  std::ranges::sort(placements, {},
                    [](const Placement& own) { return std::tie(own.kind, own.position); });
  if (size_of(placements) % orbit_size != 0) return std::nullopt;
  for (const int at : indices(size_of(placements))) {
    const int position = at % orbit_size;
    if (placements[at].position != position) return std::nullopt;
    if (placements[at].kind != placements[at - position].kind) return std::nullopt;
  }
  return placements;
}

bool order_orbit(Model& model, const Orbit& orbit) {
  std::vector<int> position_of(model.rows.size(), -1);
  for (const int position : indices(size_of(orbit))) {
    if (model.rows[orbit[position]] != model.rows[orbit[0]]) return false;
    position_of[orbit[position]] = position;
  }
  std::vector<std::pair<Int, int>> by_weight;
  for (const int block : indices(model.block_count())) {
    const auto placements = placements_of(model, block, position_of, size_of(orbit));
    if (!placements) return false;
    if (!placements->empty()) by_weight.emplace_back(-magnitude(placements->back().kind[0]), block);
  }
  std::ranges::sort(by_weight);
  Domain domain(model);
  Int picks = 0;
  for (const auto& [weight, block] : by_weight) {
    if (model.counts[block] >= size_of(orbit) - picks) continue;
    picks += model.counts[block];
    const auto placements = placements_of(model, block, position_of, size_of(orbit));
    for (const Placement& placement : *placements) {
      if (placement.position >= picks) domain.narrow(placement.column, {0, 0});
    }
    domain.settle(block);
  }
  if (picks > 0) model = extract_core(domain);
  return picks > 0;
}

}  // namespace

int order_identical_rows(Model& model) {
  const std::vector<Orbit> orbits = likely_orbits(model);
  int ordered = 0;
  for (const int at : indices(std::min(size_of(orbits), kMostOrbits))) {
    if (!model.infeasible && order_orbit(model, orbits[at])) ordered += size_of(orbits[at]);
  }
  return ordered;
}

}  // namespace nfold::engine
