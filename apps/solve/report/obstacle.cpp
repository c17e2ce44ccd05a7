#include "solve/report/obstacle.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text/text.hpp"

namespace nfold::models {
namespace {

std::string title_of(const std::string& name, std::size_t index) {
  return name.empty() ? fmt::format("#{}", index + 1) : base::quote(name);
}

std::optional<std::string> row_obstacle(const nfold::Program& program, std::size_t k) {
  std::int64_t least = 0;
  std::int64_t most = 0;
  for (const nfold::Block& block : program.blocks()) {
    if (block.columns.empty()) continue;
    std::int64_t low = block.at_most ? 0 : block.columns.front().entry(k);
    std::int64_t high = low;
    for (const nfold::Column& column : block.columns) {
      low = std::min(low, column.entry(k));
      high = std::max(high, column.entry(k));
    }
    least += block.count * low;
    most += block.count * high;
  }
  const nfold::Row& row = program.rows()[k];
  const std::string name = title_of(row.name, k);
  if (row.min && row.max && *row.min > *row.max) {
    return fmt::format("Row {} has its min, {}, above its max, {}.", name, *row.min, *row.max);
  }
  if (row.min && *row.min > most) {
    return fmt::format("Row {} needs {}, but can reach at most {}.", name, *row.min, most);
  }
  if (row.max && *row.max < least) {
    return fmt::format("Row {} allows {}, but is always at least {}.", name, *row.max, least);
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> plain_obstacle(const nfold::Program& program) {
  for (std::size_t i = 0; i < program.blocks().size(); ++i) {
    const nfold::Block& block = program.blocks()[i];
    if (block.columns.empty() && block.count > 0 && !block.at_most) {
      return fmt::format("Block {} must pick {}, but has no columns.", title_of(block.name, i),
                         block.count);
    }
  }
  for (std::size_t k = 0; k < program.rows().size(); ++k) {
    if (auto obstacle = row_obstacle(program, k)) return obstacle;
  }
  return std::nullopt;
}

}  // namespace nfold::models
