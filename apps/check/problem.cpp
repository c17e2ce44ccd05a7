#include "check/problem.hpp"

#include <algorithm>

#include "base/core/printable.hpp"

namespace nfold::check {
namespace {

mpq_class value_at(const Form& form, const Form& point) {
  mpq_class value;
  for (const auto& [index, coefficient] : form) {
    const auto found = std::ranges::lower_bound(point, index, {}, &Form::value_type::first);
    if (found != point.end() && found->first == index) value += coefficient * found->second;
  }
  return value;
}

}  // namespace

bool Problem::is_integral(const Form& form) const {
  return std::ranges::all_of(
      form, [&](const auto& term) { return is_integer[term.first] && term.second.get_den() == 1; });
}

Problem read_problem(Words& words) {
  Problem problem;
  words.expect("VER");
  words.expect("1.0");
  words.expect("VAR");
  const std::int64_t variables = words.integer("the number of variables");
  words.hold(variables);
  for (std::int64_t v = 0; v < variables; ++v) words.next("a variable's name");
  problem.is_integer.resize(variables);

  words.expect("INT");
  for (auto left = words.integer("the number of integer variables", variables + 1); left > 0;
       --left) {
    problem.is_integer[words.integer("a variable", variables)] = true;
  }

  words.expect("OBJ");
  const std::string_view sense = words.next("min or max");
  if (sense != "min" && sense != "max") throw words.unexpected("min or max");
  problem.sense = sense == "min" ? kAtLeast : kAtMost;
  problem.objective =
      read_pairs(words, words.integer("a number of terms", variables + 1), variables);

  words.expect("CON");
  const std::int64_t constraints = words.integer("the number of constraints");
  static_cast<void>(words.integer("the number of bounds", constraints + 1));
  for (std::int64_t c = 0; c < constraints; ++c) {
    problem.names.push_back(base::quote(words.next("a constraint's name")));
    problem.constraints.push_back(read_constraint(words, variables, problem.objective));
    words.hold(1 + std::ssize(problem.constraints.back().form));
  }
  return problem;
}

mpq_class check_solution(Words& words, const Problem& problem) {
  const std::int64_t count = words.integer("a number of values", problem.variables() + 1);
  const Form point = read_pairs(words, count, problem.variables());
  for (const auto& [index, value] : point) {
    if (problem.is_integer[index] && value.get_den() != 1) {
      throw Rejected(words.locate("the solution has a fraction for the integer variable " +
                                  std::to_string(index)));
    }
  }
  for (std::size_t c = 0; c < problem.constraints.size(); ++c) {
    const Constraint& constraint = problem.constraints[c];
    if (!constraint.admits(value_at(constraint.form, point))) {
      throw Rejected(words.locate("the solution breaks the constraint " + problem.names[c]));
    }
  }
  return value_at(problem.objective, point);
}

}  // namespace nfold::check
