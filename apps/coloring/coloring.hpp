// An equitable coloring: no edge lies within a class, and class sizes differ by at most one, or by
// the question's tolerance.
#pragma once

#include <cstdint>
#include <vector>

#include "coloring/graph.hpp"
#include "nfold/coloring.hpp"

namespace nfold::coloring {

struct Coloring {
  std::int64_t color_count = 0;  // With more colors than vertices, some classes are empty.
  std::vector<Color> color_of;
};

// The sizes that so many classes must have, if they may differ by one.
struct ClassSizes {
  ClassSizes(std::int64_t vertex_count, std::int64_t color_count)
      : small(vertex_count / color_count),
        large_count(vertex_count % color_count),
        large(small + (large_count > 0 ? 1 : 0)) {}

  std::int64_t small;
  std::int64_t large_count;  // The classes with more than `small` vertices.
  std::int64_t large;
};

// Of the question, the tolerance, the capacity and the fixed colors count.
[[nodiscard]] bool is_equitable(const Graph& graph, const Coloring& coloring,
                                const Question& question = {});

}  // namespace nfold::coloring
