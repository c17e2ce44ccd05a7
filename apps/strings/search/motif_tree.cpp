#include "strings/search/motif_tree.hpp"

#include <algorithm>
#include <utility>

#include "base/ledger/digest.hpp"
#include "strings/search/neighborhood.hpp"
#include "strings/search/radius.hpp"
#include "strings/search/sharing.hpp"

namespace nfold::strings {
namespace {

// Below this size of the core, nodes are many and the tests end nearly all that the solver would.
constexpr std::size_t kSolverFromSize = 5;
// What preparing a node's tests costs, counted in sites tested.
constexpr std::int64_t kStepsToPrepare = 64;

class MotifTree {
 public:
  MotifTree(const Problem& problem, std::int64_t radius, State& state)
      : problem_(problem), radius_(radius), state_(state), check_(state.options().limits) {}

  // `open` holds, for each sequence that the core does not cover, the sites that are left.
  std::optional<std::string> extend(std::vector<SiteList> open) {
    if (core_.size() < given_.size()) return follow_branch(std::move(open));
    std::ranges::stable_sort(open, {}, &SiteList::size);
    std::int64_t branching = kStepsToPrepare;
    for (const SiteList sites : open) branching += std::ssize(sites);
    if (!open.empty()) branching *= std::ssize(open[0]);
    // No dearer than one more level of the tree, so a failed try at most doubles the work.
    Enumeration tried = try_common_neighbors(problem_, core_, open, radius_, branching, check_);
    if (tried.is_settled) return std::move(tried.motif);

    auto next = open.begin();
    if (open.empty() || core_.size() >= kSolverFromSize) {
      std::optional<std::string> center = center_of_core();
      if (!center) return std::nullopt;
      next = std::ranges::find_if_not(
          open, [&](SiteList sites) { return covers(*center, sites, radius_, problem_.metric()); });
      if (next == open.end()) return center;
    }
    const SiteList choices = *next;
    open.erase(next);
    return try_each(choices, open);
  }

  // The same within a borrowed branch, which gives some sequences a range of sites.
  std::optional<std::string> explore(std::vector<SiteList> open, const base::Restrictions& branch,
                                     base::Slice& slice) {
    given_ = branch;
    slice_ = &slice;
    return extend(std::move(open));
  }

 private:
  std::optional<std::string> try_each(SiteList choices, const std::vector<SiteList>& open) {
    std::vector<SiteStart> pool;
    while (!choices.empty()) {
      core_.push_back(choices.front());
      if (auto left = strike_out(open, pool)) {
        if (auto motif = extend(std::move(*left))) return motif;
      }
      core_.pop_back();
      choices = choices.subspan(1);
      if (slice_ == nullptr || !slice_->is_over()) continue;
      // In halves, so that soon every rank has some.
      leave(choices.first(choices.size() / 2));
      leave(choices.subspan(choices.size() / 2));
      break;
    }
    return std::nullopt;
  }

  std::optional<std::string> follow_branch(std::vector<SiteList> open) {
    const base::Restriction range = given_[core_.size()];
    const auto next = std::ranges::find(open, range.variable, [&](SiteList sites) {
      return place_of(problem_, sites.front()).sequence;
    });
    base::require_intact(next != open.end(), "a part names no open sequence");
    const auto number = [&](SiteStart site) { return place_of(problem_, site).number; };
    const auto first = std::ranges::lower_bound(*next, range.low, {}, number);
    const SiteList choices(first,
                           std::ranges::upper_bound(first, next->end(), range.high, {}, number));
    open.erase(next);
    std::ranges::stable_sort(open, {}, &SiteList::size);
    return try_each(choices, open);
  }

  void leave(SiteList choices) {
    if (choices.empty()) return;
    base::Restrictions branch;
    const auto add = [&](SiteStart first, SiteStart last) {
      const SitePlace place = place_of(problem_, first);
      branch.push_back({place.sequence, place.number, place_of(problem_, last).number});
    };
    for (const SiteStart site : core_) add(site, site);
    add(choices.front(), choices.back());
    slice_->leave(branch);
  }

  std::optional<std::string> center_of_core() {
    std::vector<std::string_view> rows;
    rows.reserve(core_.size());
    for (const SiteStart site : core_) rows.emplace_back(site, problem_.length());
    const Profile profile(rows, problem_.metric(), state_.options().limits);
    Estimate estimate = estimate_radius(profile, profile.all_rows(), radius_, state_);
    if (!settle_radius(profile, profile.all_rows(), radius_, estimate, state_)) return std::nullopt;
    return profile.spell(estimate.center);
  }

  // With the whole core, and with its newest site alone; the older ones have had their turn.
  void prepare_tests() {
    whole_.prepare(problem_, core_, radius_);
    if (core_.size() > 1) newest_.prepare(problem_, SiteList(core_).last(1), radius_);
  }

  // The lists point into `pool`. Nothing if one is empty.
  std::optional<std::vector<SiteList>> strike_out(const std::vector<SiteList>& open,
                                                  std::vector<SiteStart>& pool) {
    prepare_tests();
    const std::string_view newest(core_.back(), problem_.length());
    pool.clear();
    std::vector<std::size_t> ends;
    for (const SiteList sites : open) {
      const std::size_t start = pool.size();
      bool is_covered = false;
      for (const SiteStart site : sites) {
        check_.pass(newest.size());
        if (!whole_.passes(site) || (core_.size() > 1 && !newest_.passes(site))) continue;
        is_covered = is_covered || newest == std::string_view(site, newest.size());
        pool.push_back(site);
      }
      if (pool.size() == start) return std::nullopt;
      if (is_covered) {
        pool.resize(start);
      } else {
        ends.push_back(pool.size());
      }
    }
    std::vector<SiteList> left;
    left.reserve(ends.size());
    for (std::size_t start = 0; const std::size_t end : ends) {
      left.emplace_back(pool.data() + start, end - start);
      start = end;
    }
    return left;
  }

  const Problem& problem_;
  std::int64_t radius_;
  State& state_;
  base::LimitCheck check_;
  std::vector<SiteStart> core_;
  ConsensusTest whole_;
  ConsensusTest newest_;
  base::Restrictions given_;
  base::Slice* slice_ = nullptr;
};

// The ledger's motif is the one that counts, so that all ranks go on to the same next radius.
std::optional<std::string> find_shared_motif(const Problem& problem,
                                             const std::vector<SiteList>& sites,
                                             std::int64_t radius, State& state) {
  SharedStrings shared(problem, *state.options().long_run, base::digest_of("motif", radius));
  shared.tell({.bound = 0});
  std::optional<Solution> solution;
  shared.finish_only_tree(
      {{}}, state.options().limits,
      base::depth_first([&](const base::Restrictions& branch, base::Slice& slice) {
        const auto motif = MotifTree(problem, radius, state).explore(sites, branch, slice);
        if (motif) shared.offer(0, {*motif});
      }),
      [&] { solution = shared.hear_solution(base::kNoCutoff).solution; });
  if (!solution) return std::nullopt;
  base::require_intact(solution->radius <= radius, "its solution is wrong");
  return solution->centers[0];
}

}  // namespace

std::optional<std::string> find_motif(const Problem& problem,
                                      const std::vector<std::vector<SiteStart>>& sites,
                                      std::int64_t radius, State& state) {
  std::vector<SiteList> open(sites.begin(), sites.end());
  if (state.options().long_run != nullptr) return find_shared_motif(problem, open, radius, state);
  return MotifTree(problem, radius, state).extend(std::move(open));
}

}  // namespace nfold::strings
