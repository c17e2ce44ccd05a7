#include "engine/prove/residue_group.hpp"

#include <gtest/gtest.h>

#include <map>

#include "engine/prove/group_path.hpp"
#include "support/random.hpp"

namespace nfold::engine {
namespace {

IntMatrix random_matrix(support::Random& random, int size, Int largest) {
  IntMatrix matrix(size, std::vector<Int>(size));
  for (std::vector<Int>& row : matrix) {
    // Common factors make groups that are not cyclic.
    const Int factor = random.between(1, 2);
    for (Int& value : row) value = factor * random.between(-largest, largest);
  }
  return matrix;
}

// The distance of every residue that the steps reach, by relaxing all arcs until none helps.
std::map<Residue, Int> distances(const ResidueGroup& group, const std::vector<GroupStep>& steps) {
  std::map<Residue, Int> distance{{0, 0}};
  for (bool changed = true; std::exchange(changed, false);) {
    for (const auto& [residue, length] : distance) {
      for (const GroupStep& step : steps) {
        const auto [at, is_new] =
            distance.emplace(group.add(residue, step.residue), length + step.length);
        changed = changed || is_new || at->second > length + step.length;
        at->second = std::min(at->second, length + step.length);
      }
    }
  }
  return distance;
}

TEST(ResidueGroup, EveryBasisColumnHasTheResidueZero) {
  int groups = 0;
  for (int seed = 0; seed < 600; ++seed) {
    support::Random random(seed);
    const int size = 1 + seed % 12;
    const IntMatrix basis = random_matrix(random, size, Int{1} << random.between(0, 58 / size));
    const std::optional<ResidueGroup> group = ResidueGroup::of(basis);
    if (!group) continue;
    ++groups;
    for (const int column : indices(size)) {
      Residue sum = 0;
      for (const int i : indices(size)) sum = group->add(sum, group->multiple(i, basis[i][column]));
      ASSERT_EQ(sum, 0U) << seed;
    }
  }
  EXPECT_GT(groups, 400);
}

TEST(ResidueGroup, HasAsManyElementsAsTheDeterminant) {
  for (int seed = 0; seed < 100; ++seed) {
    support::Random random(seed);
    const IntMatrix basis = random_matrix(random, 2, 6);
    const Int determinant = magnitude(basis[0][0] * basis[1][1] - basis[0][1] * basis[1][0]);
    const std::optional<ResidueGroup> group = ResidueGroup::of(basis);
    ASSERT_EQ(group.has_value(), determinant != 0);
    if (!group) continue;
    const std::vector<GroupStep> units{{group->multiple(0, 1), 1}, {group->multiple(1, 1), 1}};
    EXPECT_EQ(size_of(distances(*group, units)), determinant) << seed;
  }
}

TEST(GroupPath, AgreesWithAPlainSearchAndBoundsItWhenCutShort) {
  const Program program(Sense::minimize, {}, {});
  const Options options;
  Incumbent incumbent(program, options);
  Worker worker{&incumbent, &options, base::Random(0)};
  constexpr Int kLimit = 1'000'000;
  int unreachable = 0;
  for (int seed = 0; seed < 400; ++seed) {
    support::Random random(seed);
    const std::optional<ResidueGroup> group = ResidueGroup::of(random_matrix(random, 3, 3));
    if (!group) continue;
    const auto draw = [&] {
      Residue sum = 0;
      for (const int i : indices(3))
        sum = group->add(sum, group->multiple(i, random.between(-9, 9)));
      return sum;
    };
    std::vector<GroupStep> steps(random.between(1, 4));
    for (GroupStep& step : steps) step = {draw(), random.between(0, 20)};
    std::ranges::sort(steps, {}, &GroupStep::length);
    std::vector<Residue> generators(steps.size());
    std::ranges::transform(steps, generators.begin(), &GroupStep::residue);
    const Residue target = draw();
    const std::map<Residue, Int> distance = distances(*group, steps);
    const Int expected = distance.contains(target) ? distance.at(target) : kLimit + 1;
    unreachable += distance.contains(target) ? 0 : 1;

    const auto on_path = [&](const std::vector<int>& path, Int length) {
      Residue sum = 0;
      for (const int step : path) sum = group->add(sum, steps[step].residue);
      EXPECT_EQ(sum, target) << seed;
      return length - 1;
    };
    const auto search = [&](Work effort) {
      return search_group(*group, steps, target, kLimit, on_path, worker.work + effort, worker);
    };
    EXPECT_EQ(group->generates(generators, target), distance.contains(target)) << seed;
    EXPECT_EQ(search(1'000'000'000), expected) << seed;
    EXPECT_LE(search(1000), expected) << seed;
  }
  EXPECT_GT(unreachable, 30);
}

}  // namespace
}  // namespace nfold::engine
