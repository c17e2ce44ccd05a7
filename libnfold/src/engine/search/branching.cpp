#include "engine/search/branching.hpp"

namespace nfold::engine {
namespace {

// Anything closer to an integer is taken for the simplex's rounding error.
constexpr double kLeastFraction = 1e-6;
constexpr int kReliableCount = 2;  // Gains seen on a side before their mean is trusted.
// Strong branching: more candidates and steps give a smaller tree, but each costs like a node.
constexpr int kMostTrials = 8;
constexpr int kTrialIterations = 12;

double distance(const Branch& branch, int side) {
  return side == 0 ? branch.fraction : 1 - branch.fraction;
}

// Favors a branch that raises both sides. Among branches that raise neither, the evenest wins.
double merit(const Branch& branch, double down, double up) {
  // Keeps a product with one side of 0 from hiding the other side.
  constexpr double kLeastGain = 1e-5;
  return (down + kLeastGain * distance(branch, 0)) * (up + kLeastGain * distance(branch, 1));
}

// The basic column that carries the whole cost, one unit for each pick, as a makespan or a radius
// does. Rounding it up only repeats the rounding of the bound, and leaves all multipliers 0: the
// tree below would have no reduced costs to fix by, and no gains to branch by.
std::optional<int> lever_of(const Model& model, const Simplex& simplex) {
  std::optional<int> lever;
  for (const int j : simplex.basic_columns()) {
    const Int cost = magnitude(model.costs[j] - model.costs[simplex.key_of(j)]);
    if (cost == 0) continue;
    if (cost > 1 || lever) return std::nullopt;
    lever = j;
  }
  return lever;
}

std::vector<Branch> fractional_branches(const Domain& domain, const Simplex& simplex) {
  const Model& model = domain.model();
  std::vector<Branch> branches;
  for (const auto& [j, whole, fraction] : simplex.levels()) {
    if (!(std::abs(fraction) > kLeastFraction)) continue;
    const Wide split = whole - (fraction < 0 ? 1 : 0);
    if (split < domain.column(j).low || split >= domain.column(j).high) continue;
    // Of two columns that share a block, branching on one is branching on the other.
    const Indices columns = model.columns(model.block_of[j]);
    if (columns.size() == 2 && j != columns.first) continue;
    branches.push_back({j, static_cast<Int>(split), 0, fraction < 0 ? 1 + fraction : fraction});
  }
  const auto can_wait = [&](const Branch& branch) {
    return model.branch_first[model.block_of[branch.variable]] == 0;
  };
  if (!std::ranges::all_of(branches, can_wait)) std::erase_if(branches, can_wait);
  const std::optional<int> lever = lever_of(model, simplex);
  const auto is_lever = [&](const Branch& branch) {
    return branch.variable == lever || branch.variable == simplex.key_of(*lever);
  };
  if (lever && !std::ranges::all_of(branches, is_lever)) std::erase_if(branches, is_lever);
  return branches;
}

}  // namespace

std::optional<Branch> Brancher::on_fraction(const Domain& domain, Simplex& simplex,
                                            Worker& worker) {
  std::vector<std::pair<double, Branch>> ranked;
  for (const Branch& branch : fractional_branches(domain, simplex)) {
    ranked.emplace_back(merit(branch, expected_gain(branch, 0), expected_gain(branch, 1)), branch);
  }
  std::ranges::sort(ranked, std::greater{}, &std::pair<double, Branch>::first);
  worker.work += 200 + 100 * size_of(ranked);

  std::optional<Branch> best;
  double best_merit = -1;
  int trials = 0;
  for (auto [expected_merit, branch] : ranked) {
    std::array<double, 2> gains{expected_gain(branch, 0), expected_gain(branch, 1)};
    const auto& known = history_[branch.variable];
    if (std::min(known[0].count, known[1].count) < kReliableCount && trials < kMostTrials &&
        ranked.size() > 1) {
      if (trials++ == 0) saved_ = simplex.state();
      for (const int side : {0, 1}) gains[side] = try_side(domain, simplex, branch, side, worker);
    }
    const double own_merit = merit(branch, gains[0], gains[1]);
    if (best && own_merit <= best_merit) continue;
    const bool tied = std::abs(gains[0] - gains[1]) < 1e-6;
    branch.first_side = (tied ? branch.fraction > 0.5 : gains[1] < gains[0]) ? 1 : 0;
    best = branch;
    best_merit = own_merit;
  }
  return best;
}

double Brancher::try_side(const Domain& domain, Simplex& simplex, const Branch& branch, int side,
                          Worker& worker) {
  const Wide base = saved_.anchored_cost;
  const double before = simplex.cost_above(base);
  const Int cutoff = worker.cutoff(domain.model());
  double gain = to_double(cutoff - base) + 1 - before;
  trial_ = domain;
  if (trial_->restrict_variable(branch.variable, branch.range(side))) {
    const Simplex::Outcome outcome =
        simplex.solve(*trial_, static_cast<double>(cutoff) + 1e-3, kTrialIterations, worker);
    if (outcome != Simplex::Outcome::infeasible) {
      gain = std::min(gain, simplex.cost_above(base) - before);
      record(branch, side, gain);
    }
    simplex.restore(saved_);
  }
  worker.work += 2 * domain.model().column_count();
  return gain > 0 ? gain : 0;
}

void Brancher::record(const Branch& branch, int side, double gain) {
  if (branch.fraction == 0 || !std::isfinite(gain)) return;
  for (Mean* mean : {&history_[branch.variable][side], &overall_[side]}) {
    // Halving the weight of the past also keeps the count from overflowing.
    if (mean->count == 1 << 20) *mean = {mean->total / 2, mean->count / 2};
    mean->total += std::max(gain, 0.0) / std::max(distance(branch, side), 1e-2);
    ++mean->count;
  }
}

double Brancher::expected_gain(const Branch& branch, int side) const {
  const Mean& own = history_[branch.variable][side];
  const Mean& mean = own.count > 0 ? own : overall_[side];
  return distance(branch, side) * (mean.count > 0 ? mean.total / mean.count : 1);
}

Branch bisect(const Domain& domain, int variable) {
  const Range range = domain.variable(variable);
  return {variable, range.low + (range.width() - 1) / 2};
}

std::optional<Branch> bisect_weightiest(const Domain& domain) {
  const Model& model = domain.model();
  std::optional<Branch> best;
  Wide greatest_sway = -1;
  for (const int j : indices(model.column_count())) {
    if (!domain.is_free(j)) continue;
    Wide size = model.costs[j];
    for (const Entry& entry : model.column(j)) size += magnitude(entry.value);
    const Wide sway = size * domain.column(j).width();
    if (sway <= greatest_sway) continue;
    best = bisect(domain, j);
    greatest_sway = sway;
  }
  return best;
}

}  // namespace nfold::engine
