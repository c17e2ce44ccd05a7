// Local search through partial colorings that break no rule (Blöchliger and Zufferey, 2008), with
// the weights of the conflict optimizer (Crombez, da Fonseca, Gerard and Gonzalez-Lorenzo, 2022).
//
// A waiting vertex enters the class where it ejects the least weight: its neighbors there, or else
// one vertex to make room. A vertex grows heavier each time it is ejected, so the hard ones come to
// stay and the easy ones move around them. It suits graphs with cliques or a hard core, of any
// size, and proves nothing.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>

#include "coloring/search/problem.hpp"
#include "coloring/search/search.hpp"

namespace nfold::coloring {

// About how much memory one takes.
[[nodiscard]] std::size_t ejection_bytes(const Graph& graph, std::int64_t classes);

[[nodiscard]] std::unique_ptr<Search> ejection_search(const Problem& problem,
                                                      const SizeRange& sizes, std::uint64_t seed);

}  // namespace nfold::coloring
