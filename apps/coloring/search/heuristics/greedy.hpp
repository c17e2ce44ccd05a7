// A first coloring, in time linear in the graph for each number of colors tried.
#pragma once

#include <cstdint>
#include <optional>

#include "coloring/coloring.hpp"
#include "coloring/graph.hpp"
#include "nfold/limits.hpp"

namespace nfold::coloring {

// An equitable coloring with few colors from `least` to `most`, if one of the tries succeeds.
[[nodiscard]] std::optional<Coloring> greedy_coloring(const Graph& graph, std::int64_t least,
                                                      std::int64_t most,
                                                      const nfold::Limits& limits);

}  // namespace nfold::coloring
