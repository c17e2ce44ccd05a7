// Colors on some of the cover, the sinks that they leave free for each node, and a way back.
//
// The cover takes colors in order of first use, so it needs no more of them than it has vertices.
// Those are the first sinks. All further colors form one last sink, which is always free for the
// twins outside the cover.
//
// Twins inside the cover take a set of colors, and the flow counts how many go to each. Their node
// claims the colors that are contested, because they are new or a neighbor could take them, one by
// one in increasing order, and then gives up the others. It keeps every color that is not.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/search/bit_matrix.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/transport.hpp"

namespace nfold::coloring {

// In place of a color: a divisible node claims no more.
inline constexpr Color kNoMore = kNoColor - 1;

// Each cover node with each of its colors, in the order of the nodes.
using CoverColors = std::vector<std::pair<Node, Color>>;

class PartialColoring {
 public:
  // With `with_flow`, a Transport follows the free sinks.
  PartialColoring(const TwinGraph& twins, const SizeRange& sizes, bool with_flow);
  PartialColoring(const PartialColoring&) = delete;
  PartialColoring& operator=(const PartialColoring&) = delete;

  // Once every cover node is finished.
  [[nodiscard]] CoverColors cover_colors() const;
  // The used colors and, if one is left, the next: the unused ones are all alike.
  [[nodiscard]] Color distinct_colors() const { return std::min(used_colors_ + 1, cover_colors_); }
  // How many of those are free for an uncolored cover node.
  [[nodiscard]] Color choice_count(Node node) const {
    return free_count_[node] - (cover_colors_ - distinct_colors());
  }
  [[nodiscard]] const BitMatrix& free() const { return free_; }
  [[nodiscard]] Sink free_count(Node node) const { return free_count_[node]; }
  [[nodiscard]] Sink sink_count() const { return sink_count_; }
  [[nodiscard]] std::optional<Transport>& flow() { return flow_; }
  [[nodiscard]] const std::optional<Transport>& flow() const { return flow_; }

  // What a divisible node can do next, in increasing order: claim one of these colors, or kNoMore.
  [[nodiscard]] std::vector<Color> claims_for(Node node, Budget& budget) const;

  // `color` must be free for the node and below `distinct_colors`, or come from `claims_for`.
  // Returns a node that is left without a free sink, if any; `undo` must then follow.
  [[nodiscard]] std::optional<Node> assign(Node node, Color color, Budget& budget);
  // Takes back the latest `assign`.
  void undo();

 private:
  struct Removal {
    Node node;
    Sink sink;
  };
  struct Assignment {
    Node node;
    Color used_colors;  // Before it.
    std::size_t first_removal;
  };

  [[nodiscard]] std::span<const Word> contested(Node node, Budget& budget) const;
  [[nodiscard]] std::optional<Node> claim(Node node, Color color, Budget& budget);
  [[nodiscard]] std::optional<Node> bar_neighbors(Node node, Sink sink, Budget& budget);
  [[nodiscard]] std::optional<Node> propagate(Budget& budget);
  [[nodiscard]] std::optional<Node> keep_fillable(Color color, Budget& budget);
  void remove(Node node, Sink sink);
  [[nodiscard]] Sink first_free(Node node) const;

  const TwinGraph& twins_;
  Color cover_colors_;
  std::int64_t least_size_ = 0;  // Of a class, if it pays to look ahead.
  Sink sink_count_;
  BitMatrix free_;
  std::vector<Sink> free_count_;
  std::optional<Transport> flow_;
  std::vector<Vertex> steps_;  // For each cover node, its assignments.
  mutable std::vector<Word> contested_;
  Color used_colors_ = 0;
  std::vector<Removal> removals_;
  std::vector<Assignment> assignments_;
  std::vector<Node> forced_;
};

}  // namespace nfold::coloring
