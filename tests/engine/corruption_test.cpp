// Floating point only steers: when its results are wrong, an answer may come later but never
// differ.
//
// The linker sends the engine's calls of two kernels through the wrappers here. Between them they
// compute every pivot, offset, multiplier and reduced cost of the simplex, and the walk's forecast.
#include <gtest/gtest.h>

#include <array>
#include <limits>

#include "nfold/solve.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"
#include "support/shrink.hpp"

namespace corruption {

struct Damage {
  const char* name;
  int percent;  // Of the results.
  double (*spoil)(double);
};

const Damage* current = nullptr;
support::Random chance(0);
std::int64_t spoiled = 0;

double maybe_spoil(double value) {
  if (current == nullptr || !chance.chance(current->percent)) return value;
  ++spoiled;
  return current->spoil(value);
}

double true_dot(const double*, const double*, int) asm("__real_" DOT_SYMBOL);
double wrong_dot(const double*, const double*, int) asm("__wrap_" DOT_SYMBOL);
void true_add(double*, double, const double*, int) asm("__real_" ADD_SYMBOL);
void wrong_add(double*, double, const double*, int) asm("__wrap_" ADD_SYMBOL);

double wrong_dot(const double* first, const double* second, int size) {
  return maybe_spoil(true_dot(first, second, size));
}

void wrong_add(double* target, double factor, const double* source, int size) {
  true_add(target, maybe_spoil(factor), source, size);
}

constexpr std::array kDamages{
    Damage{"a little off", 100, [](double value) { return value * 1.0001 + 1e-5; }},
    Damage{"far off", 20, [](double value) { return value * 3 - 1; }},
    Damage{"the wrong sign", 10, [](double value) { return -value; }},
    Damage{"zero", 100, [](double) { return 0.0; }},
    Damage{"enormous", 3, [](double) { return 1e200; }},
    Damage{"infinite", 3, [](double) { return std::numeric_limits<double>::infinity(); }},
    Damage{"not a number", 3, [](double) { return std::numeric_limits<double>::quiet_NaN(); }},
};

TEST(Corruption, ChangesNoStatusAndNoValue) {
  const std::array<support::Shape, 4> shapes{{
      {.rows{2, 4}, .blocks{5, 7}, .columns{2, 3}, .count{1, 1}, .entry{0, 30}, .slack = 6},
      {.blocks{2, 3}, .columns{2, 3}, .count{2, 6}, .entry{-9, 9}, .equality_percent = 80},
      {.blocks{5, 7}, .columns{2, 3}, .count{1, 1}, .entry{1, 9}, .assignment = true},
      {.blocks{3, 4}, .huge = true},
  }};
  for (const Damage& damage : kDamages) {
    current = &damage;
    spoiled = 0;
    for (std::uint64_t seed = 0; seed < support::seed_count(160); ++seed) {
      const nfold::Program program = support::random_program(seed, shapes[seed % shapes.size()]);
      // The exact path would settle most of these without the relaxation.
      const nfold::Result result =
          nfold::solve(program, {.techniques{.exact_path = seed % 5 == 0}});
      const std::optional<std::int64_t> optimum = support::brute_force(program);
      ASSERT_EQ(result.status, optimum ? nfold::Status::optimal : nfold::Status::infeasible)
          << damage.name << '\n'
          << support::to_yaml(program);
      ASSERT_EQ(result.bound, optimum) << damage.name << '\n' << support::to_yaml(program);
    }
    EXPECT_GT(spoiled, 100) << damage.name;
  }
}

}  // namespace corruption
