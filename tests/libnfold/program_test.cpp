#include "nfold/program.hpp"

#include <gtest/gtest.h>

#include <limits>

namespace nfold {
namespace {

constexpr std::int64_t kHalfLimit = kMagnitudeLimit / 2;

Block block_of(std::int64_t count, std::int64_t cost, std::int64_t entry) {
  return {.count = count, .columns = {{.cost = cost, .entries = {entry}}}};
}

// Empty if the blocks are accepted under one row.
std::string refusal_of_program(std::vector<Block> blocks) {
  try {
    const Program program(Sense::minimize, {{.name = "hours"}}, std::move(blocks));
    return "";
  } catch (const InputError& error) {
    return error.what();
  }
}

Pick pick(std::uint32_t block, std::uint32_t column, std::int64_t count) {
  return {BlockId{block}, ColumnId{column}, count};
}

TEST(Program, RefusesANegativeCount) {
  EXPECT_EQ(refusal_of_program({block_of(1, 0, 0), block_of(-2, 0, 0)}),
            "block 2 has the count -2; expected 0 or more");
}

TEST(Program, RefusesAColumnOfTheWrongLength) {
  EXPECT_EQ(refusal_of_program({{.name = "day", .count = 1, .columns = {{.entries = {1, 2}}}}}),
            "column 1 of block 1 ('day') has 2 entries; expected 1, one for each row");
}

TEST(Program, DrawsTheLineAtTwoToTheSixtyTwo) {
  for (const std::int64_t sign : {1, -1}) {
    const Block half = block_of(1, sign * kHalfLimit, sign * kHalfLimit);
    const std::int64_t less = sign * (kHalfLimit - 1);
    EXPECT_EQ(refusal_of_program({half, block_of(1, less, less)}), "");
    EXPECT_EQ(refusal_of_program({half, block_of(kHalfLimit, 0, sign)}),
              "the program is too large: row 1 ('hours') could reach 2^62");
    EXPECT_EQ(refusal_of_program({half, block_of(kHalfLimit, sign, 0)}),
              "the program is too large: the cost could reach 2^62");
  }
}

TEST(Program, SeesThroughProductsThatWrapAround) {
  const std::int64_t root = std::int64_t{1} << 32;
  EXPECT_NE(refusal_of_program({block_of(root, 0, root)}), "");
  EXPECT_NE(refusal_of_program({block_of(2, 0, std::numeric_limits<std::int64_t>::min())}), "");
}

TEST(Program, EvaluatesOnlyPicksThatFit) {
  Block optional = block_of(2, 5, 1);
  optional.at_most = true;
  const Program program(Sense::minimize, {{.min = 7, .max = 7}}, {block_of(2, -1, 3), optional});
  EXPECT_EQ(program.evaluate({pick(0, 0, 2), pick(1, 0, 1)}), 3);
  EXPECT_EQ(program.evaluate({pick(1, 0, 1), pick(0, 0, 1), pick(0, 0, 1)}), 3);
  EXPECT_FALSE(program.evaluate({pick(0, 0, 2)})) << "below the row";
  EXPECT_FALSE(program.evaluate({pick(0, 0, 2), pick(1, 0, 2)})) << "above the row";
  EXPECT_FALSE(program.evaluate({pick(0, 0, 1), pick(1, 0, 4)})) << "wrong counts";
  EXPECT_FALSE(program.evaluate({pick(0, 0, 2), pick(1, 0, 2), pick(1, 0, -1)})) << "negative";
  EXPECT_FALSE(program.evaluate({pick(0, 0, 2), pick(1, 1, 1)})) << "no such column";
  EXPECT_FALSE(program.evaluate({pick(0, 0, 2), pick(2, 0, 1)})) << "no such block";
}

}  // namespace
}  // namespace nfold
