#include "check/derivations.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>

#include "base/core/printable.hpp"

namespace nfold::check {
namespace {

// Nearly all numbers are integers, and then no common divisor need be sought.
void add_product(mpq_class& sum, const mpq_class& left, const mpq_class& right) {
  if (sum.get_den() == 1 && left.get_den() == 1 && right.get_den() == 1) {
    mpz_addmul(sum.get_num_mpz_t(), left.get_num_mpz_t(), right.get_num_mpz_t());
  } else {
    sum += left * right;
  }
}

}  // namespace

Derivations::Derivations(Words& words, const Problem& problem)
    : words_(words),
      problem_(problem),
      index_(std::ssize(problem.constraints)),
      sums_(problem.variables()) {}

void Derivations::require(bool holds, std::string_view fault) const {
  if (holds) return;
  throw Rejected(words_.locate(fmt::format("step {} ({}) {}", index_, base::quote(name_), fault)));
}

const Constraint& Derivations::constraint(std::int64_t index) const {
  if (index < std::ssize(problem_.constraints)) return problem_.constraints[index];
  require(index < index_, "cites a step that does not come before it");
  const auto found = steps_.find(index);
  require(found != steps_.end(), "cites a step after the last use that this step declared");
  return found->second.constraint;
}

void Derivations::inherit(Assumptions& assumptions, std::int64_t index, std::int64_t except) const {
  if (index < std::ssize(problem_.constraints)) return;
  Assumptions more = steps_.at(index).assumptions;
  std::erase(more, except);
  Assumptions both;
  std::ranges::set_union(assumptions, more, std::back_inserter(both));
  assumptions = std::move(both);
}

Derivations::Step Derivations::add_up() {
  Step sum;
  std::vector<std::int64_t> touched;
  const Form multiples = read_pairs(words_, words_.integer("a number of terms"), kMostItems);
  for (const auto& [index, multiplier] : multiples) {
    const Constraint& cited = constraint(index);
    if (const int sense = cited.sense * sgn(multiplier); sense != kEqual) {
      require(sum.constraint.sense != -sense, "adds inequalities of opposite senses");
      sum.constraint.sense = sense;
    }
    add_product(sum.constraint.side, multiplier, cited.side);
    for (const auto& [variable, coefficient] : cited.form) {
      if (sums_[variable] == 0) touched.push_back(variable);
      add_product(sums_[variable], multiplier, coefficient);
    }
    inherit(sum.assumptions, index);
  }
  for (const std::int64_t variable : touched) {
    if (sums_[variable] != 0) sum.constraint.form.emplace_back(variable, sums_[variable]);
    sums_[variable] = 0;
  }
  std::ranges::sort(sum.constraint.form, {}, &Form::value_type::first);
  return sum;
}

void Derivations::round(Constraint& sum) const {
  require(sum.sense != kEqual, "rounds an equation");
  require(problem_.is_integral(sum.form), "rounds a sum that need not be an integer");
  mpz_class whole;
  const auto divide = sum.sense == kAtLeast ? mpz_cdiv_q : mpz_fdiv_q;
  divide(whole.get_mpz_t(), sum.side.get_num_mpz_t(), sum.side.get_den_mpz_t());
  sum.side = whole;
}

// Two cases, "form <= b" and "form >= b + 1", each give the claim. So it holds without either.
Derivations::Assumptions Derivations::join(const Constraint& claim) {
  Assumptions assumptions;
  const auto read_case = [&] {
    const std::int64_t result = words_.integer("a step");
    const std::int64_t assumed = words_.integer("a step");
    require(constraint(result).dominates(claim), "claims more than one of its cases gives");
    inherit(assumptions, result, assumed);
    return &constraint(assumed);
  };
  const Constraint* below = read_case();
  const Constraint* above = read_case();
  if (below->sense == kAtLeast) std::swap(below, above);
  require(below->sense == kAtMost && above->sense == kAtLeast && below->form == above->form &&
              problem_.is_integral(below->form) && below->side.get_den() == 1 &&
              above->side == below->side + 1,
          "joins two cases that do not cover all solutions");
  return assumptions;
}

void Derivations::drop_unneeded() {
  for (; !expiries_.empty() && expiries_.top().first < index_; expiries_.pop()) {
    words_.hold(-steps_.extract(expiries_.top().second).mapped().terms());
  }
}

void Derivations::check_step() {
  drop_unneeded();
  name_ = words_.next("a step's name");
  Step step{read_constraint(words_, problem_.variables(), problem_.objective)};
  words_.expect("{");
  const std::string rule(words_.next("a rule"));
  if (rule == "asm") {
    step.assumptions = {index_};
  } else if (rule == "lin" || rule == "rnd") {
    Step sum = add_up();
    if (rule == "rnd") round(sum.constraint);
    require(sum.constraint.dominates(step.constraint), "does not follow from its sum");
    step.assumptions = std::move(sum.assumptions);
  } else if (rule == "uns") {
    step.assumptions = join(step.constraint);
  } else {
    throw words_.unexpected("the rule asm, lin, rnd or uns");
  }
  words_.expect("}");
  const std::int64_t last_use = words_.integer("the step's last use", kMostItems, -1);
  if (last_use >= 0) expiries_.emplace(last_use, index_);
  words_.hold(step.terms());
  steps_.emplace(index_++, std::move(step));
}

bool Derivations::has_reached(const Constraint& goal) const {
  if (index_ == 0) return false;
  Assumptions assumptions;
  inherit(assumptions, index_ - 1);
  return assumptions.empty() && constraint(index_ - 1).dominates(goal);
}

}  // namespace nfold::check
