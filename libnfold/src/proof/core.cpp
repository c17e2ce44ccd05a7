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

}  // namespace nfold::proof
