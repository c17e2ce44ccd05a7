// The exact search for one number of colors, with its open branches in a long run's ledger. Any
// number of these, on any ranks, work on one tree, and `ruled_out` from one speaks for all.
#pragma once

#include "coloring/search/exact/exact_search.hpp"

namespace nfold::coloring {

// `options.long_run` must be set, and `settings` have neither a path nor restarts.
[[nodiscard]] std::unique_ptr<Search> shared_exact_search(const TwinGraph& twins,
                                                          const SizeRange& sizes,
                                                          Enumeration::Settings settings,
                                                          const nfold::Options& options);

}  // namespace nfold::coloring
