// Whether some string is within a radius of a site in every sequence: (l, d) motif search, after
// PMS8 (Nicolae and Rajasekaran, 2014), for any distance table.
//
// The sample-driven half is here. It puts a site of the sequence with the fewest left into a core,
// and strikes out the sites that cannot share a motif with the core. A node ends when a sequence
// has none left, when the core has few enough common neighbors to try them all, or when the n-fold
// program of the core has no solution.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "strings/search/sites.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// Such a string, or the proof that there is none. Throws Stopped at a limit.
[[nodiscard]] std::optional<std::string> find_motif(
    const Problem& problem, const std::vector<std::vector<SiteStart>>& sites, std::int64_t radius,
    State& state);

}  // namespace nfold::strings
