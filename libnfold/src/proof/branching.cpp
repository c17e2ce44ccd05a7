#include "proof/branching.hpp"

namespace nfold::proof {
namespace {

constexpr double kReliableCount = 4;  // Gains seen on a side before their mean is trusted.
constexpr int kMostTrials = 8;

double distance(const Split& split, int side) {
  return std::max(side == 0 ? split.fraction : 1 - split.fraction, 1e-2);
}

// Favors a split that raises both sides. Among splits that raise neither, the evenest wins.
double merit(const Split& split, const std::array<double, 2>& gains) {
  constexpr double kLeastGain = 1e-5;
  return (gains[0] + kLeastGain * distance(split, 0)) *
         (gains[1] + kLeastGain * distance(split, 1));
}

}  // namespace

std::array<double, 2> Brancher::expected_gains(const Split& split) const {
  std::array<double, 2> gains{};
  for (const int side : {0, 1}) {
    const Mean& own = history_[split.variable][side];
    const Mean& mean = own.count > 0 ? own : overall_[side];
    gains[side] = distance(split, side) * (mean.count > 0 ? mean.total / mean.count : 1);
  }
  return gains;
}

void Brancher::record(const Split& split, int side, double gain) {
  if (!std::isfinite(gain)) return;
  for (Mean* mean : {&history_[split.variable][side], &overall_[side]}) {
    mean->total += std::max(gain, 0.0) / distance(split, side);
    ++mean->count;
  }
}

std::optional<Branch> Brancher::choose(Guide& guide) {
  std::vector<std::pair<double, Split>> ranked;
  for (const Split& split : guide.fractional_splits()) {
    ranked.emplace_back(merit(split, expected_gains(split)), split);
  }
  if (ranked.empty()) {
    const std::optional<Split> split = guide.blind_split();
    return split ? std::optional(Branch{*split}) : std::nullopt;
  }
  std::ranges::stable_sort(ranked, std::greater{}, &std::pair<double, Split>::first);

  const double gap = std::max(guide.gap(), 0.0);
  Branch best{ranked[0].second};
  double best_merit = -1;
  int trials = 0;
  for (const auto& [expected_merit, split] : ranked) {
    std::array<double, 2> gains = expected_gains(split);
    const auto& known = history_[split.variable];
    if (std::min(known[0].count, known[1].count) < kReliableCount && trials < kMostTrials) {
      if (trials++ == 0) basis_ = guide.basis();
      for (const int side : {0, 1}) {
        gains[side] = guide.try_side(split, side, basis_);
        // A side that is refuted at once is worth more than its gain, but not without end.
        if (gains[side] > gap) gains[side] = 2 * gap + 1e-3;
        record(split, side, std::min(gains[side], gap));
      }
    }
    if (merit(split, gains) <= best_merit) continue;
    best = {split, gains[1] > gains[0] ? 1 : 0};
    best_merit = merit(split, gains);
  }
  return best;
}

}  // namespace nfold::proof
