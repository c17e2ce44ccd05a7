#include "engine/model/translation.hpp"

#include <limits>
#include <tuple>

#include "dense_entries.hpp"
#include "engine/model/builder.hpp"
#include "terms.hpp"

namespace nfold::engine {

Model to_model(const Program& program, const std::vector<BlockId>& branch_first,
               const std::function<void()>& limit_check) {
  // About a millisecond of copying.
  constexpr int kEntriesPerLimitCheck = 1 << 17;
  const std::vector<Block>& blocks = program.blocks();
  std::vector<Range> rows;
  for (const Row& row : program.rows()) {
    rows.push_back({row.min.value_or(std::numeric_limits<Int>::min()),
                    row.max.value_or(std::numeric_limits<Int>::max())});
  }
  std::vector<char> first(blocks.size());
  for (const BlockId id : branch_first) {
    if (static_cast<std::size_t>(id) < first.size()) first[static_cast<std::size_t>(id)] = 1;
  }
  int columns = 0;
  std::size_t likely_entries = rows.size();
  for (const Block& block : blocks) {
    columns += size_of(block.columns) + (block.at_most ? 1 : 0);
    likely_entries +=
        block.at_most && !block.columns.empty() ? block.columns[0].entries.size() / 2 : 0;
    for (const Column& column : block.columns) {
      likely_entries += column.nonzeros ? column.nonzeros->size() : (rows.size() + 1) / 2;
    }
  }

  ModelBuilder builder(rows, columns, nullptr);
  // Pages that stay untouched cost nothing, and this is about what the program itself takes.
  builder.reserve(likely_entries);
  int next = 0;
  int checked = 0;
  for (const int i : indices(size_of(blocks))) {
    if (next - checked > kEntriesPerLimitCheck / (size_of(rows) + 16)) {
      checked = next;
      limit_check();
    }
    for (const Column& column : blocks[i].columns) {
      // Only the costs of a block that picks are known to be small enough to negate.
      const Int cost = blocks[i].count > 0 ? oriented(program, column.cost) : 0;
      scatter(column, builder.add_column(next++, cost));
    }
    if (blocks[i].at_most) std::ignore = builder.add_column(next++, 0);
    builder.close_block(blocks[i].count, first[i] != 0);
  }
  return std::move(builder).finish();
}

std::vector<Pick> to_picks(const Program& program, const Point& point) {
  std::vector<Pick> picks;
  int next = 0;
  for (const int i : indices(size_of(program.blocks()))) {
    const Block& block = program.blocks()[i];
    for (const int c : indices(size_of(block.columns))) {
      const Int count = point[next++];
      if (count > 0) picks.push_back({static_cast<BlockId>(i), static_cast<ColumnId>(c), count});
    }
    if (block.at_most) ++next;
  }
  return picks;
}

Point to_point(const Program& program, const std::vector<Pick>& picks) {
  std::vector<std::size_t> starts{0};
  for (const Block& block : program.blocks()) {
    starts.push_back(starts.back() + block.columns.size() + (block.at_most ? 1 : 0));
  }
  Point point(starts.back());
  for (const auto [block, column, count] : picks) {
    point[starts[static_cast<std::size_t>(block)] + static_cast<std::size_t>(column)] += count;
  }
  return point;
}

}  // namespace nfold::engine
