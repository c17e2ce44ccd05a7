#include "strings/search/core.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "base/core/limit_check.hpp"
#include "strings/search/radius.hpp"

namespace nfold::strings {

namespace {

std::size_t count_close(const Problem& problem) {
  return maximizes(problem.question()) ? problem.question().close : problem.alignment().size();
}

}  // namespace

Core::Core(const Problem& problem, std::size_t position, std::string_view guess, State& state)
    : problem_(problem),
      position_(position),
      state_(state),
      close_(count_close(problem)),
      distances_(problem.alignment().size()) {
  measure(std::string(guess));
  grow(kFirstSize);
}

Core::Core(const Problem& problem, std::size_t position, std::vector<std::int64_t> distances,
           State& state)
    : problem_(problem),
      position_(position),
      state_(state),
      close_(count_close(problem)),
      distances_(std::move(distances)) {
  grow(kFirstSize);
}

// The near sequences come first.
Profile Core::profile() const {
  std::vector<std::string_view> rows;
  rows.reserve(near_.size() + far_.size());
  for (const std::size_t h : near_) rows.push_back(letters(h));
  for (const std::size_t h : far_) rows.push_back(letters(h));
  return {rows, problem_.metric(), state_.options().limits};
}

Probe Core::measure(std::string center) {
  base::LimitCheck check(state_.options().limits);
  for (std::size_t h = 0; h < distances_.size(); ++h) {
    check.pass(center.size());
    distances_[h] = problem_.metric().distance(center, letters(h));
  }
  const auto first_far = distances_.begin() + close_;
  return {std::move(center), *std::max_element(distances_.begin(), first_far),
          first_far == distances_.end() ? 0 : *std::min_element(first_far, distances_.end())};
}

// Adds to each side up to so many of its worst sequences, unlike each other and those that it has.
void Core::grow(std::size_t count) {
  base::LimitCheck check(state_.options().limits);
  for (const bool far : {false, true}) {
    std::vector<std::size_t>& side = far ? far_ : near_;
    const auto is_worse = [&](std::size_t a, std::size_t b) {
      return far ? distances_[a] < distances_[b] : distances_[a] > distances_[b];
    };
    std::vector<std::size_t> worst;
    for (std::size_t h = far ? close_ : 0; h < (far ? distances_.size() : close_); ++h) {
      if (worst.size() == count && !is_worse(h, worst.back())) continue;
      check.pass(side.size() + count);
      const auto is_same = [&](std::size_t other) {
        return distances_[other] == distances_[h] && letters(other) == letters(h);
      };
      if (std::ranges::any_of(worst, is_same) || std::ranges::any_of(side, is_same)) continue;
      worst.insert(std::ranges::upper_bound(worst, h, is_worse), h);
      if (worst.size() > count) worst.pop_back();
    }
    side.insert(side.end(), worst.begin(), worst.end());
  }
}

std::int64_t Core::bound_by_means(std::int64_t limit) const {
  const Profile core = profile();
  std::int64_t bound = INT64_MIN;
  for (std::size_t most = far_.empty() ? 2 : 1; bound <= limit; most *= 2) {
    const auto near = static_cast<std::int64_t>(std::min(most, near_.size()));
    const auto far = static_cast<std::int64_t>(std::min(most, far_.size()));
    // Each side weighs the same in all.
    const std::int64_t near_weight = std::max<std::int64_t>(far, 1);
    Rows rows;
    std::vector<std::int64_t> weights;
    for (std::int64_t at = 0; at < near + far; ++at) {
      rows.push_back(core.row_of(at < near ? at : near_.size() + at - near));
      weights.push_back(at < near ? near_weight : -near);
    }
    const Mix lightest = core.lightest(rows, weights);
    __int128 sum = 0;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      sum += static_cast<__int128>(weights[r]) * core.distance(lightest, rows[r]);
    }
    bound = std::max(bound, divide_up(sum, near * near_weight));
    if (most >= std::max(near_.size(), far_.size())) break;
  }
  return bound;
}

Core::Estimated Core::estimate(std::int64_t limit) {
  const Profile core = profile();
  const Estimate estimate = estimate_radius(core, core.all_rows(), limit, state_);
  Estimated result{estimate.lower, measure(core.spell(estimate.center))};
  for (std::size_t at = 0; at < near_.size(); ++at) {
    const std::int64_t weight = estimate.weights[core.row_of(at)];
    if (weight > 0) result.weights.emplace_back(near_[at], weight);
  }
  return result;
}

std::optional<Probe> Core::find(Objective objective, std::optional<std::int64_t> gap,
                                std::optional<std::int64_t> cutoff,
                                const std::function<bool(const Probe&)>& suits) {
  while (true) {
    const Profile core = profile();
    const std::size_t size = near_.size() + far_.size();
    std::vector<Demand> demands(core.size());
    for (std::size_t at = 0; at < size; ++at) {
      const bool far = at >= near_.size();
      const Bounds bounds = bounds_of(problem_.question(), far ? close_ : 0);
      Demand& demand = demands[core.row_of(at)];
      demand.row = core.row_of(at);
      (far ? demand.far : demand.near) = true;
      (far ? demand.bounds.min : demand.bounds.max) = far ? gap.value_or(bounds.min) : bounds.max;
    }
    nfold::Options options = state_.options();
    options.first_solution = true;
    options.cutoff = cutoff;
    options.on_progress = nullptr;
    if (size <= kQuicklySettled) options.threads = 1;
    const Formulation formulation(core, objective, std::move(demands), options.limits);
    const nfold::Result result = state_.solve(formulation, std::move(options));
    if (result.stopped) throw Stopped(*result.stopped);
    if (!result.best) return std::nullopt;
    Probe probe = measure(core.spell(formulation.decode(result.best->picks)));
    if (suits(probe)) return probe;
    grow(size / 2 + 1);  // By a share, so that there are few rounds even if all sequences count.
    if (near_.size() + far_.size() == size) throw std::logic_error("the core's solution is wrong");
  }
}

std::optional<Probe> Core::with_cost_within(std::int64_t limit) {
  return find(Objective::extremes, std::nullopt, far_.empty() ? limit : -limit,
              [&](const Probe& probe) { return probe.cost() <= limit; });
}

std::optional<Probe> Core::within_the_bounds() {
  const Question& question = problem_.question();
  return find(Objective::margin, std::nullopt, 0, [&](const Probe& probe) {
    return probe.radius <= question.radius && probe.clearance >= question.apart;
  });
}

std::optional<Probe> Core::nearer_with_the_gap_of(const Probe& probe) {
  return find(Objective::radius_at_gap, -probe.cost(), probe.radius - 1, [&](const Probe& other) {
    return other.radius < probe.radius && other.cost() <= probe.cost();
  });
}

}  // namespace nfold::strings
