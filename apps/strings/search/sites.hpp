// The windows of unaligned sequences, and the tests that tell which of them can share a motif.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "strings/problem.hpp"

namespace nfold::strings {

// A window, by its first letter. It points into the problem.
using SiteStart = const char*;
using SiteList = std::span<const SiteStart>;

// For each sequence its distinct windows, on the strands that count. Throws Stopped at a limit.
[[nodiscard]] std::vector<std::vector<SiteStart>> list_sites(const Problem& problem,
                                                             const Limits& limits);

// A sequence's windows are numbered by their start, and then on along its reverse strand. Each list
// of sites is in that order.
struct SitePlace {
  std::int64_t sequence = 0;
  std::int64_t number = 0;
};

// It looks through all sequences.
[[nodiscard]] SitePlace place_of(const Problem& problem, SiteStart site);

// Whether some site is within `radius` of the motif.
[[nodiscard]] bool covers(std::string_view motif, SiteList sites, std::int64_t radius,
                          const Metric& metric);

// If one string is within d of k sites, their column-wise consensus has a sum of distances of at
// most k · d. This tests that for some fixed sites and any one more, in one look-up a column.
class ConsensusTest {
 public:
  void prepare(const Problem& problem, SiteList fixed, std::int64_t radius);

  [[nodiscard]] bool passes(SiteStart site) const {
    std::int64_t sum = 0;
    for (std::size_t j = 0; j < least_.size(); ++j) sum += least_[j][site[j]];
    return sum <= allowed_;
  }

 private:
  std::vector<std::array<std::int64_t, kLetterRange>> least_;  // By column and further letter.
  std::int64_t allowed_ = 0;
};

}  // namespace nfold::strings
