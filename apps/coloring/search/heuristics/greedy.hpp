// A first coloring, in time linear in the graph for each number of colors tried: largest degree
// first (Welsh and Powell, 1967), each vertex into the smallest class that will have it.
#pragma once

#include <cstdint>
#include <optional>

#include "coloring/coloring.hpp"
#include "coloring/search/problem.hpp"
#include "nfold/limits.hpp"

namespace nfold::coloring {

// A coloring with few colors from `least` to `most`, if one of the tries succeeds. `least` is at
// least the number of groups.
[[nodiscard]] std::optional<Coloring> greedy_coloring(const Problem& problem, std::int64_t least,
                                                      std::int64_t most,
                                                      const nfold::Limits& limits);

}  // namespace nfold::coloring
