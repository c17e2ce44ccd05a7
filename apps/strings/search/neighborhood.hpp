// The pattern-driven half of the motif search: all strings within a radius of some sites, spelled
// out letter by letter.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "base/core/limit_check.hpp"
#include "strings/search/sites.hpp"

namespace nfold::strings {

struct Enumeration {
  bool is_settled = false;  // False if the steps ran out.
  std::optional<std::string> motif{};
};

// Seeks a string within `radius` of all of `core`, and of some site in each of the `open` lists. A
// step is one letter tried, or one site compared. Throws Stopped at a limit.
[[nodiscard]] Enumeration try_common_neighbors(const Problem& problem, SiteList core,
                                               std::span<const SiteList> open, std::int64_t radius,
                                               std::int64_t steps, base::LimitCheck& check);

}  // namespace nfold::strings
