// Colors on some of the cover, the sinks that they leave free for each node, and a way back.
//
// The cover takes colors in order of first use, so it needs no more of them than it has vertices.
// Those are the first sinks. All further colors form one last sink, which is always free for twins.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/search/bit_matrix.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/cover/twins.hpp"
#include "coloring/search/exact/transport.hpp"

namespace nfold::coloring {

inline constexpr Color kNoColor = std::numeric_limits<Color>::max();

class PartialColoring {
 public:
  // With `with_flow`, a Transport follows the free sinks.
  PartialColoring(const TwinGraph& twins, std::int64_t color_count, bool with_flow);
  PartialColoring(const PartialColoring&) = delete;
  PartialColoring& operator=(const PartialColoring&) = delete;

  // For each cover node; kNoColor if it has none yet.
  [[nodiscard]] const std::vector<Color>& colors() const { return colors_; }
  // The used colors and, if one is left, the next: the unused ones are all alike.
  [[nodiscard]] Color distinct_colors() const { return std::min(used_colors_ + 1, cover_colors_); }
  // How many of those are free for an uncolored cover node.
  [[nodiscard]] Color choice_count(Node node) const {
    return free_count_[node] - (cover_colors_ - distinct_colors());
  }
  [[nodiscard]] const BitMatrix& free() const { return free_; }
  [[nodiscard]] Sink free_count(Node node) const { return free_count_[node]; }
  [[nodiscard]] Sink sink_count() const { return static_cast<Sink>(classes_.size()); }
  [[nodiscard]] std::optional<Transport>& flow() { return flow_; }
  [[nodiscard]] const std::optional<Transport>& flow() const { return flow_; }

  // `color` must be free for the node and below `distinct_colors`. Returns a node that is left
  // without a free sink, if any; `undo` must then follow.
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

  [[nodiscard]] std::optional<Node> propagate(Budget& budget);
  [[nodiscard]] std::optional<Node> keep_fillable(Color color, Budget& budget);
  void remove(Node node, Sink sink);
  [[nodiscard]] Sink first_free(Node node) const;

  const TwinGraph& twins_;
  Color cover_colors_;
  std::int64_t least_size_ = 0;  // Of a class, if it pays to look ahead.
  std::vector<Vertex> classes_;  // In each sink.
  BitMatrix free_;
  std::vector<Sink> free_count_;
  std::optional<Transport> flow_;
  std::vector<Color> colors_;
  Color used_colors_ = 0;
  std::vector<Removal> removals_;
  std::vector<Assignment> assignments_;
  std::vector<Node> forced_;
};

}  // namespace nfold::coloring
