#include "strings/search/radius.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/search/formulation.hpp"
#include "strings/search/weighing.hpp"

namespace nfold::strings {
namespace {

void adopt(const Profile& profile, const Rows& rows, Mix center, Estimate& estimate) {
  estimate.distances = profile.distances(center);
  estimate.center = std::move(center);
  estimate.upper = 0;
  for (const std::size_t row : rows) {
    estimate.upper = std::max(estimate.upper, estimate.distances[row]);
  }
}

// Ends at the first string within the cutoff, which is near the relaxation's optimum.
void ask_solver(const Profile& profile, const Rows& rows, std::optional<std::int64_t> cutoff,
                Estimate& estimate, State& state) {
  std::vector<Demand> demands;
  demands.reserve(rows.size());
  for (const std::size_t row : rows) demands.push_back({.row = row, .near = true});
  nfold::Options options = state.options();
  options.first_solution = true;
  options.cutoff = cutoff;
  options.on_progress = nullptr;
  if (!cutoff || rows.size() <= kQuicklySettled) options.threads = 1;

  const Formulation formulation(profile, Objective::extremes, std::move(demands), options.limits);
  const nfold::Result result = state.solve(formulation, std::move(options));
  if (result.stopped) throw Stopped(*result.stopped);
  if (!result.best) {
    estimate.lower = cutoff.value() + 1;
    return;
  }
  estimate.lower = std::max(estimate.lower, result.bound.value_or(0));
  adopt(profile, rows, formulation.decode(result.best->picks), estimate);
}

}  // namespace

Estimate estimate_radius(const Profile& profile, const Rows& rows, std::int64_t limit,
                         State& state) {
  state.poll();
  Estimate estimate;
  adopt(profile, rows, profile.lightest(rows, std::vector<std::int64_t>(rows.size(), 1)), estimate);
  std::vector<std::int64_t> distances;
  distances.reserve(rows.size());
  for (const std::size_t row : rows) distances.push_back(estimate.distances[row]);
  Weighing weighing = weigh_rows(profile, rows, std::move(distances), limit, state);
  estimate.lower = weighing.bound;
  estimate.weights = std::move(weighing.weights);
  if (estimate.lower <= limit && estimate.lower < estimate.upper) {
    ask_solver(profile, rows, std::nullopt, estimate, state);
  }
  return estimate;
}

bool settle_radius(const Profile& profile, const Rows& rows, std::int64_t limit, Estimate& estimate,
                   State& state) {
  if (estimate.lower <= limit && limit < estimate.upper) {
    ask_solver(profile, rows, limit, estimate, state);
  }
  return estimate.lower <= limit;
}

PairBounds::PairBounds(const Profile& profile, const Limits& limits)
    : profile_(profile), check_(limits) {
  std::array<bool, kLetterRange> occurs{};
  for (std::size_t row = 0; row < profile.size(); ++row) {
    check_.pass(profile.kinds().size());
    for (const char letter : profile.letters(row)) occurs[letter] = true;
  }
  const Metric& metric = profile.metric();
  for (std::size_t a = 0; a < kLetterRange; ++a) {
    for (std::size_t b = 0; occurs[a] && b < kLetterRange; ++b) {
      if (!occurs[b]) continue;
      std::int64_t least = INT32_MAX;
      for (const char letter : metric.alphabet()) {
        least = std::min(least, metric.distance(letter, static_cast<char>(a)) +
                                    metric.distance(letter, static_cast<char>(b)));
      }
      sums_[a * kLetterRange + b] = static_cast<std::int32_t>(least);
    }
  }
}

const std::vector<std::int64_t>& PairBounds::of(std::size_t row) {
  constexpr std::size_t kMostKept = 4'000'000;  // 32 MB; beyond that, time is spent in its place.
  if (const auto known = known_.find(row); known != known_.end()) return known->second;
  if (known_.size() * profile_.size() > kMostKept) known_.clear();

  std::vector<std::int64_t>& bounds = known_[row];
  const std::string_view own = profile_.letters(row);
  for (std::size_t other = 0; other < profile_.size(); ++other) {
    const std::string_view letters = profile_.letters(other);
    check_.pass(own.size());
    std::int64_t sum = 0;
    for (std::size_t kind = 0; kind < own.size(); ++kind) {
      sum += profile_.kinds()[kind].count * sums_[own[kind] * kLetterRange + letters[kind]];
    }
    bounds.push_back((sum + 1) / 2);
  }
  return bounds;
}

void PairBounds::raise(std::vector<std::int64_t>& reach, std::size_t row) {
  const std::vector<std::int64_t>& bounds = of(row);
  for (std::size_t other = 0; other < reach.size(); ++other) {
    reach[other] = std::max(reach[other], bounds[other]);
  }
}

}  // namespace nfold::strings
