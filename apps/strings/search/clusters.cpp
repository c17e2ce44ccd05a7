// Hamming Radius Clustering, a k-center problem, by branch and bound with row generation. The first
// centers come from farthest-first traversal (Gonzalez, 1985).
//
// A better answer has a radius within `limit_`, one less than the best so far. A cluster is known
// by its core, the rows that have been put into it. A row that no core's center covers joins one of
// the cores or starts a new one. Rows that are covered anyway are never placed, so the programs
// stay small, and a core that comes up again is not solved again.

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <utility>

#include "base/ledger/digest.hpp"
#include "strings/search/choices.hpp"
#include "strings/search/radius.hpp"
#include "strings/search/sharing.hpp"

namespace nfold::strings {
namespace {

using Estimates = std::vector<std::shared_ptr<Estimate>>;

class ClusterSearch {
 public:
  ClusterSearch(const Problem& problem, const Profile& profile, State& state)
      : most_(problem.question().clusters.value()),
        profile_(profile),
        names_(problem, profile),
        state_(state),
        pairs_(profile, state.options().limits),
        placed_(profile.size()) {
    if (base::Link* const link = state.options().long_run) {
      shared_.emplace(problem, *link, base::digest_of("clusters"));
    }
  }

  void run() {
    const std::shared_ptr<Estimate> majority = measured(profile_.majority());
    state_.best.bound = 0;
    if (shared_) hear();
    record({majority});
    const Estimates seeds = spread_seeds(majority->distances);
    record(seeds);
    polish(seeds);
    shared_ ? branch_shared() : branch();
    state_.best.bound = limit_ + 1;
  }

 private:
  struct Core {
    Rows rows;                        // Sorted.
    std::vector<std::int64_t> reach;  // For each row, a bound on the radius if it joins.
  };

  [[nodiscard]] bool is_proved() const { return limit_ < state_.best.bound; }

  [[nodiscard]] std::shared_ptr<Estimate> measured(Mix center) const {
    auto estimate = std::make_shared<Estimate>(Estimate{.center = std::move(center)});
    estimate->distances = profile_.distances(estimate->center);
    return estimate;
  }

  void hear() {
    const SharedStrings::News news = shared_->hear_solution(limit_);
    if (!news.solution) return;
    Estimates centers;
    for (const std::string& center : news.solution->centers) {
      centers.push_back(measured(profile_.mix_of(center)));
    }
    base::require_intact(record(centers) && limit_ + 1 == news.value, "its solution is wrong");
  }

  // A branch gives some rows the numbers of their cores.
  void branch_shared() {
    shared_->tell({.bound = state_.best.bound.value()});
    shared_->finish_only_tree(
        {{}}, state_.options().limits,
        base::depth_first([&](const base::Restrictions& given, base::Slice& slice) {
          slice_ = &slice;
          if (take_up(given)) branch();
        }),
        [this] { hear(); });
  }

  // False if the branch is a dead end.
  bool take_up(const base::Restrictions& given) {
    path_ = given;
    placed_.assign(profile_.size(), false);
    cores_.clear();
    centers_.clear();
    for (const base::Restriction& decision : given) {
      const std::size_t row = names_.row_of(decision, placed_);
      const auto c = static_cast<std::size_t>(decision.low);
      base::require_intact(c < most_ && c <= cores_.size(), "a part names no cluster");
      if (c == cores_.size()) cores_.push_back({{}, std::vector<std::int64_t>(profile_.size())});
      if (cores_[c].reach[row] > limit_) return false;
      placed_[row] = true;
      cores_[c] = with_row(cores_[c], row);
    }
    if (!every_row_fits()) return false;
    for (const Core& core : cores_) centers_.push_back(estimate_of(core.rows));
    return true;
  }

  // The distance from a row to the nearest center, and which that is.
  static std::pair<std::int64_t, std::size_t> nearest(const Estimates& centers, std::size_t row) {
    std::pair<std::int64_t, std::size_t> best{Bounds::kOpen, 0};
    for (std::size_t c = 0; c < centers.size(); ++c) {
      best = std::min(best, {centers[c]->distances[row], c});
    }
    return best;
  }

  // An estimate stays true as the limit falls.
  std::shared_ptr<Estimate> estimate_of(const Rows& rows) {
    // Keeps memory flat on long runs; a core that was forgotten is only estimated again.
    constexpr std::size_t kMostBytes = std::size_t{64} << 20;
    if (const auto known = known_.find(rows); known != known_.end()) return known->second;
    auto estimate = std::make_shared<Estimate>(estimate_radius(profile_, rows, limit_, state_));
    known_bytes_ += sizeof(Share) * (estimate->center.size() + profile_.size() + 16);
    if (known_bytes_ > kMostBytes) {
      known_.clear();
      known_bytes_ = 0;
    }
    return known_[rows] = estimate;
  }

  // Whether these centers are the best so far.
  bool record(const Estimates& centers) {
    std::int64_t radius = 0;
    for (std::size_t row = 0; row < profile_.size(); ++row) {
      radius = std::max(radius, nearest(centers, row).first);
      if (radius > limit_) return false;
    }
    std::vector<Mix> mixes;
    for (const auto& center : centers) mixes.push_back(center->center);
    state_.best.centers = std::move(mixes);
    state_.show(radius);
    limit_ = radius - 1;
    if (!shared_) return true;
    std::vector<std::string> spelled;
    for (const Mix& mix : state_.best.centers) spelled.push_back(profile_.spell(mix));
    shared_->offer(radius, spelled);
    return true;
  }

  // Picks rows that are far from each other. With one more of them than there are clusters, two
  // would share a cluster, which bounds the radius.
  Estimates spread_seeds(const std::vector<std::int64_t>& distances) {
    Estimates seeds;
    std::vector<std::int64_t> apart(profile_.size(), Bounds::kOpen);
    auto row = std::max_element(distances.begin(), distances.end()) - distances.begin();
    while (seeds.size() < std::min(most_, profile_.size())) {
      seeds.push_back(estimate_of({static_cast<std::size_t>(row)}));
      state_.best.bound = std::max(*state_.best.bound, seeds.back()->lower);
      const std::vector<std::int64_t>& bounds = pairs_.of(row);
      for (std::size_t r = 0; r < apart.size(); ++r) apart[r] = std::min(apart[r], bounds[r]);
      apart[row] = -1;
      row = std::max_element(apart.begin(), apart.end()) - apart.begin();
    }
    state_.best.bound = std::max(*state_.best.bound, apart[row]);
    return seeds;
  }

  // Moves each center to the middle of its nearest rows, for as long as that helps.
  void polish(Estimates centers) {
    while (!is_proved()) {
      std::vector<Rows> members(centers.size());
      for (std::size_t row = 0; row < profile_.size(); ++row) {
        members[nearest(centers, row).second].push_back(row);
      }
      for (std::size_t c = 0; c < centers.size(); ++c) {
        if (!members[c].empty()) centers[c] = estimate_of(members[c]);
      }
      if (!record(centers)) return;
    }
  }

  // Of the rows outside the cores that no center covers, the one that fits the fewest cores, and
  // then the farthest.
  [[nodiscard]] std::optional<std::size_t> hardest_row() const {
    std::optional<std::size_t> hardest;
    std::pair<std::ptrdiff_t, std::int64_t> least{};
    for (std::size_t row = 0; row < profile_.size(); ++row) {
      const std::int64_t distance = nearest(centers_, row).first;
      if (placed_[row] || distance <= limit_) continue;
      const std::pair rank{
          std::count_if(cores_.begin(), cores_.end(),
                        [&](const Core& core) { return core.reach[row] <= limit_; }),
          -distance};
      if (hardest && rank >= least) continue;
      hardest = row;
      least = rank;
    }
    return hardest;
  }

  // Brings the centers within the limit of their own cores: of the small ones, or of all. False if
  // some core is too wide.
  bool settle(bool all) {
    for (const auto& center : centers_) {
      if (center->lower > limit_) return false;
    }
    for (std::size_t c = 0; c < cores_.size(); ++c) {
      if (!all && cores_[c].rows.size() > kQuicklySettled) continue;
      if (!settle_radius(profile_, cores_[c].rows, limit_, *centers_[c], state_)) return false;
    }
    return true;
  }

  void branch() {
    if (shared_ && shared_->has_news()) hear();
    for (bool all = false; !is_proved() && settle(all);) {
      state_.poll();
      if (!centers_.empty() && record(centers_)) {
        polish(centers_);
        all = false;
      } else if (const auto row = hardest_row()) {
        return place(*row);
      } else {
        all = true;
      }
    }
  }

  void place(std::size_t row) {
    std::vector<std::pair<std::int64_t, std::size_t>> homes;
    homes.reserve(cores_.size());
    for (std::size_t c = 0; c < cores_.size(); ++c) {
      homes.emplace_back(centers_[c]->distances[row], c);
    }
    std::sort(homes.begin(), homes.end());

    placed_[row] = true;
    // Clusters have no names, so one empty core stands for all.
    if (cores_.size() < most_) {
      cores_.push_back({{}, std::vector<std::int64_t>(profile_.size())});
      centers_.emplace_back();
      join(cores_.size() - 1, row);
      cores_.pop_back();
      centers_.pop_back();
    }
    for (const auto& home : homes) join(home.second, row);
    placed_[row] = false;
  }

  Core with_row(Core core, std::size_t row) {
    core.rows.insert(std::upper_bound(core.rows.begin(), core.rows.end(), row), row);
    pairs_.raise(core.reach, row);
    return core;
  }

  void join(std::size_t c, std::size_t row) {
    if (is_proved() || cores_[c].reach[row] > limit_) return;
    Core grown = with_row(cores_[c], row);
    std::swap(cores_[c], grown);
    path_.push_back(names_.decision(row, static_cast<std::int64_t>(c)));
    if (slice_ != nullptr && slice_->is_over()) {
      slice_->leave(path_);
    } else if (every_row_fits()) {
      std::shared_ptr<Estimate> center = estimate_of(cores_[c].rows);
      std::swap(centers_[c], center);
      branch();
      std::swap(centers_[c], center);
    }
    path_.pop_back();
    std::swap(cores_[c], grown);
  }

  [[nodiscard]] bool every_row_fits() const {
    for (std::size_t row = 0; cores_.size() == most_ && row < profile_.size(); ++row) {
      const auto fits = [&](const Core& core) { return core.reach[row] <= limit_; };
      if (std::none_of(cores_.begin(), cores_.end(), fits)) return false;
    }
    return true;
  }

  std::size_t most_;
  const Profile& profile_;
  RowNames names_;
  State& state_;
  std::optional<SharedStrings> shared_;
  base::Slice* slice_ = nullptr;
  PairBounds pairs_;
  std::int64_t limit_ = Bounds::kOpen;

  std::vector<Core> cores_;
  Estimates centers_;  // One for each core.
  std::vector<bool> placed_;
  base::Restrictions path_;
  std::map<Rows, std::shared_ptr<Estimate>> known_;
  std::size_t known_bytes_ = 0;
};

}  // namespace

void search_clusters(const Problem& problem, const Profile& profile, State& state) {
  ClusterSearch(problem, profile, state).run();
}

}  // namespace nfold::strings
