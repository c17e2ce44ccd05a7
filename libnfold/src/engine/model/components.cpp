#include "engine/model/components.hpp"

#include <numeric>

#include "engine/model/builder.hpp"

namespace nfold::engine {
namespace {

// Union-find over the rows. The extra last one stands for the blocks without entries.
class RowGroups {
 public:
  explicit RowGroups(const Model& model) : model_(model), parents_(model.rows.size() + 1) {
    std::iota(parents_.begin(), parents_.end(), 0);
    int groups = model.row_count();
    for (int block = 0; block < model.block_count() && groups > 1; ++block) {
      const int root = of_block(block);
      for (const Entry& entry : entries_of(block)) {
        if (std::exchange(parents_[of_row(entry.row)], root) != root) --groups;
      }
    }
  }

  int of_row(int row) {
    while (parents_[row] != row) row = parents_[row] = parents_[parents_[row]];
    return row;
  }
  int of_block(int block) {
    return entries_of(block).empty() ? model_.row_count() : of_row(entries_of(block)[0].row);
  }

 private:
  [[nodiscard]] std::span<const Entry> entries_of(int block) const {
    const std::size_t first = model_.entry_start[model_.columns(block).first];
    return std::span(model_.entries)
        .subspan(first, model_.entry_start[model_.columns(block).last] - first);
  }

  const Model& model_;
  std::vector<int> parents_;
};

Component extract(const Model& model, const std::vector<int>& blocks,
                  const std::vector<Range>& rows, const std::vector<int>& new_row) {
  std::vector<int> columns;
  for (const int block : blocks) {
    for (const int j : model.columns(block)) columns.push_back(j);
  }
  ModelBuilder builder(rows, size_of(columns), nullptr);
  int next = 0;
  for (const int block : blocks) {
    for (const int j : model.columns(block)) {
      const std::span<Int> values = builder.add_column(next++, model.costs[j]);
      for (const auto [k, value] : model.column(j)) values[new_row[k]] = value;
    }
    builder.close_block(model.counts[block], model.branch_first[block] != 0);
  }
  return {std::move(builder).finish(), std::move(columns)};
}

}  // namespace

std::vector<Component> components_of(const Model& model) {
  RowGroups groups(model);
  std::vector<std::vector<int>> blocks(model.rows.size() + 1);
  for (const int block : indices(model.block_count())) {
    blocks[groups.of_block(block)].push_back(block);
  }
  if (std::ranges::count_if(blocks, [](const auto& own) { return !own.empty(); }) < 2) return {};
  std::vector<std::vector<Range>> rows(blocks.size());
  std::vector<int> new_row;
  for (const int k : indices(model.row_count())) {
    new_row.push_back(size_of(rows[groups.of_row(k)]));
    rows[groups.of_row(k)].push_back(model.rows[k]);
  }
  // A row without blocks has the sum 0, which is within its range, as that lies within its reach.
  std::vector<Component> components;
  for (const int group : indices(size_of(blocks))) {
    if (!blocks[group].empty()) {
      components.push_back(extract(model, blocks[group], rows[group], new_row));
    }
  }
  return components;
}

}  // namespace nfold::engine
