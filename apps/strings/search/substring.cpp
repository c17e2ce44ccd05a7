// Closest Substring: the least radius at which there is a motif.
//
// Each further unit of radius multiplies the work, so the radii are tried from below. All that fail
// then cost less than the one that holds.

#include <algorithm>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/search/choices.hpp"
#include "strings/search/motif_tree.hpp"

namespace nfold::strings {
namespace {

class SubstringSearch {
 public:
  SubstringSearch(const Problem& problem, State& state)
      : problem_(problem),
        state_(state),
        check_(state.options().limits),
        sites_(list_sites(problem, state.options().limits)) {}

  void run() {
    const std::optional<std::int64_t> asked = problem_.question().radius;
    try_sites();
    if (asked) {
      if (value_ > *asked) try_radius(*asked);
      return;
    }
    // A table's distances may run into the thousands. Small radii still rise by one.
    constexpr std::int64_t kStepsToTheBest = 8;
    for (std::int64_t lower = 0; (state_.best.bound = lower) < value_;) {
      const std::int64_t radius = lower + (value_ - 1 - lower) / kStepsToTheBest;
      if (!try_radius(radius)) lower = radius + 1;
    }
  }

 private:
  bool try_radius(std::int64_t radius) {
    state_.poll();
    state_.show(value_);
    const std::optional<std::string> motif = find_motif(problem_, sites_, radius, state_);
    if (motif) record(*motif);
    return motif.has_value();
  }

  void record(const std::string& motif) {
    std::int64_t radius = 0;
    for (const std::vector<SiteStart>& sites : sites_) {
      std::int64_t least = Bounds::kOpen;
      for (auto site = sites.begin(); site != sites.end() && least > radius; ++site) {
        check_.pass(motif.size());
        least = std::min(least, problem_.metric().distance(motif, {*site, motif.size()}));
      }
      radius = std::max(radius, least);
      if (radius >= value_) return;
    }
    value_ = radius;
    if (admit(bounds_of(problem_.question(), 0), radius)) state_.best.windows = {{0, motif}};
  }

  // A first answer: under a metric, the best site of one sequence is within twice the least radius.
  void try_sites() {
    constexpr std::size_t kMostTried = 1000;  // Keeps this linear in the input.
    const std::vector<SiteStart>& sites = sites_[0];
    for (std::size_t at = 0; at < sites.size(); at += 1 + sites.size() / kMostTried) {
      const Profile site({{sites[at], problem_.length()}}, problem_.metric());
      record(site.spell(site.majority()));
    }
  }

  const Problem& problem_;
  State& state_;
  base::LimitCheck check_;
  std::vector<std::vector<SiteStart>> sites_;
  std::int64_t value_ = Bounds::kOpen;
};

}  // namespace

void search_substrings(const Problem& problem, State& state) {
  SubstringSearch(problem, state).run();
}

}  // namespace nfold::strings
