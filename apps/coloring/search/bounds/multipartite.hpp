// The parts of a graph: independent sets that are adjacent to every other vertex.
//
// A class lies within one part, or within the rest. If sizes run from L to U, a part of p vertices
// can be cut into c classes exactly when cL <= p <= cU. So the numbers of classes that all can make
// together form an interval. That decides every complete multipartite graph, as in the formula of
// Lam, Shiu, Tong and Zhang (2001), and is a necessary condition if there is a rest.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "coloring/coloring.hpp"
#include "coloring/graph.hpp"
#include "coloring/search/size_range.hpp"

namespace nfold::coloring {

class Multipartite {
 public:
  // At a limit it may throw Stopped.
  Multipartite(const Graph& graph, const nfold::Limits& limits);

  // Smallest first, each in increasing order.
  [[nodiscard]] const std::vector<std::vector<Vertex>>& parts() const { return parts_; }
  [[nodiscard]] bool is_complete() const { return rest_ == 0; }

  // If not, no coloring has such sizes.
  [[nodiscard]] bool admit(const SizeRange& sizes) const { return floor_for(sizes).has_value(); }
  // The graph must be complete, and admit the sizes of `color_count` colors.
  [[nodiscard]] Coloring color(const SizeRange& sizes, std::int64_t color_count) const;

 private:
  [[nodiscard]] std::optional<std::int64_t> floor_for(const SizeRange& sizes) const;

  Vertex vertex_count_;
  std::vector<std::vector<Vertex>> parts_;
  std::int64_t rest_;
};

}  // namespace nfold::coloring
