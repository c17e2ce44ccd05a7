// A sparse column means what its dense twin means, to both methods and to every writer.
#include <gtest/gtest.h>

#include <sstream>

#include "nfold/io.hpp"
#include "nfold/solve.hpp"
#include "support/brute_force.hpp"
#include "support/random_programs.hpp"

namespace nfold {
namespace {

TEST(SparseColumns, SolveAndPrintLikeDenseOnes) {
  for (std::uint64_t seed = 0; seed < support::seed_count(200); ++seed) {
    const Program dense = support::random_program(seed, {.entry{-1, 2}});
    const Program sparse = support::sparsified(dense, seed, seed % 2 == 0 ? 100 : 50);
    for (const Method method : {Method::automatic, Method::steinitz}) {
      ASSERT_EQ(solve(sparse, {.method = method}).bound, support::brute_force(dense)) << seed;
    }
    for (const auto write : {write_yaml, write_lp, write_mps}) {
      std::ostringstream expected;
      std::ostringstream written;
      write(expected, dense);
      write(written, sparse);
      ASSERT_EQ(written.str(), expected.str()) << seed;
    }
  }
}

std::string refusal_of(const Column& column) {
  try {
    const Program program(Sense::minimize, {{}, {}}, {{.count = 2, .columns = {column}}});
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

TEST(SparseColumns, AreRefusedUnlessTheyFitTheRows) {
  using Nonzeros = std::vector<Nonzero>;
  const auto says = [](const Column& column, const char* words) {
    return refusal_of(column).find(words) != std::string::npos;
  };
  EXPECT_EQ(refusal_of({.nonzeros = Nonzeros{}}), "");
  EXPECT_TRUE(says({}, "has 0 entries"));
  EXPECT_TRUE(says({.entries{1, 2}, .nonzeros = Nonzeros{}}, "both"));
  EXPECT_TRUE(says({.nonzeros = Nonzeros{{2, 1}}}, "less than 2"));
  EXPECT_TRUE(says({.nonzeros = Nonzeros{{1, 1}, {0, 1}}}, "rising"));
  EXPECT_TRUE(says({.nonzeros = Nonzeros{{1, 1}, {1, 1}}}, "rising"));
  EXPECT_TRUE(says({.nonzeros = Nonzeros{{1, kMagnitudeLimit / 2}}}, "too large"));
}

}  // namespace
}  // namespace nfold
