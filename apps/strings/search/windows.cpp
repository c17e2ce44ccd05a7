// d-Mismatch: the window of the least radius, found by always working on the window whose lower
// bound is least, until that bound reaches the best value so far.
//
// Sliding the majority consensus along the alignment gives every window a first bound, and gives a
// first answer. What is later proved of one window also bounds those that overlap it.

#include <algorithm>
#include <functional>
#include <utility>

#include "strings/search/choices.hpp"
#include "strings/search/radius.hpp"

namespace nfold::strings {
namespace {

constexpr std::size_t kColumnsPerPoll = 64;

class WindowSearch {
 public:
  WindowSearch(const Problem& problem, const Profile& profile, State& state)
      : problem_(problem),
        profile_(profile),
        state_(state),
        length_(problem.question.length.value()),
        bounds_(problem.alignment.length() - length_ + 1),
        estimated_(bounds_.size()),
        steps_(profile.kinds().size()) {}

  void run() {
    try_majority(0);  // So that a limit finds an answer.
    state_.best.bound = 0;
    slide_majority();

    std::vector<std::pair<std::int64_t, std::size_t>> queue;
    for (std::size_t position = 0; position < bounds_.size(); ++position) {
      if (bounds_[position] < value_) queue.emplace_back(bounds_[position], position);
    }
    state_.poll();
    std::make_heap(queue.begin(), queue.end(), std::greater());
    while (!queue.empty() && queue.front().first < value_) {
      state_.best.bound = queue.front().first;
      state_.poll();
      std::pop_heap(queue.begin(), queue.end(), std::greater());
      const std::size_t position = queue.back().second;
      if (bounds_[position] == queue.back().first) narrow(position);
      queue.back().first = bounds_[position];
      std::push_heap(queue.begin(), queue.end(), std::greater());
    }
    state_.best.bound = value_;
  }

 private:
  [[nodiscard]] Profile window_at(std::size_t position) const {
    return {problem_.alignment, problem_.metric, position, length_};
  }

  void record(std::size_t position, Profile window, const Mix& center, std::int64_t radius) {
    if (radius >= value_) return;
    value_ = radius;
    state_.best.centers = {center};
    state_.best.window = std::move(window);
    state_.best.position = position;
    state_.show(value_);
  }

  void try_majority(std::size_t position) {
    Profile window = window_at(position);
    const Mix center = window.majority();
    const std::vector<std::int64_t> distances = window.distances(center);
    record(position, std::move(window), center,
           *std::max_element(distances.begin(), distances.end()));
  }

  // Calls `use` with each window's position and its sum of a value for each kind of column.
  template <class Use>
  void slide(const std::vector<std::int64_t>& of_kind, Use use) const {
    state_.poll();
    const std::vector<std::uint32_t>& kinds = profile_.kind_of_column();
    std::int64_t sum = 0;
    for (std::size_t column = 0; column + 1 < length_; ++column) sum += of_kind[kinds[column]];
    for (std::size_t position = 0; position < bounds_.size(); ++position) {
      sum += of_kind[kinds[position + length_ - 1]];
      use(position, sum);
      sum -= of_kind[kinds[position]];
    }
  }

  // No string has a smaller mean distance than the majority consensus.
  void slide_majority() {
    const Mix majority =
        profile_.lightest(profile_.all_rows(), std::vector<std::int64_t>(profile_.size(), 1));
    std::vector<std::int64_t> distances(majority.size());
    std::vector<std::int64_t> sums(majority.size());
    std::vector<std::int64_t>& radii = bounds_;
    for (std::size_t row = 0; row < profile_.size(); ++row) {
      const std::string_view letters = profile_.letters(row);
      for (std::size_t kind = 0; kind < majority.size(); ++kind) {
        distances[kind] = problem_.metric.distance(majority[kind].letter, letters[kind]);
        sums[kind] += distances[kind];
        steps_[kind] = std::max(steps_[kind], distances[kind]);
      }
      slide(distances, [&](std::size_t position, std::int64_t distance) {
        radii[position] = std::max(radii[position], distance);
      });
    }
    try_majority(std::min_element(radii.begin(), radii.end()) - radii.begin());
    const auto rows = static_cast<std::int64_t>(profile_.size());
    slide(sums, [&](std::size_t position, std::int64_t sum) {
      bounds_[position] = (sum + rows - 1) / rows;
    });
  }

  // Estimates the window's radius when it first comes up. If it comes up again, asks whether it
  // beats the best.
  void narrow(std::size_t position) {
    Profile window = window_at(position);
    const Rows rows = window.all_rows();
    Estimate estimate{.lower = bounds_[position], .upper = value_};
    if (estimated_[position]) {
      settle_radius(window, rows, value_ - 1, estimate, state_);
    } else {
      estimate = estimate_radius(window, rows, value_ - 1, state_);
      estimated_[position] = true;
      slide_weights(position, window, estimate.weights);
    }
    record(position, std::move(window), estimate.center, estimate.upper);
    spread(position, estimate.lower);
  }

  // Weights that rule out one window mostly rule out its neighbors too.
  void slide_weights(std::size_t position, const Profile& window,
                     std::vector<std::int64_t> weights) {
    std::vector<std::pair<std::string_view, std::int64_t>> rows;
    std::int64_t total = 0;
    for (std::size_t h = 0; h < problem_.alignment.size(); ++h) {
      const std::int64_t weight = std::exchange(weights[window.row_of(h)], 0);
      if (weight > 0) rows.emplace_back(problem_.alignment.sequences[h].letters, weight);
      total += weight;
    }
    const auto least_sum = [&](std::size_t column) {
      if (column % kColumnsPerPoll == 0) state_.poll();
      std::int64_t least = INT64_MAX;
      for (const char letter : problem_.metric.alphabet()) {
        std::int64_t sum = 0;
        for (const auto& row : rows)
          sum += row.second * problem_.metric.distance(letter, row.first[column]);
        least = std::min(least, sum);
      }
      return least;
    };
    __int128 own = 0;
    for (std::size_t column = position; column < position + length_; ++column)
      own += least_sum(column);
    const auto rules_out = [&](std::size_t other, __int128 sum) {
      raise(other, static_cast<std::int64_t>((sum + total - 1) / total));
      return sum > static_cast<__int128>(value_ - 1) * total;
    };
    __int128 sum = own;
    for (std::size_t at = position;
         rules_out(at, sum) && at + 1 < std::min(bounds_.size(), position + length_); ++at) {
      sum += least_sum(at + length_) - least_sum(at);
    }
    sum = own;
    for (std::size_t at = position; rules_out(at, sum) && at > 0 && at + length_ > position; --at) {
      sum += least_sum(at - 1) - least_sum(at - 1 + length_);
    }
  }

  void raise(std::size_t position, std::int64_t bound) {
    bounds_[position] = std::max(bounds_[position], bound);
  }

  // A center of another window, filled up with the majority's letters, is a center of this one. So
  // that window's radius is at least this one's, less a step for each column that it lacks.
  void spread(std::size_t position, std::int64_t bound) {
    const auto step = [&](std::size_t column) { return steps_[profile_.kind_of_column()[column]]; };
    raise(position, bound);
    std::int64_t later = bound;
    std::int64_t earlier = bound;
    for (std::size_t shift = 1; shift < length_; ++shift) {
      later -= step(position + shift - 1);
      earlier -= step(position + length_ - shift);
      if (position + shift < bounds_.size()) raise(position + shift, later);
      if (shift <= position) raise(position - shift, earlier);
    }
  }

  const Problem& problem_;
  const Profile& profile_;
  State& state_;
  std::size_t length_;
  std::int64_t value_ = Bounds::kOpen;
  std::vector<std::int64_t> bounds_;  // For each window.
  std::vector<bool> estimated_;
  std::vector<std::int64_t> steps_;  // For each kind, the majority letter's largest distance.
};

}  // namespace

void search_windows(const Problem& problem, const Profile& profile, State& state) {
  WindowSearch(problem, profile, state).run();
}

}  // namespace nfold::strings
