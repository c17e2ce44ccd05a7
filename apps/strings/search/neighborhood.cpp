#include "strings/search/neighborhood.hpp"

#include <algorithm>
#include <vector>

namespace nfold::strings {
namespace {

// Bounds the recursion. Longer motifs have too many neighbors anyway, and go to the solver.
constexpr std::size_t kLongest = 64;

class Neighborhood {
 public:
  Neighborhood(const Problem& problem, SiteList core, std::span<const SiteList> open,
               std::int64_t radius, std::int64_t steps, base::LimitCheck& check)
      : metric_(problem.metric()),
        core_(core),
        open_(open),
        radius_(radius),
        steps_(steps),
        check_(check),
        motif_(problem.length(), '\0'),
        distances_((motif_.size() + 1) * core.size()),
        rest_(motif_.size() + 1) {
    for (std::size_t j = motif_.size(); j-- > 0;) {
      std::int64_t least = INT64_MAX;
      for (const char letter : metric_.alphabet()) {
        std::int64_t sum = 0;
        for (const SiteStart site : core) sum += metric_.distance(letter, site[j]);
        least = std::min(least, sum);
      }
      rest_[j] = rest_[j + 1] + least;
    }
  }

  Enumeration run() {
    if (spell_from(0, metric_.limit() ? metric_.limit()->budget() : 0)) return {true, motif_};
    return {steps_ >= 0};
  }

 private:
  bool covers_all() {
    return std::ranges::all_of(open_, [&](SiteList sites) {
      steps_ -= std::ssize(sites);
      check_.pass(sites.size());
      return covers(motif_, sites, radius_, metric_);
    });
  }

  bool spell_from(std::size_t j, std::int64_t budget) {
    if (j == motif_.size()) return covers_all();
    check_.pass(core_.size());
    const std::size_t size = core_.size();
    for (const char letter : metric_.alphabet()) {
      if (steps_ < 0) return false;
      const std::int64_t price =
          metric_.limit() ? metric_.limit()->price(metric_.width(letter)) : 0;
      std::int64_t sum = rest_[j + 1];
      std::int64_t largest = 0;
      for (std::size_t s = 0; s < size; ++s) {
        const std::int64_t distance =
            distances_[j * size + s] + metric_.distance(letter, core_[s][j]);
        distances_[(j + 1) * size + s] = distance;
        sum += distance;
        largest = std::max(largest, distance);
      }
      if (price > budget || largest > radius_ || sum > radius_ * std::ssize(core_)) continue;
      --steps_;
      motif_[j] = letter;
      if (spell_from(j + 1, budget - price)) return true;
    }
    return false;
  }

  const Metric& metric_;
  SiteList core_;
  std::span<const SiteList> open_;
  std::int64_t radius_;
  std::int64_t steps_;
  base::LimitCheck& check_;
  std::string motif_;
  std::vector<std::int64_t> distances_;  // From each prefix to each site of the core.
  std::vector<std::int64_t> rest_;       // From each column on: the least sum of the distances.
};

}  // namespace

Enumeration try_common_neighbors(const Problem& problem, SiteList core,
                                 std::span<const SiteList> open, std::int64_t radius,
                                 std::int64_t steps, base::LimitCheck& check) {
  if (problem.length() > kLongest) return {};
  return Neighborhood(problem, core, open, radius, steps, check).run();
}

}  // namespace nfold::strings
