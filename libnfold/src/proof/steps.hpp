// The DER section of a certificate, step by step.
//
// The section opens with the number of its steps, and each step ends with the last one that uses
// it. Neither is known until the proof is done, so the steps wait in a spool. Only that last use,
// eight bytes a step, stays in memory.
#pragma once

#include <iosfwd>
#include <span>

#include "nfold/limits.hpp"
#include "proof/core.hpp"
#include "proof/spool.hpp"
#include "proof/text.hpp"

namespace nfold::proof {

// A fact times a positive weight; or an equation times any.
struct Multiple {
  Fact fact;
  Wide weight = 0;
};

class Steps {
 public:
  // The problem has so many constraints.
  explicit Steps(Int constraints) : first_(constraints) {}

  [[nodiscard]] Int count() const { return static_cast<Int>(last_uses_.size()); }

  // `asm`: form >= side if `sign` is 1, and form <= side if it is -1.
  Fact assume(const Core& core, const Form& form, int sign, Int side);
  // `lin`: the multiples add up to weight · form >= side.
  Fact add_up(std::span<const Multiple> multiples, const Core& core, const Form& form, Int weight,
              Wide side);
  // `lin`: the multiples add up to 0 >= 1, or more.
  Fact contradict(std::span<const Multiple> multiples);
  // `rnd`: from the fact, which has divisor · sign · form on its left, to sign · form >= side.
  Fact round(Fact fact, Int divisor, const Core& core, const Form& form, int sign, Wide side);
  // `uns`: each of two opposite assumptions has led to a contradiction.
  Fact join(Fact contradiction, Fact assumption, Fact other_contradiction, Fact other_assumption);
  // `uns`: the contradiction refutes the cutoff, which leaves the bound just beyond it.
  void conclude(Fact contradiction, Fact cutoff, const Core& core, Int bound);

  // Throws Stopped at a limit.
  void write(std::ostream& out, const Limits& limits);

 private:
  void begin(int sign, const Core& core, const Form& form, Int weight, Wide side);
  void begin_contradiction();
  void cite(Fact fact);
  void cite(std::span<const Multiple> multiples);
  Fact end(int sign = 1);

  Int first_;
  std::vector<Int> last_uses_;
  Spool spool_;
  Text line_;
  Text terms_;
};

}  // namespace nfold::proof
