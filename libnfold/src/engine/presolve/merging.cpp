#include <numeric>

#include "base/core/hashing.hpp"
#include "base/core/index_table.hpp"
#include "engine/presolve/presolve.hpp"

namespace nfold::engine {
namespace {

std::vector<std::uint64_t> column_hashes(const Model& model) {
  std::vector<std::uint64_t> weights(model.rows.size());
  for (const int k : indices(model.row_count())) weights[k] = base::mix(k);
  std::vector<std::uint64_t> hashes(model.costs.size());
  for (const int j : indices(model.column_count())) {
    auto sum = static_cast<std::uint64_t>(model.costs[j]);
    for (const auto [row, value] : model.column(j)) {
      sum += weights[row] * static_cast<std::uint64_t>(value);
    }
    hashes[j] = base::mix(sum);
  }
  return hashes;
}

// `order` lists each block's columns by hash, which lines up equal columns of equal blocks.
bool are_equal(const Model& model, const std::vector<int>& order, int first, int second) {
  const auto listed = [&](int block) {
    return std::span(order).subspan(model.block_start[block], model.columns(block).size());
  };
  Int count = 0;
  return model.branch_first[first] == model.branch_first[second] &&
         !__builtin_add_overflow(model.counts[first], model.counts[second], &count) &&
         std::ranges::equal(listed(first), listed(second), [&](int left, int right) {
           return model.costs[left] == model.costs[right] &&
                  std::ranges::equal(model.column(left), model.column(right));
         });
}

// `leader` is the first block equal to each, and already holds the sum of their counts.
void rebuild(Model& model, const std::vector<int>& order, const std::vector<int>& leader,
             const std::vector<Int>& own_counts) {
  Model merged{.rows = model.rows,
               .reach = model.reach,
               .stride = model.stride,
               .cost_offset = model.cost_offset,
               .cost_unit = model.cost_unit,
               .cost_reach = model.cost_reach};
  Origin origin{.parent = model.origin, .parent_columns = model.column_count(), .targets = order};
  std::vector<int> new_block(leader.size());
  for (const int block : indices(model.block_count())) {
    if (leader[block] == block) {
      new_block[block] = merged.block_count();
      for (const int place : model.columns(block)) {
        const std::span<const Entry> column = model.column(order[place]);
        merged.entries.insert(merged.entries.end(), column.begin(), column.end());
        merged.entry_start.push_back(merged.entries.size());
        merged.costs.push_back(model.costs[order[place]]);
        merged.jitter.push_back(model.jitter[order[place]]);
        merged.block_of.push_back(new_block[block]);
      }
      merged.counts.push_back(model.counts[block]);
      merged.branch_first.push_back(model.branch_first[block]);
      merged.block_start.push_back(merged.column_count());
    }
    origin.parts.push_back({merged.columns(new_block[leader[block]]), own_counts[block],
                            static_cast<std::size_t>(model.block_start[block])});
  }
  merged.origin = std::make_shared<const Origin>(std::move(origin));
  model = std::move(merged);
}

}  // namespace

void merge_equal_blocks(Model& model) {
  const std::vector<std::uint64_t> hashes = column_hashes(model);
  const std::vector<Int> own_counts = model.counts;
  std::vector<int> order(hashes.size());
  std::iota(order.begin(), order.end(), 0);
  std::vector<int> leader(own_counts.size());
  base::KeyTable first_with_hash;
  for (const int block : indices(model.block_count())) {
    const Indices columns = model.columns(block);
    std::sort(order.begin() + columns.first, order.begin() + columns.last,
              [&](int left, int right) { return hashes[left] < hashes[right]; });
    std::uint64_t hash = model.branch_first[block] != 0 ? 1 : 0;
    for (const int j : columns) hash += hashes[j];
    int& first = first_with_hash[hash];
    if (first == base::KeyTable::kAbsent) first = block;
    leader[block] = first != block && are_equal(model, order, first, block) ? first : block;
    if (leader[block] != block) model.counts[first] += own_counts[block];
  }
  if (model.counts != own_counts) rebuild(model, order, leader, own_counts);
}

}  // namespace nfold::engine
