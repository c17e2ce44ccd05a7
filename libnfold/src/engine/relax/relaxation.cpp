#include "engine/relax/relaxation.hpp"

#include <limits>

namespace nfold::engine {
namespace {

// How far, in units of cost, the proved bound may trail the simplex's before that is mended.
constexpr double kTolerableLoss = 1e-3;

}  // namespace

Relaxation::Verdict Relaxation::solve(const Domain& domain, Worker& worker) {
  const Model& model = domain.model();
  const auto verdict = [&](Verdict unless_refuted) {
    worker.work += dual_bound_.work();
    return dual_bound_.allowance(worker.cutoff(model)) < 0 ? Verdict::refuted : unless_refuted;
  };
  if (!worker.techniques().relaxation) {
    dual_bound_.evaluate(domain, {});
    return verdict(Verdict::failed);
  }
  double cost_limit = static_cast<double>(worker.cutoff(model)) + kTolerableLoss;
  while (true) {
    const Simplex::Outcome outcome =
        simplex_.solve(domain, cost_limit, simplex_.patience(), worker);
    if (outcome == Simplex::Outcome::infeasible && ray_refutes(domain)) {
      worker.work += dual_bound_.work();
      return Verdict::refuted;
    }
    if (outcome == Simplex::Outcome::optimal) {
      const bool tight = certify(domain);
      const Verdict found = verdict(Verdict::solved);
      // A loose dual bound means that the perturbed costs have led to another basis.
      if (found == Verdict::refuted || tight || !simplex_.reduce_noise()) return found;
      continue;
    }
    dual_bound_.evaluate(domain, simplex_.multipliers());
    const Verdict found = verdict(Verdict::failed);
    if (found == Verdict::refuted || outcome != Simplex::Outcome::cut_off) return found;
    cost_limit = std::numeric_limits<double>::infinity();
  }
}

bool Relaxation::ray_refutes(const Domain& domain) {
  dual_bound_.evaluate(domain, simplex_.ray(), DualBound::Costs::ignored);
  if (dual_bound_.bound() <= 0) refine(domain, simplex_.ray_variable());
  return dual_bound_.bound() > 0;
}

// Returns whether the proved bound comes close to the simplex's.
bool Relaxation::certify(const Domain& domain) {
  const auto is_tight = [&] {
    const Wide whole = dual_bound_.bound() >> dual_bound_.shift();
    const Wide rest = dual_bound_.bound() - whole * (Wide{1} << dual_bound_.shift());
    return simplex_.cost_above(whole) - std::ldexp(to_double(rest), -dual_bound_.shift()) <=
           kTolerableLoss;
  };
  dual_bound_.evaluate(domain, simplex_.multipliers());
  if (is_tight()) return true;
  refine(domain, -1);
  return is_tight();
}

// A double has too few digits for multipliers that meet counts near 2^62. The exact reduced costs
// of the basic columns should be 0, so they are the error, and the basis turns it into a
// correction.
void Relaxation::refine(const Domain& domain, int skipped_variable) {
  const Model& model = domain.model();
  std::vector<double> errors;
  for (const int variable : simplex_.state().basics) {
    const bool counts = variable < model.column_count() && variable != skipped_variable;
    errors.push_back(counts ? to_double(dual_bound_.reduced_cost(model, variable) -
                                        dual_bound_.reduced_cost(model, simplex_.key_of(variable)))
                            : 0);
  }
  dual_bound_.refine(domain, simplex_.multipliers_for(errors));
}

Point Relaxation::rounded_point(const Domain& domain, base::Random* random) const {
  const Model& model = domain.model();
  const auto within_bounds = [&](int j, Wide picks) {
    return static_cast<Int>(std::clamp<Wide>(picks, domain.column(j).low, domain.column(j).high));
  };
  Point point(model.costs.size());
  for (const int j : indices(model.column_count())) {
    point[j] = within_bounds(j, simplex_.state().anchors[j]);
  }
  std::vector<std::pair<double, int>> claims;
  for (const Simplex::Level& level : simplex_.levels()) {
    const bool below = level.fraction < 0;
    point[level.column] = within_bounds(level.column, level.whole - (below ? 1 : 0));
    const double claim = level.fraction + (below ? 1 : 0);
    claims.emplace_back(random == nullptr ? claim : claim * random->fraction(), level.column);
  }
  std::vector<Wide> missing(model.counts.begin(), model.counts.end());
  for (const int j : indices(model.column_count())) missing[model.block_of[j]] -= point[j];
  const auto give = [&](int j, Wide picks) {
    const Int before = std::exchange(point[j], within_bounds(j, point[j] + picks));
    missing[model.block_of[j]] -= point[j] - before;
  };
  std::ranges::sort(claims, std::greater{});
  for (const auto& [claim, j] : claims) {
    if (missing[model.block_of[j]] > 0) give(j, 1);
  }
  // Picks are still missing only if the simplex has erred, or the domain has shrunk since.
  for (const int j : indices(model.column_count())) {
    if (missing[model.block_of[j]] != 0) give(j, missing[model.block_of[j]]);
  }
  return point;
}

}  // namespace nfold::engine
