// The n-fold program that finishes one coloring of the cover: Section 5.3 of "A Simple Algorithm
// for Combinatorial n-Fold ILPs Using the Steinitz Lemma".
//
// A block is a class of twins, and picks a color for each of its vertices among those that no
// neighbor has. A row keeps a color's class within the window of sizes; if there are several
// windows, one more block picks the floor. The colors that the cover does not use share one last
// row: twins outside the cover are never adjacent, so they can be dealt out evenly among them.
#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/partial_coloring.hpp"
#include "coloring/search/size_range.hpp"
#include "nfold/program.hpp"

namespace nfold::coloring {

// So many twins of a block take a color, or one from the pool.
struct Share {
  std::uint32_t block;
  Color row;
  std::int64_t count;
};

class Formulation {
 public:
  // `cover_colors` is proper, and has no more colors than there are classes. They are numbered
  // anew, in order of first use.
  Formulation(const TwinGraph& twins, const CoverColors& cover_colors, const SizeRange& sizes);

  // The most entries that `program` can hold.
  [[nodiscard]] std::int64_t entry_count() const;
  [[nodiscard]] nfold::Program program() const;

  // The full flow of the partial coloring that `cover_colors` came from.
  [[nodiscard]] std::vector<Share> shares_of(const PartialColoring& partial) const;
  [[nodiscard]] std::vector<Share> shares_of(const std::vector<nfold::Pick>& picks) const;
  // Shares come in the order of their blocks, and then of their rows.
  [[nodiscard]] std::vector<nfold::Pick> picks_of(const std::vector<Share>& shares,
                                                  std::int64_t floor) const;
  [[nodiscard]] Coloring decode(std::vector<Share> shares) const;

 private:
  [[nodiscard]] std::int64_t pooled() const { return sizes_.classes - used_; }
  [[nodiscard]] Color row_count() const { return used_ + (pooled() > 0 ? 1 : 0); }
  [[nodiscard]] std::span<const Color> colors_of(Node node) const {
    return {colors_.data() + starts_[node], colors_.data() + starts_[node + 1]};
  }
  [[nodiscard]] std::vector<nfold::Row> rows() const;
  // The rows of a block's columns, in increasing order.
  [[nodiscard]] std::vector<Color> free_rows(std::uint32_t block) const;

  const TwinGraph& twins_;
  SizeRange sizes_;
  std::vector<Color> colors_;        // Of all cover nodes, end to end.
  std::vector<std::size_t> starts_;  // For each cover node, and then the end.
  std::vector<Color> renumbered_;    // For each color as given; kNoColor if it is not used.
  Color used_ = 0;
  std::vector<Node> blocks_;  // The cover nodes with several colors, and all others.
};

// The block that raises the floor of each of the rows, which stand for so many classes each, from
// the least window to any other.
[[nodiscard]] nfold::Block floor_block(const SizeRange& sizes,
                                       std::vector<std::int64_t> classes_in_rows);

}  // namespace nfold::coloring
