// The integer program that a certificate is about: its sections VAR, INT, OBJ and CON.
#pragma once

#include <deque>

#include "check/constraint.hpp"

namespace nfold::check {

struct Problem {
  std::vector<bool> is_integer;  // For each variable.
  int sense = kAtLeast;          // That of a bound on the objective: kAtLeast if it is minimized.
  Form objective;
  std::deque<Constraint> constraints;  // A growing vector would copy GMP's fractions.
  std::vector<std::string> names;      // Of the constraints, fit for a message.

  [[nodiscard]] std::int64_t variables() const { return std::ssize(is_integer); }
  // Whether the form has an integer value in every solution, by its terms alone.
  [[nodiscard]] bool is_integral(const Form& form) const;
};

[[nodiscard]] Problem read_problem(Words& words);

// Reads what follows a solution's name, and returns its value. Throws Rejected if it is no
// solution.
[[nodiscard]] mpq_class check_solution(Words& words, const Problem& problem);

// How the problem differs from the model, in the order of docs/certificates.md; empty if it does
// not.
[[nodiscard]] std::string difference(const Problem& problem, const Program& model);

}  // namespace nfold::check
