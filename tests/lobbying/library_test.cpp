// The public header, as another program calls it.
#include <gmock/gmock.h>

#include <atomic>
#include <future>
#include <sstream>

#include "cli/terminal.hpp"
#include "lobbying/command.hpp"
#include "nfold/lobbying.hpp"
#include "support/random.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using enum Vote;

// Each issue lacks one vote, and only the last voter is against both.
constexpr Vote kVotes[] = {no, yes, yes, no, yes, no, no, yes, abstain, no};

Profile board() {
  return {.issues = 2, .votes = kVotes, .voter_names = {"P", "Q", "R", "S", "T"}};
}

std::vector<Vote> random_votes(std::size_t count) {
  support::Random random(5);
  std::vector<Vote> votes(count);
  for (Vote& vote : votes) vote = random.chance(40) ? yes : no;
  return votes;
}

TEST(LobbyingLibrary, SolvesPlainData) {
  Profile profile = board();
  const Election election(profile);
  const Answer answer = solve(election);
  EXPECT_EQ(answer.status, Status::optimal);
  ASSERT_EQ(answer.plan.size(), 1);
  EXPECT_EQ(election.voter_id(answer.plan[0].row), "T");
  EXPECT_EQ(election.vote(4, 0), abstain);
  EXPECT_THROW((void)election.vote(5, 0), std::out_of_range);
  profile.prices = {3, 4, 5, 6, 8};
  EXPECT_EQ(solve(Election(profile)).value, 7);
  profile.weights = {1, 1, 3, 3, 1};
  profile.counts = {1, 1, 1, 1, 5};
  EXPECT_EQ(solve(Election(profile)).value, 11);
  EXPECT_EQ(solve(election, {.budget = INT64_MAX}).status, Status::feasible);
}

TEST(LobbyingLibrary, RefusesBadData) {
  const auto refusal = [](const auto& spoil) {
    Profile profile = board();
    spoil(profile);
    return support::refusal([&] { (void)Election(profile); });
  };
  const Vote odd[] = {yes, no, no, Vote{9}};
  EXPECT_THAT(refusal([&](Profile& p) { p.votes = odd; }), HasSubstr("9 in row 2 on issue 2"));
  EXPECT_THAT(refusal([](Profile& p) { p.issues = 0; }), HasSubstr("empty"));
  EXPECT_THAT(refusal([](Profile& p) { p.issues = 3; }), HasSubstr("do not fill"));
  EXPECT_THAT(refusal([](Profile& p) { p.issue_names = {"a"}; }), HasSubstr("for 2 issues"));
  EXPECT_THAT(refusal([](Profile& p) { p.prices = {1, 1, -1, 1, 1}; }), HasSubstr("negative"));
  EXPECT_THAT(refusal([](Profile& p) { p.counts = {0, 0, 0, 0, 0}; }), HasSubstr("one voter"));
  EXPECT_THAT(refusal([](Profile& p) {
                p.counts = p.weights = {1, 1, 1, 1, 1 << 30};
              }),
              HasSubstr("too large"));
}

TEST(LobbyingLibrary, RefusesSenselessQuestions) {
  const Election election(board());
  const std::vector<std::pair<Question, std::string>> cases{
      {{.goals = {{2}}}, "0 to 1"},
      {{.goals = {{1}, {1, true}}}, "two goals"},
      {{.to_win = 3}, "the 2 goals"},
      {{.rule = {Rule::Kind::quota, 1, 0}}, "1/0"},
      {{.rule = {Rule::Kind::threshold}}, "above 0"},
      {{.budget = -1}, "negative"},
      {{.unbribable = {5}}, "0 to 4"},
      {{.budget = 1, .essential = true}, "cheapest plans"}};
  for (const auto& entry : cases) {
    EXPECT_THAT(support::refusal([&] { (void)solve(election, entry.first); }),
                HasSubstr(entry.second));
  }
}

TEST(LobbyingLibrary, VerifyFindsEachFault) {
  const Election election(board());
  const Question question{.curve = true, .essential = true};
  const Answer right = solve(election, question);
  verify(election, question, right);
  EXPECT_THROW(verify(election, {.unbribable = {4}}, right), std::logic_error);
  const std::vector<void (*)(Answer&)> faults{[](Answer& a) { a.plan[0].row = 0; },
                                              [](Answer& a) { a.plan[0].row = 9; },
                                              [](Answer& a) { a.plan[0].count = 2; },
                                              [](Answer& a) { a.value = a.bound = 0; },
                                              [](Answer& a) { a.bound = 0; },
                                              [](Answer& a) { a.status = Status::infeasible; },
                                              [](Answer& a) { ++a.issues[0].before.yes; },
                                              [](Answer& a) { a.curve[1].plan[0].row = 0; },
                                              [](Answer& a) { a.essential = {{0}}; }};
  for (const auto fault : faults) {
    Answer wrong = right;
    fault(wrong);
    EXPECT_THROW(verify(election, question, wrong), std::logic_error);
  }
}

TEST(LobbyingLibrary, ReadReturnsWarningsAndHeedsLimits) {
  EXPECT_THAT(read(Source::memory("name,tax\nZo\xeb,no\nZo\xeb,no\n")).warnings,
              ElementsAre(testing::Field(&Warning::text, HasSubstr("not UTF-8")),
                          testing::Field(&Warning::text, HasSubstr("more than one voter"))));
  std::string text;
  for (int row = 0; row < 5000; ++row) text += "y,n\n";
  const std::atomic<bool> cancel = true;
  EXPECT_THROW((void)read(Source::memory(text), {}, {.cancel = &cancel}), Stopped);
}

TEST(LobbyingLibrary, ALimitDuringTheCountGivesUnknown) {
  const std::vector<Vote> votes = random_votes(60'000);
  const Election election({.issues = 1, .votes = votes});
  const std::atomic<bool> cancel = true;
  const Answer answer = solve(election, {}, {.limits = {.cancel = &cancel}});
  EXPECT_EQ(answer.status, Status::unknown);
  EXPECT_EQ(answer.stopped, Limit::interrupt);
  verify(election, {}, answer);
}

TEST(LobbyingLibrary, TwoSolvesRunAtOnce) {
  const std::vector<Vote> votes = random_votes(40 * 8);
  const Election election({.issues = 8, .votes = votes});
  const auto essential = [&] {
    return solve(election, {.curve = true, .essential = true}).essential;
  };
  auto other = std::async(std::launch::async, essential);
  const auto own = essential();
  EXPECT_TRUE(own);
  EXPECT_EQ(other.get(), own);
}

TEST(LobbyingLibrary, TheCommandTakesAnElectionInPlaceOfAFile) {
  Arguments arguments{.election = Election(board()), .reading = {.drop_voters = {"T"}}};
  std::ostringstream out;
  cli::Terminal terminal({}, out, out, base::Session::Clock::now(), nullptr);
  run(arguments, terminal);
  EXPECT_THAT(out.str(), HasSubstr("lobbying 2 of 4 voters"));
  arguments.reading.transpose = true;
  EXPECT_THAT(support::refusal([&] { run(arguments, terminal); }), HasSubstr("votes in memory"));
}

}  // namespace
}  // namespace nfold::lobbying::test
