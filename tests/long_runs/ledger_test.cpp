#include "base/ledger/ledger.hpp"

#include <gtest/gtest.h>

#include "base/ledger/shared_search.hpp"
#include "nfold/source.hpp"

namespace nfold::base {
namespace {

using Turn = SharedSearch::Turn;

void close_all(Loan& loan, std::chrono::nanoseconds /*slice*/) {
  loan.parts.clear();
}

class TwoRanks : public testing::Test {
 protected:
  Ledger ledger{2, {}};
  LocalLink head_link{ledger, 0, 0, kUsualSlice};
  LocalLink crew_link{ledger, 1, 1, kUsualSlice};
  SharedSearch head{head_link, "key"};
  SharedSearch crew{crew_link, "key"};
};

TEST_F(TwoRanks, ALentPartStaysOpenAndComesBackFromARankThatLeaves) {
  const TreeId tree = head.only_tree({{.bound = 5}, {.bound = 7}});
  crew.take_turn(tree, [&](Loan& loan, auto /*slice*/) {
    EXPECT_EQ(head.take_turn(tree, close_all), Turn::worked);
    EXPECT_EQ(head.take_turn(tree, close_all), Turn::all_lent);
    EXPECT_EQ(head.hear(kNoCutoff).bound, 5);
    EXPECT_EQ(ledger.records().at(0).forests.at(0).trees.at(0).parts.size(), 1U);
    ledger.dismiss(1);
    loan.parts.clear();  // Too late to count.
  });
  EXPECT_EQ(head.hear(kNoCutoff).bound, 5);
  EXPECT_EQ(head.take_turn(tree, close_all), Turn::worked);
  EXPECT_EQ(head.take_turn(tree, close_all), Turn::tree_gone);
  EXPECT_EQ(head.hear(kNoCutoff).bound, kMagnitudeLimit);
}

TEST_F(TwoRanks, WorkThatThrowsClosesNothing) {
  const TreeId tree = head.only_tree({{.bound = 5}});
  const auto fail = [](Loan& loan, auto /*slice*/) {
    loan.parts.clear();
    throw std::bad_alloc();
  };
  EXPECT_THROW(head.take_turn(tree, fail), std::bad_alloc);
  EXPECT_EQ(crew.take_turn(tree, close_all), Turn::worked);
}

TEST_F(TwoRanks, AStoppedSearchStillHearsTheBestSolution) {
  std::atomic<bool> cancel = false;
  const auto work = [&](Loan& /*loan*/, auto /*slice*/) {
    crew.tell({.best = Found{8, "a"}});
    cancel = true;
  };
  Standing heard;
  EXPECT_THROW(
      head.finish_only_tree({{}}, {.cancel = &cancel}, work, [&] { heard = head.hear(kNoCutoff); }),
      Stopped);
  EXPECT_EQ(heard.best.value().value, 8);
}

TEST_F(TwoRanks, ATrialForestProvesOnlyUpToItsCutoffAndReplacesTheOtherInTime) {
  head.tell({.best = Found{100, "a"}});
  const std::vector<Tree> trees{{.parts = {{.bound = 10}}}};
  ASSERT_EQ(head.plant({.cutoff = 99, .trees = trees}).size(), 1U);
  const TreeId trial = head.plant({.cutoff = 20, .trees = trees}).at(0);
  EXPECT_TRUE(crew.plant({.cutoff = 30, .trees = trees}).empty());
  head.take_turn(trial, close_all);
  EXPECT_EQ(crew.hear(kNoCutoff).bound, 21);

  ASSERT_EQ(crew.plant({.cutoff = 60, .trees = trees}).size(), 1U);
  EXPECT_FALSE(crew.has_news());
  head.tell({.best = Found{50, "b"}});
  EXPECT_TRUE(crew.has_news());
  EXPECT_EQ(crew.hear(99).best.value().solution, "b");
  ASSERT_EQ(crew.survey().size(), 1U);
  EXPECT_EQ(crew.survey()[0].cutoff, 60);
}

TEST_F(TwoRanks, PartsOfAReplantedTreeDoNotTouchTheNewOne) {
  const TreeId old = head.only_tree({{.bound = 5}});
  crew.take_turn(old, [&](Loan& loan, auto /*slice*/) {
    EXPECT_NE(head.replant(old, Tree{"core", {{.bound = 6}}}), 0);
    loan.parts.clear();
  });
  EXPECT_EQ(crew.replant(old, std::nullopt), 0);
  EXPECT_EQ(crew.hear(kNoCutoff).bound, 6);
}

TEST(OpenParts, GoDepthFirstOnceTheyAreMany) {
  constexpr int kMany = 100'000;
  OpenParts parts{Parts(kMany + 1)};
  // A binary tree, whose deeper parts have worse bounds. Best first would double their number.
  for (std::int64_t id = 1; id <= kMany; ++id) {
    Part child = parts.lend(id, 0, kNoCutoff, 1, 1).parts.at(0);
    child.bound = ++child.depth;
    parts.take_back(id, Parts(child.depth < 10 ? 2 : 0, child));
  }
  EXPECT_LT(parts.all().size(), kMany + 20U);
}

}  // namespace
}  // namespace nfold::base
