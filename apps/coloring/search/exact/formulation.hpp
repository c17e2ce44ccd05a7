// The n-fold program that finishes one coloring of the cover: Section 5.3 of "A Simple Algorithm
// for Combinatorial n-Fold ILPs Using the Steinitz Lemma".
//
// A block is a class of twins, and picks a color for each of its vertices among those that no
// neighbor has. A row keeps a color's class at the average size, rounded down or up. The colors
// that the cover does not use share one last row: twins are never adjacent, so they can be dealt
// out evenly among them.
#pragma once

#include <cstdint>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/partial_coloring.hpp"
#include "nfold/program.hpp"

namespace nfold::coloring {

// So many twins of a class take a color, or one from the pool.
struct Share {
  Node twins;
  Color row;
  std::int64_t count;
};

class Formulation {
 public:
  // `cover_colors` is proper, has a color for each cover node, and uses at most `color_count`. They
  // are numbered anew, in order of first use.
  Formulation(const TwinGraph& twins, const std::vector<Color>& cover_colors,
              std::int64_t color_count);

  // The most entries that `program` can hold.
  [[nodiscard]] std::int64_t entry_count() const;
  [[nodiscard]] nfold::Program program() const;

  // The full flow of the partial coloring that `cover_colors` came from.
  [[nodiscard]] std::vector<Share> shares_of(const PartialColoring& partial) const;
  [[nodiscard]] std::vector<Share> shares_of(const std::vector<nfold::Pick>& picks) const;
  // Shares come in the order of their nodes, and then of their rows.
  [[nodiscard]] std::vector<nfold::Pick> picks_of(const std::vector<Share>& shares) const;
  [[nodiscard]] Coloring decode(std::vector<Share> shares) const;

 private:
  [[nodiscard]] Color row_count() const { return used_ + (color_count_ > used_ ? 1 : 0); }
  [[nodiscard]] std::vector<nfold::Row> rows() const;
  // The rows of a block's columns.
  [[nodiscard]] std::vector<Color> free_rows(Node twins) const;

  const TwinGraph& twins_;
  std::int64_t color_count_;
  std::vector<Color> cover_colors_;
  std::vector<Color> renumbered_;  // For each color as given; kNoColor if it is not used.
  Color used_ = 0;
};

}  // namespace nfold::coloring
