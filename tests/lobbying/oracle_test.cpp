// Seeded elections, from the file and the command line to the answer, against brute force.
#include <fmt/format.h>
#include <gtest/gtest.h>

#include <atomic>

#include "lobbying/trial.hpp"
#include "support/configurations.hpp"
#include "support/random.hpp"

namespace nfold::lobbying::test {
namespace {

struct Posed {
  Posed(const std::string& text, const Words& words)
      : arguments(parse_words("votes", words)),
        election(read(Source::memory(text), arguments.reading).election),
        question(pose_question(arguments.request, election.data(), warnings)) {}

  Arguments arguments;
  Words warnings;
  Election election;
  Question question;
};

void check_issues(const Problem& problem, const Posed& posed, const Answer& answer,
                  std::uint32_t lobbied) {
  for (std::size_t goal = 0; goal < problem.issues.size(); ++goal) {
    const IssueOutcome& issue = answer.issues[goal];
    EXPECT_EQ(issue.before.passes(posed.question.rule), problem.wins(goal, 0));
    EXPECT_EQ(issue.after.passes(posed.question.rule), problem.wins(goal, lobbied));
    bool tight = false;
    for (std::size_t voter = 0; voter < problem.voters.size(); ++voter) {
      tight |= problem.wins(goal, lobbied) && !problem.wins(goal, lobbied & ~(1U << voter));
    }
    EXPECT_EQ(issue.tight, tight);
    if (problem.succeeds(0)) continue;
    const auto alone =
        problem.least_price([&](std::uint32_t set) { return problem.wins(goal, set); });
    EXPECT_EQ(issue.least_price.has_value(), alone.has_value());
    EXPECT_LE(issue.least_price, alone);
    EXPECT_TRUE(posed.election.data().prices.given() || issue.least_price == alone);
  }
}

std::uint32_t set_of(const Plan& plan) {
  std::uint32_t lobbied = 0;
  for (const Lobbied& voters : plan) lobbied |= 1U << voters.row;
  return lobbied;
}

void check_curve(const Problem& problem, const Answer& answer) {
  ASSERT_EQ(answer.curve.size(), problem.issues.size());
  for (const CurvePoint& point : answer.curve) {
    const auto suffices = [&](std::uint32_t set) {
      return problem.count_wins(set) >= point.issues;
    };
    const std::optional<std::int64_t> least = problem.least_price(suffices);
    EXPECT_TRUE(!point.value || suffices(set_of(point.plan)));
    if (answer.stopped) {
      EXPECT_TRUE(!least || (point.bound && point.bound <= least));
      continue;
    }
    EXPECT_EQ(point.status, least ? Status::optimal : Status::infeasible);
    EXPECT_EQ(point.value, least);
    EXPECT_EQ(point.bound, least);
  }
}

void check_answer(const Trial& trial, const Posed& posed, const Answer& answer) {
  const std::uint32_t lobbied = set_of(answer.plan);
  verify(posed.election, posed.question, answer);
  if (posed.question.curve) check_curve(trial.problem, answer);
  const bool has_essential = posed.question.essential && trial.optimum;
  EXPECT_EQ(answer.essential,
            has_essential ? std::optional(trial.problem.essential()) : std::nullopt);
  check_issues(trial.problem, posed, answer, lobbied);
  EXPECT_FALSE(answer.stopped);
  if (!trial.optimum || (trial.budget && trial.optimum > trial.budget)) {
    EXPECT_EQ(answer.status, nfold::Status::infeasible);
    EXPECT_FALSE(answer.value);
    return;
  }
  EXPECT_EQ(answer.status, trial.budget ? nfold::Status::feasible : nfold::Status::optimal);
  EXPECT_TRUE(trial.problem.succeeds(lobbied) && trial.problem.may_lobby(lobbied));
  EXPECT_EQ(answer.value, trial.problem.price(lobbied));
  EXPECT_LE(answer.value, trial.budget ? trial.budget : trial.optimum);
  EXPECT_LE(answer.bound, trial.optimum);
  EXPECT_TRUE(trial.budget || answer.bound == answer.value);
}

// No option, each one, each pair, and larger sets at random.
std::vector<OptionSet> option_sets() {
  std::vector<OptionSet> sets(1);
  for (std::size_t first = 0; first < kOptionCount; ++first) {
    for (std::size_t second = 0; second <= first; ++second) {
      sets.push_back(OptionSet().set(first).set(second));
    }
  }
  support::Random random(1);
  while (sets.size() < 330) sets.emplace_back(random.index(1U << kOptionCount));
  std::erase_if(sets, [](const OptionSet& set) {
    return (set & OptionSet().set(kSimple).set(kQuota).set(kThreshold)).count() > 1 ||
           (set[kBudget] && set[kEssential]);
  });
  return sets;
}

TEST(LobbyingOracle, EveryOptionAndPairMatchesBruteForce) {
  constexpr int kTrialsPerSet = 4;
  std::uint64_t seed = 0;
  int searched = 0;
  int refuted = 0;
  for (const OptionSet& set : option_sets()) {
    for (int repeat = 0; repeat < kTrialsPerSet && !HasFailure(); ++repeat) {
      const Trial trial(set, ++seed);
      SCOPED_TRACE(fmt::format("{}\n{}", fmt::join(trial.words, " "), trial.text));
      const Posed posed(trial.text, trial.words);
      Question single = posed.question;
      single.curve = single.essential = false;
      const Program whole = model_of(posed.election, single).program;
      const bool solvable = trial.optimum && (!trial.budget || trial.optimum <= trial.budget);
      for (const support::Configuration& configuration : support::configurations()) {
        SCOPED_TRACE(configuration.name);
        const Answer answer = solve(posed.election, posed.question, configuration.options);
        check_answer(trial, posed, answer);
        const auto picks = model_of(posed.election, single, answer).picks;
        const std::int64_t cost = picks ? whole.evaluate(*picks).value_or(INT64_MAX) : -1;
        EXPECT_LE(cost, answer.value.value_or(-1));
        EXPECT_TRUE(trial.budget || cost == answer.value.value_or(-1));
        searched += configuration.name == "auto" && answer.statistics ? 1 : 0;
        // The greedy plan settles most trials, so the solver gets the whole program too.
        const nfold::Result result = nfold::solve(whole, configuration.options);
        EXPECT_EQ(result.best ? std::optional(result.best->value) : std::nullopt,
                  solvable ? trial.optimum : std::nullopt);
      }
      refuted += solvable ? 0 : 1;
    }
  }
  EXPECT_GT(searched, 50);
  EXPECT_GT(refuted, 50);
}

TEST(LobbyingOracle, ARunThatIsStoppedAtOnceHasAPlanAndABound) {
  const std::atomic<bool> cancel = true;
  int stopped = 0;
  for (std::uint64_t seed = 0; seed < 300; ++seed) {
    const Trial trial(OptionSet().set(kPrices).set(kWinSome, seed % 2 == 0), seed);
    const Posed posed(trial.text, trial.words);
    const Answer answer = solve(posed.election, posed.question, {.limits = {.cancel = &cancel}});
    EXPECT_GE(answer.value, trial.optimum);
    EXPECT_TRUE(answer.bound && answer.bound <= trial.optimum);
    EXPECT_EQ(answer.stopped.has_value(), answer.value != answer.bound);
    stopped += answer.stopped == nfold::Limit::interrupt ? 1 : 0;
  }
  EXPECT_GT(stopped, 20);
}

TEST(LobbyingOracle, AStoppedCurveHasValidBounds) {
  const std::atomic<bool> cancel = true;
  int stopped = 0;
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const Trial trial(
        OptionSet().set(kPrices).set(kCurve).set(kEssential).set(kUnbribable, seed % 2 == 0), seed);
    const Posed posed(trial.text, trial.words);
    const Answer answer = solve(posed.election, posed.question, {.limits = {.cancel = &cancel}});
    check_curve(trial.problem, answer);
    EXPECT_TRUE(!answer.essential || answer.essential == trial.problem.essential());
    stopped += answer.stopped ? 1 : 0;
  }
  EXPECT_GT(stopped, 50);
}

// A row with a count is essential just if each of its voters, on a row of their own, would be.
TEST(LobbyingOracle, EssentialRowsAreLobbiedWhole) {
  support::Random random(4);
  std::size_t found = 0;
  for (int repeat = 0; repeat < 150; ++repeat) {
    Problem problem{.issues = {0, 1, 2}, .agenda = "yyy", .to_win = 2 + random.index(2)};
    std::vector<Vote> votes;
    Profile profile{.issues = 3};
    std::vector<std::size_t> row_of;
    for (std::size_t row = 0; row < 4; ++row) {
      Voter voter{.votes = "", .price = profile.prices.emplace_back(random.between(0, 3))};
      for (int issue = 0; issue < 3; ++issue) {
        voter.votes +=
            votes.emplace_back(random.chance(30) ? Vote::yes : Vote::no) == Vote::yes ? 'y' : 'n';
      }
      problem.voters.insert(problem.voters.end(), profile.counts.emplace_back(random.between(1, 2)),
                            voter);
      row_of.resize(problem.voters.size(), row);
    }
    profile.votes = votes;
    std::vector<std::size_t> rows;
    for (const std::size_t voter : problem.essential()) {
      if (rows.empty() || rows.back() != row_of[voter]) rows.push_back(row_of[voter]);
    }
    found += rows.size();
    EXPECT_EQ(solve(Election(profile), {.to_win = problem.to_win, .essential = true}).essential,
              rows);
  }
  EXPECT_GT(found, 50);
}

std::optional<std::int64_t> optimum_of(const std::string& text, const Words& words) {
  const Posed posed(text, words);
  const Answer answer = solve(posed.election, posed.question, {});
  EXPECT_EQ(answer.status, nfold::Status::optimal);
  return answer.value;
}

TEST(LobbyingOracle, CountsAreAsGoodAsRepeatedRows) {
  support::Random random(2);
  for (int repeat = 0; repeat < 40; ++repeat) {
    std::string counted = "# NUMBER ALTERNATIVES: 3\n";
    std::string repeated;
    for (int line = 0; line < 4; ++line) {
      std::array<std::vector<int>, 3> categories;
      std::string row;
      for (int issue = 1; issue <= 3; ++issue) {
        const std::size_t category = random.index(3);
        categories[category].push_back(issue);
        row += std::string(1, "yn?"[category]) + (issue < 3 ? "," : "\n");
      }
      const std::int64_t count = random.between(1, 6);
      counted += fmt::format("{}: {{{}}},{{{}}}\n", count, fmt::join(categories[0], ","),
                             fmt::join(categories[1], ","));
      for (std::int64_t copy = 0; copy < count; ++copy) repeated += row;
    }
    const Words words{"--majority", repeat % 2 == 0 ? "simple" : "absolute"};
    EXPECT_EQ(optimum_of(counted, words), optimum_of(repeated, words)) << counted;
  }
}

// Issues past the first word of a ballot must count like the first ones.
TEST(LobbyingOracle, WideElectionsMatchBruteForce) {
  support::Random random(3);
  for (const std::size_t width : {63, 64, 65, 128, 150}) {
    Problem problem{.voters = std::vector<Voter>(9), .to_win = width, .simple = width % 2 == 0};
    std::string text;
    for (std::size_t issue = 0; issue < width; ++issue) {
      problem.issues.push_back(issue);
      problem.agenda += random.chance(50) ? 'y' : 'n';
      const int support = issue + 3 < width ? 97 : 30;
      for (Voter& voter : problem.voters) {
        voter.votes += random.chance(support) == (problem.agenda.back() == 'y') ? 'y' : 'n';
      }
    }
    for (const Voter& voter : problem.voters) text += voter.votes + "\n";
    EXPECT_EQ(optimum_of(text, {"--agenda", fmt::format("{}", fmt::join(problem.agenda, ",")),
                                "--majority", problem.simple ? "simple" : "absolute"}),
              problem.optimum());
  }
}

}  // namespace
}  // namespace nfold::lobbying::test
