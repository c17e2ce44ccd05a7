// Closest to Most Strings (the paper's Section 5.2), by branch and bound with row generation: it
// branches on the rows that the current center misses.
//
// A better answer has a radius within `limit_` and leaves out at most `budget_` sequences. The
// question fixes one of the two, and the other is one less than the best value so far. The row
// farthest from the center of the kept rows is either left out, or kept too. Rows that the centers
// cover anyway are never decided, so the programs stay small.

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>

#include "base/ledger/digest.hpp"
#include "strings/search/choices.hpp"
#include "strings/search/radius.hpp"
#include "strings/search/sharing.hpp"

namespace nfold::strings {
namespace {

class OutlierSearch {
 public:
  OutlierSearch(const Problem& problem, const Profile& profile, State& state)
      : profile_(profile),
        names_(problem, profile),
        state_(state),
        pairs_(profile, state.options().limits),
        counts_outliers_(problem.question().radius.has_value()),
        limit_(problem.question().radius.value_or(Bounds::kOpen)),
        budget_(problem.question().outliers.value_or(Bounds::kOpen)),
        decided_(profile.size()) {
    if (base::Link* const link = state.options().long_run) {
      shared_.emplace(problem, *link, base::digest_of("outliers"));
    }
  }

  void run() {
    node_ = std::make_shared<Node>(Node{.reach = std::vector<std::int64_t>(profile_.size())});
    node_->estimate.center = profile_.majority();
    node_->estimate.distances = profile_.distances(node_->estimate.center);
    state_.best.bound = 0;
    if (shared_) hear();
    record(node_->estimate);
    bound_by_pairs(node_->estimate.distances);
    polish(node_->estimate.distances);
    if (shared_) return run_shared();
    while (step()) state_.poll();
    state_.best.bound = value_;
  }

 private:
  // What follows from the kept rows.
  struct Node {
    Estimate estimate{};
    std::vector<std::int64_t> reach{};  // For each row, a bound on the radius if it is kept too.
  };

  struct Decision {
    std::size_t row = 0;
    std::shared_ptr<Node> node{};  // Set while the row is left out: where to go on by keeping it.
  };

  bool step() { return value_ > state_.best.bound && (descend() || backtrack()); }

  void hear() {
    const SharedStrings::News news = shared_->hear_solution(counts_outliers_ ? budget_ : limit_);
    if (!news.solution) return;
    Estimate estimate{.center = profile_.mix_of(news.solution->centers[0])};
    estimate.distances = profile_.distances(estimate.center);
    base::require_intact(record(estimate) && value_ == news.value, "its solution is wrong");
  }

  void run_shared() {
    const std::shared_ptr<Node> root = node_;
    shared_->tell({.bound = state_.best.bound.value()});
    shared_->finish_only_tree(
        {{}}, state_.options().limits,
        base::depth_first([&](const base::Restrictions& branch, base::Slice& slice) {
          node_ = root;
          explore(branch, slice);
        }),
        [this] { hear(); });
    state_.best.bound = value_;
  }

  // A branch keeps a row by the choice 1, and leaves it out by 0.
  void explore(base::Restrictions branch, base::Slice& slice) {
    take_up(branch);
    do {
      state_.poll();
      if (shared_->has_news()) hear();
      if (!step()) return;
    } while (trail_.empty() || !slice.is_over());
    for (const Decision& decision : trail_) {
      branch.push_back(names_.decision(decision.row, decision.node ? 0 : 1));
    }
    slice.leave(branch);
    for (; !trail_.empty(); trail_.pop_back(), branch.pop_back()) {
      branch.back() = names_.decision(trail_.back().row, 1);
      if (trail_.back().node) slice.leave(branch);
    }
  }

  // From the root's node.
  void take_up(const base::Restrictions& branch) {
    // Rows beyond so many were kept wholesale, and their pair bounds are not worth their time.
    constexpr std::size_t kMostPivots = 64;
    decided_.assign(profile_.size(), false);
    trail_.clear();
    kept_.clear();
    left_out_ = 0;
    node_ = std::make_shared<Node>(*node_);
    for (const base::Restriction& decision : branch) {
      const std::size_t row = names_.row_of(decision, decided_);
      decided_[row] = true;
      if (decision.low == 0) {
        left_out_ += weight(row);
        continue;
      }
      kept_.push_back(row);
      if (kept_.size() <= kMostPivots) pairs_.raise(node_->reach, row);
    }
    if (!kept_.empty() && forced_out() <= budget_) keep({}, std::nullopt);
  }

  [[nodiscard]] std::int64_t weight(std::size_t row) const { return profile_.weights()[row]; }

  [[nodiscard]] Rows farthest_first(const std::vector<std::int64_t>& distances) const {
    Rows rows = profile_.all_rows();
    std::stable_sort(rows.begin(), rows.end(),
                     [&](std::size_t a, std::size_t b) { return distances[a] > distances[b]; });
    return rows;
  }

  // The rows that remain, farthest first, when the budget is spent on the farthest.
  [[nodiscard]] Rows nearest_rows(const std::vector<std::int64_t>& distances) const {
    Rows rows = farthest_first(distances);
    auto kept = rows.begin();
    for (std::int64_t left = budget_; kept != rows.end() && weight(*kept) <= left; ++kept) {
      left -= weight(*kept);
    }
    rows.erase(rows.begin(), kept);
    return rows;
  }

  // Whether this center is the best so far.
  bool record(const Estimate& estimate) {
    std::int64_t missed = 0;
    for (std::size_t row = 0; row < profile_.size(); ++row) {
      if (estimate.distances[row] > limit_) missed += weight(row);
    }
    if (missed > budget_) return false;
    value_ = counts_outliers_ ? missed : estimate.distances[nearest_rows(estimate.distances).at(0)];
    (counts_outliers_ ? budget_ : limit_) = value_ - 1;
    state_.best.centers = {estimate.center};
    state_.show(value_);
    if (shared_) shared_->offer(value_, {profile_.spell(estimate.center)});
    return true;
  }

  // Moves the center to the middle of its nearest rows, for as long as that helps.
  void polish(std::vector<std::int64_t> distances) {
    while (value_ > state_.best.bound) {
      Estimate estimate = estimate_radius(profile_, nearest_rows(distances), limit_, state_);
      if (!record(estimate)) return;
      distances = std::move(estimate.distances);
    }
  }

  void offer(const Estimate& estimate) {
    if (record(estimate)) polish(estimate.distances);
  }

  // Of two rows that are too far apart, one is left out. Disjoint pairs add up.
  void bound_by_pairs(const std::vector<std::int64_t>& distances) {
    std::vector<bool> paired(profile_.size());
    std::int64_t lost = 0;
    std::int64_t narrowest = Bounds::kOpen;
    for (const std::size_t row : farthest_first(distances)) {
      if (paired[row]) continue;
      if (lost > budget_ || (counts_outliers_ && 2 * distances[row] <= limit_)) break;
      state_.poll();
      const std::vector<std::int64_t>& bounds = pairs_.of(row);
      std::size_t partner = row;
      for (std::size_t other = 0; other < bounds.size(); ++other) {
        if (!paired[other] && bounds[other] > bounds[partner]) partner = other;
      }
      if (counts_outliers_ && bounds[partner] <= limit_) break;
      paired[row] = paired[partner] = true;
      lost += std::min(weight(row), weight(partner));
      narrowest = std::min(narrowest, bounds[partner]);
    }
    state_.best.bound = counts_outliers_ ? lost : lost > budget_ ? narrowest : 0;
  }

  // Makes one more decision, or finds a better center for the kept rows. False at a dead end.
  bool descend() {
    Estimate& estimate = node_->estimate;
    if (estimate.lower > limit_) return false;
    const std::int64_t spare = budget_ - forced_out();
    if (spare < 0) return false;
    Rows missed = rows_beyond(0);
    std::erase_if(missed, [&](std::size_t row) { return estimate.distances[row] <= limit_; });
    // The center is no better answer, so if it misses no other row, it misses a kept one.
    if (estimate.upper > limit_ && (missed.empty() || kept_.size() <= kQuicklySettled)) {
      if (!settle_radius(profile_, kept_, limit_, estimate, state_)) return false;
      offer(estimate);
      return true;
    }
    const std::size_t farthest =
        *std::max_element(missed.begin(), missed.end(), [&](std::size_t a, std::size_t b) {
          return estimate.distances[a] < estimate.distances[b];
        });
    if (weight(farthest) <= spare) {
      decided_[farthest] = true;
      left_out_ += weight(farthest);
      trail_.push_back({farthest, node_});
    } else {
      keep(rows_beyond(spare), std::nullopt);
    }
    return true;
  }

  // The open rows that could be kept, and weigh more than `spare`.
  [[nodiscard]] Rows rows_beyond(std::int64_t spare) const {
    Rows rows;
    for (std::size_t row = 0; row < profile_.size(); ++row) {
      if (!decided_[row] && node_->reach[row] <= limit_ && weight(row) > spare) rows.push_back(row);
    }
    return rows;
  }

  // `pivot` is the one among them, if any, whose pair bounds are worth their time.
  void keep(const Rows& rows, std::optional<std::size_t> pivot) {
    for (const std::size_t row : rows) {
      decided_[row] = true;
      kept_.push_back(row);
      trail_.push_back({row});
    }
    node_ = std::make_shared<Node>(Node{.reach = node_->reach});
    if (pivot) {
      pairs_.raise(node_->reach, *pivot);
      if (forced_out() > budget_) {
        node_->estimate.lower = limit_ + 1;
        return;
      }
    }
    node_->estimate = estimate_radius(profile_, kept_, limit_, state_);
    offer(node_->estimate);
  }

  // The weight of the rows that are left out, or too far from a kept one.
  [[nodiscard]] std::int64_t forced_out() const {
    std::int64_t lost = left_out_;
    for (std::size_t row = 0; row < profile_.size(); ++row) {
      if (!decided_[row] && node_->reach[row] > limit_) lost += weight(row);
    }
    return lost;
  }

  // Keeps the row that was left out last. False if there is none.
  bool backtrack() {
    for (; !trail_.empty() && !trail_.back().node; trail_.pop_back()) {
      decided_[trail_.back().row] = false;
      kept_.pop_back();
    }
    if (trail_.empty()) return false;
    const std::size_t row = trail_.back().row;
    node_ = std::move(trail_.back().node);
    trail_.pop_back();
    left_out_ -= weight(row);
    keep({row}, row);
    return true;
  }

  const Profile& profile_;
  RowNames names_;
  State& state_;
  std::optional<SharedStrings> shared_;
  PairBounds pairs_;
  bool counts_outliers_;
  std::int64_t limit_;
  std::int64_t budget_;
  std::int64_t value_ = 0;

  std::vector<Decision> trail_;
  std::vector<bool> decided_;
  Rows kept_;
  std::int64_t left_out_ = 0;
  std::shared_ptr<Node> node_;
};

}  // namespace

void search_outliers(const Problem& problem, const Profile& profile, State& state) {
  OutlierSearch(problem, profile, state).run();
}

}  // namespace nfold::strings
