// The section DER: each step states a constraint, and the rule that gives it from earlier ones.
//
// Invariant: every solution of the problem that meets a step's assumptions meets its constraint.
#pragma once

#include <map>
#include <queue>

#include "check/problem.hpp"

namespace nfold::check {

class Derivations {
 public:
  // Both must outlive it.
  Derivations(Words& words, const Problem& problem);

  // Reads and checks one step, after dropping those whose last use has passed. Throws Rejected.
  void check_step();

  // Whether the last constraint so far dominates this one, without assumptions.
  [[nodiscard]] bool has_reached(const Constraint& goal) const;
  [[nodiscard]] std::int64_t steps_held() const { return std::ssize(steps_); }

 private:
  using Assumptions = std::vector<std::int64_t>;  // The indices of `asm` steps, rising.
  struct Step {
    Constraint constraint;
    Assumptions assumptions{};

    [[nodiscard]] std::int64_t terms() const {
      return 1 + std::ssize(constraint.form) + std::ssize(assumptions);
    }
  };

  void require(bool holds, std::string_view fault) const;
  [[nodiscard]] const Constraint& constraint(std::int64_t index) const;
  void inherit(Assumptions& assumptions, std::int64_t index, std::int64_t except = -1) const;
  [[nodiscard]] Step add_up();
  void round(Constraint& sum) const;
  [[nodiscard]] Assumptions join(const Constraint& claim);
  void drop_unneeded();

  Words& words_;
  const Problem& problem_;
  std::int64_t index_;  // Of the step at hand.
  std::string name_;
  std::map<std::int64_t, Step> steps_;
  // Pairs of a step's last use and its index, the earliest on top.
  using Expiry = std::pair<std::int64_t, std::int64_t>;
  std::priority_queue<Expiry, std::vector<Expiry>, std::greater<>> expiries_;
  std::vector<mpq_class> sums_;  // For each variable; all 0 between steps.
};

}  // namespace nfold::check
