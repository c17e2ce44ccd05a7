// A graph with a question's rules for its classes, in the form that the searches use.
//
// Glossary: a group is the set of vertices that are fixed to one color. A search only has to keep
// each group together and the groups apart. Colors thus stay interchangeable, and get their fixed
// names at the end.
#pragma once

#include <cstdint>
#include <limits>
#include <optional>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/graph.hpp"
#include "coloring/search/reasons.hpp"
#include "coloring/search/size_range.hpp"

namespace nfold::coloring {

inline constexpr Color kNoColor = std::numeric_limits<Color>::max();

class Problem {
 public:
  // The graph must outlive it.
  explicit Problem(const Graph& graph, const Question& question = {});

  [[nodiscard]] const Graph& graph() const { return graph_; }
  // At most the number of vertices.
  [[nodiscard]] std::int64_t tolerance() const { return tolerance_; }
  [[nodiscard]] SizeRange sizes(std::int64_t colors) const;
  // If any number of colors works, one up to this does: beyond it, an empty class can be dropped.
  [[nodiscard]] std::int64_t most_useful_colors() const;

  // In the order of their colors, each in increasing order.
  [[nodiscard]] const std::vector<std::vector<Vertex>>& groups() const { return groups_; }
  // Its place in `groups`, or kNoColor.
  [[nodiscard]] Color group_of(Vertex vertex) const {
    return group_of_.empty() ? kNoColor : group_of_[vertex];
  }
  // For coloring greedily: the fixed vertices, and then the others by falling degree.
  [[nodiscard]] std::vector<Vertex> coloring_order() const;
  // Renames the classes of a coloring that keeps each group together and the groups apart.
  void name_colors(Coloring& coloring) const;

  // What the capacity and the last fixed color ask for.
  [[nodiscard]] LowerBound plain_bound() const;
  // A group that no number of colors can hold.
  [[nodiscard]] std::optional<Obstacle> faulty_group() const;
  // Why there is no coloring with `least` to `most` colors, if none of them has any sizes.
  [[nodiscard]] std::optional<Obstacle> lack_of_sizes(std::int64_t least, std::int64_t most) const;

 private:
  const Graph& graph_;
  std::int64_t tolerance_;
  std::int64_t capacity_;
  std::vector<std::vector<Vertex>> groups_;
  std::vector<Color> group_colors_;
  std::vector<Color> group_of_;
  std::size_t largest_group_ = 0;
};

}  // namespace nfold::coloring
