#include "coloring/search/exact/formulation.hpp"

#include <algorithm>
#include <string>

namespace nfold::coloring {

Formulation::Formulation(const TwinGraph& twins, const std::vector<Color>& cover_colors,
                         std::int64_t color_count)
    : twins_(twins), color_count_(color_count) {
  for (const Color color : cover_colors) {
    if (color >= renumbered_.size()) renumbered_.resize(color + 1, kNoColor);
    if (renumbered_[color] == kNoColor) renumbered_[color] = used_++;
    cover_colors_.push_back(renumbered_[color]);
  }
}

std::int64_t Formulation::entry_count() const {
  return std::int64_t{twins_.node_count() - twins_.cover_size} * row_count() * row_count();
}

std::vector<nfold::Row> Formulation::rows() const {
  const ClassSizes sizes(twins_.vertex_count(), color_count_);
  std::vector<std::int64_t> in_cover(used_);
  for (const Color color : cover_colors_) ++in_cover[color];
  std::vector<nfold::Row> rows;
  for (Color color = 0; color < used_; ++color) {
    rows.push_back({"color_" + std::to_string(color + 1), sizes.small - in_cover[color],
                    sizes.large - in_cover[color]});
  }
  if (const std::int64_t pooled = color_count_ - used_; pooled > 0) {
    rows.push_back({"other_colors", pooled * sizes.small, pooled * sizes.large});
  }
  return rows;
}

std::vector<Color> Formulation::free_rows(Node twins) const {
  std::vector<Color> rows(row_count());
  for (Color row = 0; row < rows.size(); ++row) rows[row] = row;
  for (const Node neighbor : twins_.graph.neighbors(twins))
    rows[cover_colors_[neighbor]] = kNoColor;
  std::erase(rows, kNoColor);
  return rows;
}

nfold::Program Formulation::program() const {
  std::vector<nfold::Row> all_rows = rows();
  std::vector<nfold::Block> blocks;
  for (Node node = twins_.cover_size; node < twins_.node_count(); ++node) {
    nfold::Block& block = blocks.emplace_back();
    block.name = "twins_" + std::to_string(blocks.size());
    block.count = twins_.weight[node];
    const std::vector<Color> free = free_rows(node);
    block.columns.reserve(free.size());
    for (const Color row : free) {
      block.columns.push_back({all_rows[row].name, 0, std::vector<std::int64_t>(all_rows.size())});
      block.columns.back().entries[row] = 1;
    }
  }
  return {nfold::Sense::minimize, std::move(all_rows), std::move(blocks)};
}

std::vector<Share> Formulation::shares_of(const PartialColoring& partial) const {
  std::vector<Share> shares;
  std::vector<std::int64_t> counts(used_ + 1);
  for (Node node = twins_.cover_size; node < twins_.node_count(); ++node) {
    for (Sink sink = 0; sink < partial.sink_count(); ++sink) {
      counts[sink < used_ ? renumbered_[sink] : used_] += partial.flow()->amount(node, sink);
    }
    for (Color row = 0; row <= used_; ++row) {
      if (counts[row] > 0) shares.push_back({node, row, std::exchange(counts[row], 0)});
    }
  }
  return shares;
}

std::vector<Share> Formulation::shares_of(const std::vector<nfold::Pick>& picks) const {
  std::vector<Share> shares;
  for (const nfold::Pick& pick : picks) {
    const Node node = twins_.cover_size + static_cast<Node>(pick.block);
    shares.push_back({node, free_rows(node).at(static_cast<std::size_t>(pick.column)), pick.count});
  }
  return shares;
}

std::vector<nfold::Pick> Formulation::picks_of(const std::vector<Share>& shares) const {
  std::vector<nfold::Pick> picks;
  for (const Share& share : shares) {
    const std::vector<Color> rows = free_rows(share.twins);
    picks.push_back(
        {static_cast<nfold::BlockId>(share.twins - twins_.cover_size),
         static_cast<nfold::ColumnId>(std::ranges::find(rows, share.row) - rows.begin()),
         share.count});
  }
  return picks;
}

Coloring Formulation::decode(std::vector<Share> shares) const {
  std::vector<std::size_t> next_share(twins_.node_count());
  for (std::size_t index = shares.size(); index-- > 0;) next_share[shares[index].twins] = index;
  Coloring coloring{color_count_, {}};
  coloring.color_of.reserve(twins_.vertex_count());
  std::int64_t dealt = 0;
  for (const Node node : twins_.node_of) {
    if (node < twins_.cover_size) {
      coloring.color_of.push_back(cover_colors_[node]);
      continue;
    }
    Share& share = shares.at(next_share[node]);
    if (--share.count == 0) ++next_share[node];
    const std::int64_t in_pool = share.row < used_ ? 0 : dealt++ % (color_count_ - used_);
    coloring.color_of.push_back(share.row + static_cast<Color>(in_pool));
  }
  return coloring;
}

}  // namespace nfold::coloring
