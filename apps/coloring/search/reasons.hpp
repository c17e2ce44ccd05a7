// The facts that rule out numbers of colors, in the terms of the caller's graph and question.
#pragma once

#include <cstdint>
#include <vector>

#include "coloring/graph.hpp"

namespace nfold::coloring {

// Every number below `colors` is impossible.
struct LowerBound {
  enum class Reason {
    none,
    clique,          // `vertices` are adjacent in pairs.
    largest_class,   // No class can hold more than `class_size` vertices.
    class_around,    // Nor can the class of the one vertex in `vertices`.
    clique_classes,  // The classes of the clique in `vertices` cannot all be filled.
    mycielski,       // `vertices` are apexes, each of which needs a further color.
    capacity,        // Fewer classes of `class_size` vertices, the capacity, cannot hold all.
    fixed_color,     // The one vertex in `vertices` is fixed to the last of so many colors.
    fixed_clique,    // Edges and fixed colors together keep each two of `vertices` apart.
  };

  std::int64_t colors = 1;
  Reason reason = Reason::none;
  std::vector<Vertex> vertices{};
  std::int64_t class_size = 0;
};

// Why the answer is no.
struct Obstacle {
  enum class Kind {
    lower_bound,      // The result's `reason` asks for more colors than the question allows.
    fixed_clash,      // The two `vertices` are adjacent, and fixed to one color.
    fixed_capacity,   // `vertices` are fixed to one color, and exceed the capacity.
    fixed_imbalance,  // `vertices` are fixed to one color, and too few are left to bring the other
                      // classes within the tolerance of theirs.
    indivisible,      // The tolerance is 0, and no allowed number of colors divides the vertices.
    search,           // A complete search found no coloring.
  };

  Kind kind = Kind::search;
  std::vector<Vertex> vertices{};
};

}  // namespace nfold::coloring
