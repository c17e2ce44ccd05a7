#include "base/ledger/digest.hpp"

namespace nfold::base {

std::string digest_of_program(const Program& program) {
  Digest digest;
  digest.add(program.sense() == Sense::maximize, program.rows().size(), program.blocks().size());
  for (const Row& row : program.rows()) digest.add(row.min, row.max);
  for (const Block& block : program.blocks()) {
    digest.add(block.count, block.at_most, block.columns.size());
    for (const Column& column : block.columns) {
      column.for_each_nonzero([&](std::size_t row, std::int64_t value) { digest.add(row, value); });
      digest.add(-1, column.cost);
    }
  }
  return digest.bytes();
}

}  // namespace nfold::base
