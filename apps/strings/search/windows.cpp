// d-Mismatch (the paper's Section 5.2) and its distinguishing form, by best-first branch and bound
// over the windows.
//
// Windows rank by cost, and then from the left. The search always works on the one whose lower
// bound ranks first, in steps of rising effort, until that is the best so far. The bounds carry
// over to the search for the next window of --top.

#include <algorithm>
#include <chrono>
#include <functional>
#include <map>
#include <utility>

#include "base/ledger/digest.hpp"
#include "strings/search/choices.hpp"
#include "strings/search/core.hpp"
#include "strings/search/sharing.hpp"
#include "strings/search/ties.hpp"
#include "strings/search/window_bounds.hpp"

namespace nfold::strings {
namespace {

using Rank = std::pair<std::int64_t, std::size_t>;  // A cost, and a position.

class WindowSearch {
 public:
  WindowSearch(const Problem& problem, const Profile& profile, State& state)
      : problem_(problem),
        state_(state),
        has_far_(maximizes(problem.question())),
        bounds_(problem, profile, state),
        open_(problem.alignment().length() - problem.length() + 1) {
    for (std::size_t at = 0; at < open_.size(); ++at) open_[at] = problem.admits_window(at);
  }

  void run() {
    const std::size_t first = std::ranges::find(open_, true) - open_.begin();
    if (first == open_.size()) return;
    if (is_decision(problem_.question())) return take_leftmost();
    state_.best.windows = {{first, center_at(first)}};  // So that a limit finds an answer.
    state_.best.bound = value_of(bounds_.floor());
    bounds_.slide_consensus();
    for (; taken_ < wanted() && find_best(); ++taken_) take_best();
  }

 private:
  enum class Step : std::uint8_t { means, estimate, settle };

  [[nodiscard]] std::size_t wanted() const { return problem_.question().top.value_or(1); }
  [[nodiscard]] std::int64_t value_of(std::int64_t cost) const { return has_far_ ? -cost : cost; }

  // A string whose cost is the window's upper bound.
  [[nodiscard]] std::string center_at(std::size_t position) const {
    const auto found = centers_.find(position);
    return found == centers_.end() ? std::string(bounds_.guess(position)) : found->second;
  }

  void consider(std::size_t position) {
    if (Rank(bounds_.upper[position], position) >= best_) return;
    best_ = {bounds_.upper[position], position};
    if (taken_ > 0) return;
    state_.best.windows = {{position, center_at(position)}};
    state_.show(value_of(best_.first));
  }

  void record(std::size_t position, Probe probe) {
    if (probe.cost() >= bounds_.upper[position]) return;
    bounds_.upper[position] = probe.cost();
    centers_[position] = std::move(probe.letters);
    consider(position);
  }

  // False if no window is open.
  bool find_best() {
    start_ = std::chrono::steady_clock::now();
    constexpr Rank kNone{Bounds::kOpen, 0};
    Rank least = best_ = kNone;
    for (std::size_t at = 0; at < open_.size(); ++at) {
      if (open_[at]) least = std::min(least, {bounds_.upper[at], at});
    }
    if (least == kNone) return false;
    consider(least.second);

    std::vector<Rank> queue;
    for (std::size_t at = 0; at < open_.size(); ++at) {
      if (open_[at] && Rank(bounds_.lower[at], at) < best_)
        queue.emplace_back(bounds_.lower[at], at);
    }
    // Means over a part of the sequences add nothing to the estimate if all fit into the core.
    const bool few = !has_far_ && problem_.alignment().size() <= Core::kFirstSize;
    steps_.assign(open_.size(), few ? Step::estimate : Step::means);
    state_.poll();
    std::ranges::make_heap(queue, std::greater());
    if (can_share(queue)) {
      narrow_shared(queue);
      return true;
    }
    while (!queue.empty() && queue.front() < best_) {
      if (taken_ == 0) state_.best.bound = value_of(queue.front().first);
      state_.poll();
      std::ranges::pop_heap(queue, std::greater());
      const std::size_t position = queue.back().second;
      if (bounds_.lower[position] == queue.back().first) narrow(position);
      queue.back().first = bounds_.lower[position];
      std::ranges::push_heap(queue, std::greater());
    }
    return true;
  }

  // The ledger's values are ranks, each as one number.
  [[nodiscard]] std::int64_t code_of(Rank rank) const {
    return rank.first * std::ssize(open_) + static_cast<std::int64_t>(rank.second);
  }
  [[nodiscard]] std::int64_t cost_of(std::int64_t code) const {
    return -divide_up(-code, std::ssize(open_));
  }
  [[nodiscard]] bool can_share(const std::vector<Rank>& heap) const {
    const std::int64_t most = kMagnitudeLimit / 2 / std::ssize(open_);
    return state_.options().long_run != nullptr && !heap.empty() && heap.front().first > -most &&
           best_.first < most;
  }

  // Each open window is a part, whose order is its next step.
  [[nodiscard]] base::Part part_of(std::size_t position) const {
    const auto start = static_cast<std::int64_t>(position);
    return {.bound = code_of({bounds_.lower[position], position}),
            .order = static_cast<std::int64_t>(steps_[position]),
            .restrictions = base::pack(base::Restrictions{{0, start, start}})};
  }

  std::size_t take_up(const base::Part& part) {
    const auto window = base::unpack<base::Restrictions>(part.restrictions);
    const std::size_t position = window.empty() ? open_.size() : window[0].low;
    base::require_intact(position < open_.size() && open_[position], "a part names no window");
    if (cost_of(part.bound) > bounds_.lower[position]) bounds_.raise(position, cost_of(part.bound));
    if (part.order > static_cast<std::int64_t>(steps_[position])) {
      steps_[position] = part.order == 1 && !has_far_ ? Step::estimate : Step::settle;
    }
    return position;
  }

  void exchange(SharedStrings& shared) {
    const SharedStrings::News news = shared.hear_solution(code_of(best_) - 1);
    if (const std::optional<Solution>& found = news.solution) {
      base::require_intact(open_[found->position], "its window is taken");
      record(found->position, {found->centers[0], found->radius, found->clearance});
      base::require_intact(code_of(best_) == news.value, "its solution is wrong");
    }
    if (taken_ == 0 && news.bound > base::kNoBound)
      state_.best.bound = value_of(cost_of(news.bound));
  }

  void narrow_shared(const std::vector<Rank>& queue) {
    SharedStrings shared(problem_, *state_.options().long_run, base::digest_of("window", taken_));
    const auto offer = [&] {
      shared.offer(code_of(best_), {center_at(best_.second)}, best_.second);
    };
    exchange(shared);
    offer();
    base::Parts windows;
    for (const Rank& rank : queue) windows.push_back(part_of(rank.second));
    const auto work = [&](base::Loan& loan, std::chrono::nanoseconds slice) {
      const auto end = std::chrono::steady_clock::now() + slice;
      exchange(shared);
      bool has_time = true;
      for (const base::Part& part : std::exchange(loan.parts, {})) {
        const std::size_t position = take_up(part);
        const auto is_open = [&] { return Rank(bounds_.lower[position], position) < best_; };
        if (has_time && is_open() && bounds_.lower[position] == cost_of(part.bound)) {
          const Rank before = best_;
          narrow(position);
          if (best_ < before) offer();
          has_time = std::chrono::steady_clock::now() < end;
        }
        if (is_open()) loan.parts.push_back(part_of(position));
      }
    };
    shared.finish_only_tree(std::move(windows), state_.options().limits, work,
                            [&] { exchange(shared); });
  }

  void narrow(std::size_t position) {
    const std::int64_t limit = position < best_.second ? best_.first : best_.first - 1;
    Core core = centers_.contains(position)
                    ? Core(problem_, position, centers_[position], state_)
                    : Core(problem_, position, bounds_.distances_at(position), state_);
    Step& step = steps_[position];
    if (step == Step::means) {
      step = has_far_ ? Step::settle : Step::estimate;
      bounds_.raise(position, core.bound_by_means(limit));
    } else if (step == Step::estimate) {
      step = Step::settle;
      Core::Estimated estimated = core.estimate(limit);
      bounds_.raise(position, estimated.lower);
      bounds_.slide_weights(position, estimated.weights, limit);
      record(position, std::move(estimated.probe));
    } else if (std::optional<Probe> probe = core.with_cost_within(limit)) {
      record(position, std::move(*probe));
    } else {
      bounds_.raise(position, limit + 1);
    }
  }

  void take_best() {
    const std::size_t position = best_.second;
    if (taken_ == 0) state_.best.bound = value_of(best_.first);
    if (taken_ > 0) state_.best.windows.push_back({position, center_at(position)});
    const std::size_t reach = problem_.length() - 1;
    std::fill(open_.begin() + (position - std::min(position, reach)),
              open_.begin() + std::min(open_.size(), position + reach + 1), false);
    if (!has_far_) return;
    spend_on_tie(state_, std::chrono::steady_clock::now() - start_, [&](State& brief) {
      std::string& center = state_.best.windows.back().center;
      Core core(problem_, position, center, brief);
      for (std::optional<Probe> probe = core.measure(center); probe;
           probe = core.nearer_with_the_gap_of(*probe)) {
        center = probe->letters;
      }
    });
  }

  // Under --radius and --apart all windows that meet them are equally good.
  void take_leftmost() {
    const std::int64_t limit = *problem_.question().radius - *problem_.question().apart;
    bounds_.slide_consensus();
    for (std::size_t at = 0; at < open_.size() && state_.best.windows.size() < wanted(); ++at) {
      if (!open_[at] || bounds_.lower[at] > limit) continue;
      state_.poll();
      Core core(problem_, at, bounds_.distances_at(at), state_);
      if (core.bound_by_means(limit) > limit) continue;
      std::optional<Probe> probe = core.within_the_bounds();
      if (!probe) continue;
      state_.best.windows.push_back({at, std::move(probe->letters)});
      at += problem_.length() - 1;
    }
  }

  const Problem& problem_;
  State& state_;
  bool has_far_;
  WindowBounds bounds_;
  std::vector<bool> open_;  // Allowed, and clear of those that were taken.
  std::vector<Step> steps_;
  std::map<std::size_t, std::string> centers_;  // Where one beats the consensus.
  std::size_t taken_ = 0;
  Rank best_;
  std::chrono::steady_clock::time_point start_;
};

}  // namespace

void search_windows(const Problem& problem, const Profile& profile, State& state) {
  WindowSearch(problem, profile, state).run();
}

}  // namespace nfold::strings
