#include "base/core/hashing.hpp"
#include "base/core/index_table.hpp"
#include "engine/presolve/presolve.hpp"

namespace nfold::engine {
namespace {

// The row's sum is `sign` times the leader's, plus `offset`.
struct Twin {
  int row;
  int leader;
  Int sign;
  Wide offset = 0;
};

// The weights of a block's columns add up to 0, so a constant in a block leaves the hash unchanged.
std::vector<Twin> likely_twins(const Model& model) {
  std::vector<std::uint64_t> hashes(model.rows.size());
  for (const int block : indices(model.block_count())) {
    std::uint64_t total = 0;
    for (const int j : model.columns(block)) {
      const std::uint64_t weight = j + 1 < model.columns(block).last ? base::mix(j) : -total;
      total += weight;
      for (const auto [k, value] : model.column(j)) hashes[k] += weight * value;
    }
  }
  std::vector<Twin> twins;
  base::KeyTable first_with_hash;
  for (const int k : indices(model.row_count())) {
    int& leader = first_with_hash[std::min(hashes[k], -hashes[k])];
    if (leader == base::KeyTable::kAbsent) leader = k;
    if (leader != k) twins.push_back({k, leader, hashes[k] == hashes[leader] ? 1 : -1});
  }
  return twins;
}

// Keeps the twins whose difference is constant within each block, and adds up their offsets.
void confirm(const Model& model, std::vector<Twin>& twins) {
  std::vector<Int> first(model.rows.size());
  std::vector<Int> other(model.rows.size());
  const auto load = [&](int j, std::vector<Int>& values) {
    std::ranges::fill(values, 0);
    for (const auto [k, value] : model.column(j)) values[k] = value;
  };
  const auto difference = [](const Twin& twin, const std::vector<Int>& values) {
    return Wide{values[twin.row]} - Wide{twin.sign} * values[twin.leader];
  };
  for (int block = 0; block < model.block_count() && !twins.empty(); ++block) {
    const Indices columns = model.columns(block);
    load(columns.first, first);
    for (const int j : Indices{columns.first + 1, columns.last}) {
      load(j, other);
      std::erase_if(twins, [&](const Twin& twin) {
        return difference(twin, other) != difference(twin, first);
      });
    }
    for (Twin& twin : twins) twin.offset += model.counts[block] * difference(twin, first);
  }
}

}  // namespace

bool merge_parallel_rows(Model& model, std::vector<double>& multipliers) {
  std::vector<Twin> twins = likely_twins(model);
  confirm(model, twins);
  for (const Twin& twin : twins) {
    const Range own = std::exchange(model.rows[twin.row], model.reach[twin.row]);
    const auto one_end = static_cast<Int>(twin.sign * (own.low - twin.offset));
    const auto other_end = static_cast<Int>(twin.sign * (own.high - twin.offset));
    Range& merged = model.rows[twin.leader];
    merged.low = std::max(merged.low, std::min(one_end, other_end));
    merged.high = std::min(merged.high, std::max(one_end, other_end));
    if (merged.low > merged.high) model.infeasible = true;
    if (multipliers.empty()) continue;
    multipliers[twin.leader] += static_cast<double>(twin.sign) * multipliers[twin.row];
  }
  return !twins.empty();
}

}  // namespace nfold::engine
