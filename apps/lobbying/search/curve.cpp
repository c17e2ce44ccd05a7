#include "lobbying/search/curve.hpp"

#include <algorithm>
#include <chrono>
#include <utility>

#include "base/core/limit_check.hpp"
#include "lobbying/search/recount.hpp"

namespace nfold::lobbying {
namespace {

using Clock = std::chrono::steady_clock;

constexpr Clock::duration kFirstSharedTurn = std::chrono::milliseconds(20);
constexpr Clock::duration kLongestSharedTurn = std::chrono::hours(1);

Limits share_of(const Limits& limits, std::ptrdiff_t sharers) {
  if (!limits.deadline) return limits;
  const Clock::duration left = *limits.deadline - Clock::now();
  return base::keeping_back(limits, left - left / sharers);
}

}  // namespace

Curve::Curve(const ElectionData& election, const Question& question, std::span<const Tally> tallies,
             const Limits& limits)
    : question_(question),
      tallies_(tallies),
      whole_(election, question, tallies, tallies.size(), limits),
      points_(tallies.size()) {
  for (std::size_t wins = 1; wins <= points_.size(); ++wins) {
    const Shortfall shortfall = shortfall_for(wins);
    points_[wins - 1].bound = shortfall.least_price();
    if (shortfall.to_close() == 0) points_[wins - 1].offer(Plan{}, 0);
  }
  // From the top, since those plans settle lower points too. Each plan costs a recount in the end.
  Limits rest = limits;
  for (std::size_t wins = points_.size(); wins > 0 && !rest.reached(); --wins) {
    if (at(wins).is_settled()) continue;
    const auto start = Clock::now();
    learn(wins, first_bracket(shortfall_for(wins), std::nullopt, rest));
    rest = base::keeping_back(rest, Clock::now() - start);
  }
}

void Curve::learn(std::size_t wins, const Bracket& bracket) {
  // A refuted budget says only that the plans cost more than it.
  const std::int64_t bound =
      bracket.budget ? std::min(bracket.bound, *bracket.budget + 1) : bracket.bound;
  for (std::size_t later = wins; later > 0 && later <= points_.size(); ++later) {
    points_[later - 1].bound = std::max(at(later).bound, bound);
  }
  if (!bracket.price) return;
  // The values never fall, so the first point that is cheap enough ends the loop.
  for (std::size_t won = count_wins(whole_.election(), question_, tallies_, bracket.plan);
       won > 0 && at(won).price.value_or(kUnaffordable) > *bracket.price; --won) {
    points_[won - 1].offer(bracket.plan, *bracket.price);
  }
}

std::optional<Limit> Curve::prove(Options options) {
  const Limits limits = options.limits;
  const auto tell = std::exchange(options.on_progress, {});
  const auto is_open = [](const Bracket& point) { return !point.is_settled(); };
  // In a long run a point keeps its work, so all take turns of growing length. The first turns
  // bring what the ledger has, and the ranks, which have no deadline, do not stay at one point.
  for (Clock::duration turn = kFirstSharedTurn; std::ranges::any_of(points_, is_open);
       turn = std::min(4 * turn, kLongestSharedTurn)) {
    for (std::size_t wins = 1; wins <= points_.size(); ++wins) {
      if (at(wins).is_settled()) continue;
      if (const auto limit = limits.reached()) return limit;
      const auto sharers = std::ranges::count_if(std::span(points_).subspan(wins - 1), is_open);
      options.limits = share_of(limits, sharers);
      const bool is_brief =
          options.long_run != nullptr &&
          Clock::now() + turn < options.limits.deadline.value_or(Clock::time_point::max());
      if (is_brief) options.limits.deadline = Clock::now() + turn;
      options.on_progress = wins == wins_needed(question_) ? tell : nullptr;
      Bracket point = at(wins);
      const std::optional<Limit> stopped = narrow(point, shortfall_for(wins), options);
      points_[wins - 1].statistics = point.statistics;
      learn(wins, point);
      // The last open point has all the time that is left.
      if (stopped && (stopped != Limit::time || (sharers == 1 && !is_brief))) return stopped;
    }
  }
  return std::nullopt;
}

std::vector<CurvePoint> Curve::points() && {
  std::vector<CurvePoint> curve;
  curve.reserve(points_.size());
  for (Bracket& point : points_) {
    curve.push_back({curve.size() + 1, point.status(), point.price,
                     point.is_refuted() ? std::nullopt : std::optional(point.bound),
                     std::move(point.plan)});
  }
  return curve;
}

}  // namespace nfold::lobbying
