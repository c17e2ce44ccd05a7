// The dual bound must be right whatever multipliers the floating-point simplex hands it.
#include "engine/relax/dual_bound.hpp"

#include <gtest/gtest.h>

#include <limits>

#include "engine/model/translation.hpp"
#include "support/random_programs.hpp"

namespace nfold::engine {
namespace {

void add_solutions(const Model& model, Point& point, int j, Int left, std::vector<Point>& found) {
  if (j == model.column_count()) {
    if (model.is_solution(point)) found.push_back(point);
    return;
  }
  const Indices columns = model.columns(model.block_of[j]);
  if (j == columns.first) left = model.counts[model.block_of[j]];
  for (point[j] = j + 1 == columns.last ? left : 0; point[j] <= left; ++point[j]) {
    add_solutions(model, point, j + 1, left - point[j], found);
  }
}

bool holds(const Domain& domain, const Point& point) {
  const Model& model = domain.model();
  const std::vector<Int> sums = model.row_sums(point);
  bool inside = true;
  for (const int j : indices(size_of(point)))
    inside = inside && domain.column(j).contains(point[j]);
  for (const int k : indices(size_of(sums))) inside = inside && domain.row(k).contains(sums[k]);
  return inside;
}

double wild_multiplier(support::Random& random) {
  constexpr double kInfinity = std::numeric_limits<double>::infinity();
  constexpr std::array kSizes{1.0, 1.0, 1.0, 0.1, 1e-18, 1e18, 1e300};
  if (random.chance(3)) return random.chance(50) ? kInfinity : std::nan("");
  return static_cast<double>(random.between(-30, 30)) / 7 * kSizes[random.index(kSizes.size())];
}

TEST(DualBound, NoMultipliersCutOffASolution) {
  int checked = 0;
  int narrowed = 0;
  for (int seed = 0; seed < 1500; ++seed) {
    const Model model = to_model(support::random_program(seed, {.huge = seed % 3 == 0}), {});
    if (model.infeasible || model.column_count() == 0) continue;
    support::Random random(seed);
    Domain domain(model);
    for (int change = 0; change < 2; ++change) {
      const auto j = static_cast<int>(random.index(model.costs.size()));
      std::ignore = domain.restrict_variable(j, {random.between(0, 1), random.between(1, 3)});
    }
    std::vector<double> multipliers(model.rows.size());
    for (double& multiplier : multipliers) multiplier = wild_multiplier(random);
    DualBound bound;
    bound.evaluate(domain, multipliers);
    DualBound ray;
    ray.evaluate(domain, multipliers, DualBound::Costs::ignored);

    std::vector<Point> solutions;
    Point point(model.costs.size());
    add_solutions(model, point, 0, 0, solutions);
    for (const Point& solution : solutions) {
      if (!holds(domain, solution)) continue;
      ++checked;
      ASSERT_TRUE(ray.bound() <= 0) << seed;
      ASSERT_LE(bound.least_cost(model), model.cost_of(solution)) << seed;
      Domain fixed = domain;
      narrowed += bound.fix(fixed, bound.allowance(model.cost_of(solution)));
      ASSERT_TRUE(holds(fixed, solution)) << seed;
    }
  }
  EXPECT_GT(checked, 5000);
  EXPECT_GT(narrowed, 500);
}

}  // namespace
}  // namespace nfold::engine
