#include "strings/search/weighing.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace nfold::strings {
namespace {

// A round costs two passes over the rows. More rounds would rule out more groups here, but the
// solver settles those that are left, so these only trade time.
constexpr int kMostRounds = 30;
constexpr int kPatience = 4;       // Rounds without a higher mean.
constexpr double kMomentum = 0.3;  // Damps the zigzag between two rows that take turns as farthest.
// Fine enough that rounding hardly lowers a mean, and a column's weighted sum stays below 2^41.
constexpr double kTotalWeight = 1 << 20;

// The nearest point whose coordinates are not negative and add up to 1.
void project(std::vector<double>& shares) {
  double shift = -HUGE_VAL;
  for (std::size_t before = 0;;) {
    double sum = 0;
    std::size_t positive = 0;
    for (const double share : shares) {
      if (share <= shift) continue;
      sum += share;
      ++positive;
    }
    if (positive == 0 || (before != 0 && positive >= before)) break;
    before = positive;
    shift = (sum - 1) / static_cast<double>(positive);
  }
  for (double& share : shares) share = std::max(0.0, share - shift);
}

// Subgradient steps with momentum, each as long as it would take to reach the target (Polyak's
// rule).
class Ascent {
 public:
  explicit Ascent(std::size_t rows)
      : shares_(rows, 1 / static_cast<double>(rows)), direction_(rows) {}

  [[nodiscard]] const std::vector<double>& shares() const { return shares_; }

  [[nodiscard]] double mean(const std::vector<std::int64_t>& distances) const {
    return std::inner_product(
        shares_.begin(), shares_.end(), distances.begin(), 0.0, std::plus(),
        [](double share, std::int64_t distance) { return share * static_cast<double>(distance); });
  }

  void step(const std::vector<std::int64_t>& distances, double target) {
    const double level = mean(distances);
    double norm = 0;
    for (std::size_t r = 0; r < shares_.size(); ++r) {
      direction_[r] = kMomentum * direction_[r] + static_cast<double>(distances[r]) - level;
      if (shares_[r] > 0 || direction_[r] > 0) norm += direction_[r] * direction_[r];
    }
    const double length = (target - level) / std::max(norm, 1.0);
    for (std::size_t r = 0; r < shares_.size(); ++r) shares_[r] += length * direction_[r];
    project(shares_);
  }

 private:
  std::vector<double> shares_;
  std::vector<double> direction_;
};

}  // namespace

std::int64_t mean_bound(const std::vector<std::int64_t>& distances,
                        const std::vector<std::int64_t>& weights) {
  __int128 sum = 0;
  std::int64_t total = 0;
  for (std::size_t r = 0; r < distances.size(); ++r) {
    sum += static_cast<__int128>(weights[r]) * distances[r];
    total += weights[r];
  }
  return static_cast<std::int64_t>((sum + total - 1) / total);
}

Weighing weigh_rows(const Profile& profile, const Rows& rows, std::vector<std::int64_t> distances,
                    std::int64_t limit, const State& state) {
  std::vector<std::int64_t> weights(rows.size(), 1);
  Weighing best{mean_bound(distances, weights), weights};
  Ascent ascent(rows.size());
  double highest = ascent.mean(distances);
  for (int round = 0, idle = 0; round < kMostRounds && idle < kPatience; ++round, ++idle) {
    if (best.bound > limit || *std::max_element(distances.begin(), distances.end()) <= limit) break;
    state.poll();
    ascent.step(distances, static_cast<double>(limit) + 0.5);
    Rows weighted;
    std::vector<std::int64_t> positive;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      weights[r] = std::llround(kTotalWeight * std::min(ascent.shares()[r], 1.0));
      if (weights[r] == 0) continue;
      weighted.push_back(rows[r]);
      positive.push_back(weights[r]);
    }
    if (weighted.empty()) break;
    const Mix majority = profile.lightest(weighted, positive);
    for (std::size_t r = 0; r < rows.size(); ++r)
      distances[r] = profile.distance(majority, rows[r]);
    if (const std::int64_t bound = mean_bound(distances, weights); bound > best.bound)
      best = {bound, weights};
    if (const double mean = ascent.mean(distances); mean > highest) {
      highest = mean;
      idle = -1;
    }
  }
  return best;
}

}  // namespace nfold::strings
