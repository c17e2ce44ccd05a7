#include "proof/core.hpp"

namespace nfold::proof {

void Core::add_block(Block block, int columns) {
  block.columns = {column_count(), column_count() + columns};
  block_of.resize(block.columns.last, size_of(blocks));
  blocks.push_back(block);
}

bool Node::is_open(const Core::Block& block) const {
  Int spare = block.count;
  for (const int j : block.columns) spare -= columns[j].low.value;
  Wide room = 0;
  for (const int j : block.columns) {
    const auto& [low, high] = columns[j];
    room += high.is_known ? std::min(spare, high.value - low.value) : spare;
  }
  return room > spare;
}

int Node::free_columns() const {
  int count = 0;
  for (const Core::Block& block : core->blocks) {
    if (!is_open(block)) continue;
    for (const int j : block.columns) count += columns[j].is_fixed() ? 0 : 1;
  }
  return count;
}

std::vector<Move> Node::moves() const {
  std::vector<Move> moves;
  for (const Core::Block& block : core->blocks) {
    if (!is_open(block)) continue;
    int first = -1;
    for (const int j : block.columns) {
      if (columns[j].is_fixed()) continue;
      if (first >= 0) moves.push_back({first, j});
      if (first < 0) first = j;
    }
  }
  return moves;
}

std::vector<Int> Node::changes(std::span<const Move> moves, int row) const {
  std::vector<Int> entries(columns.size());
  for (const auto& [j, value] : core->rows[row]) entries[j] = value;
  std::vector<Int> changes;
  changes.reserve(moves.size());
  for (const auto& [from, to] : moves) changes.push_back(entries[to] - entries[from]);
  return changes;
}

}  // namespace nfold::proof
