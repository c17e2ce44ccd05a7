// Lower bounds on the number of colors. Each rules out every smaller number, and comes with the
// fact that proves it.
#pragma once

#include <cstdint>
#include <vector>

#include "coloring/graph.hpp"
#include "coloring/search/budget.hpp"
#include "coloring/search/twins.hpp"
#include "coloring/search/vertex_cover.hpp"

namespace nfold::coloring {

struct LowerBound {
  enum class Reason {
    none,
    clique,          // `vertices` are adjacent in pairs.
    largest_class,   // No class can hold more than `class_size` vertices.
    class_around,    // Nor can the class of the one vertex in `vertices`.
    clique_classes,  // The classes of the clique in `vertices` cannot all be filled.
    mycielski,       // `vertices` are apexes, each of which needs a further color.
  };

  std::int64_t colors = 1;
  Reason reason = Reason::none;
  std::vector<Vertex> vertices{};
  std::int64_t class_size = 0;
};

[[nodiscard]] LowerBound clique_bound(const TwinGraph& twins, Budget& budget);

// What a class leaves out is a vertex cover, and the largest class holds at least the average.
[[nodiscard]] LowerBound largest_class_bound(const Graph& graph, const Cover& cover);

// A vertex's class holds it and an independent set of its non-neighbors, and must reach the average
// rounded down. Returns `known` unless some vertex proves more.
[[nodiscard]] LowerBound class_around_bound(const Graph& graph, const TwinGraph& twins,
                                            LowerBound known, Budget& budget);

}  // namespace nfold::coloring
