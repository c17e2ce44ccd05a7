#include "strings/search/window_bounds.hpp"

#include <algorithm>

#include "base/core/limit_check.hpp"
#include "strings/search/core.hpp"
#include "strings/search/direct.hpp"

namespace nfold::strings {

WindowBounds::WindowBounds(const Problem& problem, const Profile& profile, const State& state)
    : problem_(problem),
      profile_(profile),
      state_(state),
      length_(problem.length()),
      demands_(demands_of(problem, profile)),
      steps_(profile.kinds().size()) {
  const std::int64_t near = std::ranges::count(demands_, true, &Demand::near);
  const std::int64_t far = std::ranges::count(demands_, true, &Demand::far);
  const std::int64_t near_weight = std::max<std::int64_t>(far, 1);
  side_weight_ = near * near_weight;
  for (const Demand& demand : demands_) {
    weights_.push_back((demand.near ? near_weight : 0) - (demand.far ? near : 0));
  }
  mix_ = profile.lightest_free(profile.all_rows(), weights_);
  consensus_ = profile.spell(mix_);
  if (far == 0) return;
  for (const char letter : problem.metric().alphabet()) {
    for (const char input : problem.letters()) {
      floor_ =
          std::min(floor_, -*problem.question().length * problem.metric().distance(letter, input));
    }
  }
}

const std::vector<std::int64_t>& WindowBounds::distances_at(std::size_t position) {
  const Metric& metric = problem_.metric();
  const std::vector<Sequence>& sequences = problem_.alignment().sequences;
  const bool slides =
      !distances_.empty() && slid_to_ <= position && 2 * (position - slid_to_) < length_;
  base::LimitCheck check(state_.options().limits);
  distances_.resize(sequences.size());
  for (std::size_t h = 0; h < sequences.size(); ++h) {
    const std::string_view letters = sequences[h].letters;
    check.pass(length_);
    if (!slides) distances_[h] = metric.distance(guess(position), letters.substr(position));
    for (std::size_t at = slid_to_; slides && at < position; ++at) {
      distances_[h] += metric.distance(consensus_[at + length_], letters[at + length_]) -
                       metric.distance(consensus_[at], letters[at]);
    }
  }
  slid_to_ = position;
  return distances_;
}

// Calls `use` with each window's position and its sum of a value for each kind of column.
template <class Use>
void WindowBounds::slide(const std::vector<std::int64_t>& of_kind, Use use) const {
  state_.poll();
  const std::vector<std::uint32_t>& kinds = profile_.kind_of_column();
  __int128 sum = 0;
  for (std::size_t column = 0; column + 1 < length_; ++column) sum += of_kind[kinds[column]];
  for (std::size_t position = 0; position < lower.size(); ++position) {
    sum += of_kind[kinds[position + length_ - 1]];
    use(position, sum);
    sum -= of_kind[kinds[position]];
  }
}

void WindowBounds::slide_consensus() {
  const bool has_far = maximizes(problem_.question());
  upper.assign(consensus_.size() - length_ + 1, 0);
  std::vector<std::int64_t>& clearances = lower;
  clearances.assign(upper.size(), has_far ? Bounds::kOpen : 0);
  std::vector<std::int64_t> distances(mix_.size());
  std::vector<std::int64_t> sums(mix_.size());
  for (const Demand& demand : demands_) {
    const std::string_view letters = profile_.letters(demand.row);
    for (std::size_t kind = 0; kind < mix_.size(); ++kind) {
      distances[kind] = problem_.metric().distance(mix_[kind].letter, letters[kind]);
      sums[kind] += weights_[demand.row] * distances[kind];
      steps_[kind] = std::max(steps_[kind], distances[kind]);
    }
    slide(distances, [&](std::size_t position, __int128 sum) {
      const auto distance = static_cast<std::int64_t>(sum);
      if (demand.near) upper[position] = std::max(upper[position], distance);
      if (demand.far) clearances[position] = std::min(clearances[position], distance);
    });
  }
  // Under a limit on the degeneracy the consensus has no codes, so some string beats its mean.
  const bool is_lightest = !problem_.metric().limit();
  slide(sums, [&](std::size_t position, __int128 sum) {
    upper[position] -= clearances[position];
    lower[position] = is_lightest ? divide_up(sum, side_weight_) : floor_;
  });
}

// A center of another window, filled up with the consensus, is a center of this one. So that
// window's radius is at least this one's, less a step for each column that it lacks. A gap could
// also come from the columns that it adds, so the same does not hold for gaps.
void WindowBounds::raise(std::size_t position, std::int64_t bound) {
  const auto lift = [&](std::size_t at, std::int64_t to) { lower[at] = std::max(lower[at], to); };
  const auto step = [&](std::size_t column) { return steps_[profile_.kind_of_column()[column]]; };
  lift(position, bound);
  if (maximizes(problem_.question())) return;
  std::int64_t later = bound;
  std::int64_t earlier = bound;
  for (std::size_t shift = 1; shift < length_ && std::max(later, earlier) > 0; ++shift) {
    later -= step(position + shift - 1);
    earlier -= step(position + length_ - shift);
    if (position + shift < lower.size()) lift(position + shift, later);
    if (shift <= position) lift(position - shift, earlier);
  }
}

void WindowBounds::slide_weights(std::size_t position,
                                 const std::vector<std::pair<std::size_t, std::int64_t>>& weights,
                                 std::int64_t limit) {
  const Metric& metric = problem_.metric();
  if (metric.limit()) return;  // With a code in every column, the bound would be 0.
  base::LimitCheck check(state_.options().limits);
  std::vector<std::pair<std::string_view, std::int64_t>> rows;
  std::int64_t total = 0;
  for (const auto& [sequence, weight] : weights) {
    rows.emplace_back(problem_.strand(sequence, false), weight);
    total += weight;
  }
  const auto least_sum = [&](std::size_t column) {
    check.pass(rows.size() * metric.alphabet().size());
    std::int64_t least = INT64_MAX;
    for (const char letter : metric.alphabet()) {
      std::int64_t sum = 0;
      for (const auto& row : rows) sum += row.second * metric.distance(letter, row.first[column]);
      least = std::min(least, sum);
    }
    return least;
  };
  __int128 own = 0;
  for (std::size_t j = 0; j < length_; ++j) own += least_sum(position + j);
  const auto rules_out = [&](std::size_t other, __int128 sum) {
    lower[other] = std::max(lower[other], divide_up(sum, total));
    return sum > static_cast<__int128>(limit) * total;
  };
  __int128 sum = own;
  for (std::size_t at = position;
       rules_out(at, sum) && at + 1 < std::min(lower.size(), position + length_); ++at) {
    sum += least_sum(at + length_) - least_sum(at);
  }
  sum = own;
  for (std::size_t at = position; rules_out(at, sum) && at > 0 && at + length_ > position; --at) {
    sum += least_sum(at - 1) - least_sum(at - 1 + length_);
  }
}

}  // namespace nfold::strings
