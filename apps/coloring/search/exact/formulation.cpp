#include "coloring/search/exact/formulation.hpp"

#include <algorithm>
#include <numeric>
#include <string>

namespace nfold::coloring {

nfold::Block floor_block(const SizeRange& sizes, std::vector<std::int64_t> classes_in_rows) {
  for (std::int64_t& entry : classes_in_rows) entry = -entry;
  return {"floor",
          sizes.most_floor - sizes.least_floor,
          true,
          {{"one_more", 0, std::move(classes_in_rows)}}};
}

Formulation::Formulation(const TwinGraph& twins, const CoverColors& cover_colors,
                         const SizeRange& sizes)
    : twins_(twins), sizes_(sizes), starts_(std::size_t{twins.cover_size} + 1) {
  for (const auto& [node, color] : cover_colors) {
    if (color >= renumbered_.size()) renumbered_.resize(color + 1, kNoColor);
    if (renumbered_[color] == kNoColor) renumbered_[color] = used_++;
    colors_.push_back(renumbered_[color]);
    ++starts_[node + 1];
  }
  std::inclusive_scan(starts_.begin(), starts_.end(), starts_.begin());
  for (Node node = 0; node < twins.node_count(); ++node) {
    if (node >= twins.cover_size || colors_of(node).size() > 1) blocks_.push_back(node);
  }
}

std::int64_t Formulation::entry_count() const {
  // It saturates far above any size that could be written down, and far below an overflow.
  constexpr std::int64_t kFactorLimit = 1 << 29;
  const std::int64_t rows = row_count();
  return std::min(std::ssize(blocks_) * rows, kFactorLimit) * std::min(rows, kFactorLimit);
}

std::vector<nfold::Row> Formulation::rows() const {
  const std::int64_t floor = sizes_.least_floor;
  const std::int64_t ceiling = floor + sizes_.width;
  std::vector<std::int64_t> settled(used_);
  for (Node node = 0; node < twins_.cover_size; ++node) {
    if (colors_of(node).size() == 1) settled[colors_of(node).front()] += twins_.weight[node];
  }
  std::vector<nfold::Row> rows;
  for (Color color = 0; color < used_; ++color) {
    rows.push_back(
        {"color_" + std::to_string(color + 1), floor - settled[color], ceiling - settled[color]});
  }
  if (pooled() > 0) rows.push_back({"other_colors", pooled() * floor, pooled() * ceiling});
  return rows;
}

std::vector<Color> Formulation::free_rows(std::uint32_t block) const {
  const Node node = blocks_[block];
  if (node < twins_.cover_size) {
    std::vector<Color> rows(colors_of(node).begin(), colors_of(node).end());
    std::ranges::sort(rows);
    return rows;
  }
  std::vector<Color> rows(row_count());
  std::iota(rows.begin(), rows.end(), 0);
  for (const Node neighbor : twins_.graph.neighbors(node)) {
    for (const Color color : colors_of(neighbor)) rows[color] = kNoColor;
  }
  std::erase(rows, kNoColor);
  return rows;
}

nfold::Program Formulation::program() const {
  std::vector<nfold::Row> all_rows = rows();
  std::vector<nfold::Block> blocks;
  for (std::uint32_t index = 0; index < blocks_.size(); ++index) {
    nfold::Block& block = blocks.emplace_back();
    block.name = "twins_" + std::to_string(index + 1);
    block.count = twins_.weight[blocks_[index]];
    const std::vector<Color> free = free_rows(index);
    block.columns.reserve(free.size());
    for (const Color row : free) {
      block.columns.push_back({all_rows[row].name, 0, std::vector<std::int64_t>(all_rows.size())});
      block.columns.back().entries[row] = 1;
    }
  }
  if (!sizes_.has_one_window()) {
    std::vector<std::int64_t> classes(used_, 1);
    if (pooled() > 0) classes.push_back(pooled());
    blocks.push_back(floor_block(sizes_, std::move(classes)));
  }
  return {nfold::Sense::minimize, std::move(all_rows), std::move(blocks)};
}

std::vector<Share> Formulation::shares_of(const PartialColoring& partial) const {
  std::vector<Color> row_of = renumbered_;
  row_of.resize(partial.sink_count(), kNoColor);
  std::ranges::replace(row_of, kNoColor, used_);
  std::vector<Share> shares;
  std::vector<std::int64_t> counts(used_ + 1);
  for (std::uint32_t block = 0; block < blocks_.size(); ++block) {
    for (Sink sink = 0; sink < row_of.size(); ++sink) {
      counts[row_of[sink]] += partial.flow()->amount(blocks_[block], sink);
    }
    for (Color row = 0; row <= used_; ++row) {
      if (counts[row] > 0) shares.push_back({block, row, std::exchange(counts[row], 0)});
    }
  }
  return shares;
}

std::vector<Share> Formulation::shares_of(const std::vector<nfold::Pick>& picks) const {
  std::vector<Share> shares;
  for (const nfold::Pick& pick : picks) {
    const auto block = static_cast<std::uint32_t>(pick.block);
    if (block == blocks_.size()) continue;
    shares.push_back(
        {block, free_rows(block).at(static_cast<std::size_t>(pick.column)), pick.count});
  }
  return shares;
}

std::vector<nfold::Pick> Formulation::picks_of(const std::vector<Share>& shares,
                                               std::int64_t floor) const {
  std::vector<nfold::Pick> picks;
  for (const Share& share : shares) {
    const std::vector<Color> rows = free_rows(share.block);
    picks.push_back(
        {static_cast<nfold::BlockId>(share.block),
         static_cast<nfold::ColumnId>(std::ranges::find(rows, share.row) - rows.begin()),
         share.count});
  }
  if (floor > sizes_.least_floor) {
    picks.push_back({static_cast<nfold::BlockId>(blocks_.size()), {}, floor - sizes_.least_floor});
  }
  return picks;
}

Coloring Formulation::decode(std::vector<Share> shares) const {
  std::vector<std::size_t> next_share(twins_.node_count());
  for (std::size_t index = shares.size(); index-- > 0;) {
    next_share[blocks_[shares[index].block]] = index;
  }
  Coloring coloring{sizes_.classes, {}};
  coloring.color_of.reserve(twins_.vertex_count());
  std::int64_t dealt = 0;
  for (const Node node : twins_.node_of) {
    if (node < twins_.cover_size && colors_of(node).size() == 1) {
      coloring.color_of.push_back(colors_of(node).front());
      continue;
    }
    Share& share = shares.at(next_share[node]);
    if (--share.count == 0) ++next_share[node];
    const std::int64_t in_pool = share.row < used_ ? 0 : dealt++ % pooled();
    coloring.color_of.push_back(share.row + static_cast<Color>(in_pool));
  }
  return coloring;
}

}  // namespace nfold::coloring
