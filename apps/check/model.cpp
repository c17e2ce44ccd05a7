// Writes a model out as constraints once more, apart from the code that wrote the certificate.
#include <fmt/core.h>

#include <algorithm>

#include "check/problem.hpp"

namespace nfold::check {
namespace {

// GMP has no constructor for long long, which std::int64_t is on some systems.
mpq_class exact(std::int64_t value) {
  static_assert(sizeof(long) == sizeof(value));
  return static_cast<long>(value);
}

Problem problem_of(const Program& model) {
  Problem problem;
  problem.sense = model.sense() == Sense::minimize ? kAtLeast : kAtMost;
  std::vector<Form> rows(model.rows().size());
  std::vector<Constraint> counts;
  for (const Block& block : model.blocks()) {
    counts.push_back({block.at_most ? kAtMost : kEqual, exact(block.count)});
    for (const Column& column : block.columns) {
      const std::int64_t variable = problem.variables();
      problem.is_integer.push_back(true);
      problem.constraints.push_back({kAtLeast, 0, {{variable, 1}}});
      counts.back().form.emplace_back(variable, 1);
      if (column.cost != 0) problem.objective.emplace_back(variable, exact(column.cost));
      column.for_each_nonzero(
          [&](std::size_t k, std::int64_t entry) { rows[k].emplace_back(variable, exact(entry)); });
    }
  }
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const Row& row = model.rows()[k];
    const bool is_equation = row.min == row.max;
    if (row.min) {
      problem.constraints.push_back({is_equation ? kEqual : kAtLeast, exact(*row.min), rows[k]});
    }
    if (row.max && !is_equation) problem.constraints.push_back({kAtMost, exact(*row.max), rows[k]});
  }
  problem.constraints.insert(problem.constraints.end(), counts.begin(), counts.end());
  return problem;
}

}  // namespace

std::string difference(const Problem& problem, const Program& model) {
  const Problem wanted = problem_of(model);
  if (problem.variables() != wanted.variables()) {
    return fmt::format("it has {} variables, and the model has {} columns", problem.variables(),
                       wanted.variables());
  }
  if (problem.is_integer != wanted.is_integer) return "not all of its variables are integers";
  if (problem.sense != wanted.sense) return "one minimizes, and the other maximizes";
  if (problem.objective != wanted.objective) return "the costs differ";
  if (problem.constraints.size() != wanted.constraints.size()) {
    return fmt::format("it has {} constraints, and the model makes {}", problem.constraints.size(),
                       wanted.constraints.size());
  }
  const auto differs = std::ranges::mismatch(problem.constraints, wanted.constraints).in1;
  if (differs == problem.constraints.end()) return "";
  return fmt::format("its constraint {} differs",
                     problem.names[differs - problem.constraints.begin()]);
}

}  // namespace nfold::check
