// nfold-lobbying from its command line to what it prints and writes.
#include <gmock/gmock.h>

#include <algorithm>

#include "base/text/text.hpp"
#include "lobbying/command.hpp"
#include "lobbying/tool.hpp"
#include "nfold/io.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

// The tax lacks one vote, and the road passes already.
constexpr const char* kCouncil = "name,tax,road\nP,no,yes\nQ,no,yes\nR,yes,no\n";
// Each issue lacks one vote, and nobody is against both.
constexpr const char* kSplit = "name,fee,tax,road\nP,0.10,n,y\nQ,0.20,y,n\nR,5,n,y\nS,7,y,n\n";

// One voter is for each issue, but nobody for the last.
std::string large_election(int voters, int issues) {
  std::string text = "name";
  for (int issue = 1; issue <= issues; ++issue) {
    text += ",a motion with a rather long title and the number " + std::to_string(issue);
  }
  for (int voter = 0; voter < voters; ++voter) {
    text += "\nward number " + std::to_string(voter);
    for (int issue = 1; issue <= issues; ++issue)
      text += issue == voter && issue < issues ? ",y" : ",n";
  }
  return text;
}

TEST_F(LobbyingTool, WarnsOfAGuessedEncoding) {
  EXPECT_THAT(ask("name,tax\nZo\xeb,no\n"), HasSubstr("Lobbied: Zoë"));
  EXPECT_THAT(err_, HasSubstr("votes:2: the byte 0xeb is not UTF-8"));
}

TEST_F(LobbyingTool, TakesABudgetOfVotersAsTheReportWritesIt) {
  EXPECT_THAT(
      ask("# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 1\n3000: {},1\n", {"--budget", "1,500"}),
      HasSubstr("with at most 1,500 voters"));
}

TEST_F(LobbyingTool, JoinsTheLinesOfAWrappedHeading) {
  EXPECT_THAT(ask("name,\"road\ntax\"\nP,no\nQ,no\n"), HasSubstr("Forced by 'road tax'"));
}

TEST_F(LobbyingTool, ReportsWhoWhatAndHowTheFileWasRead) {
  EXPECT_EQ(ask(kCouncil),
            "Optimal (proved): lobbying 1 of 3 voters wins both issues\n"
            "Forced by 'tax': that issue alone takes 1 voter.\n"
            "Lobbied: P.\n"
            "\n"
            "  #  issue  for-against  after  needs\n"
            "  1  tax            1-2    2-1      2  forces it\n"
            "  2  road           2-1    2-1      2  already won\n"
            "\n"
            "Read as a table: 3 voters and 2 issues; labels in name; header on line 1.\n"
            "  Winning an issue takes more than half of those eligible.\n");
  EXPECT_EQ(status_, 0);
  EXPECT_THAT(ask(kSplit), HasSubstr("Tight: 'tax' and 'road'."));
  EXPECT_THAT(ask(kCouncil, {"--issues", "road"}), HasSubstr("without lobbying anyone"));
  EXPECT_THAT(ask(kCouncil, {"--agenda", "no,no"}), HasSubstr("no to road"));
  EXPECT_THAT(ask(kSplit, {"--win-at-least", "1"}), HasSubstr("given up"));
}

TEST_F(LobbyingTool, PrintsJson) {
  EXPECT_EQ(
      ask(kCouncil, {"--json", "--issues", "1", "--drop-voter", "P"}),
      R"({"status": "optimal", "value": 1, "bound": 1, "stopped": null, "voters": 2, "issues": 1, )"
      R"("format": "table", "label_columns": ["name"], )"
      R"("lobbied": [{"row": 1, "id": "Q", "count": 1}], )"
      R"("tallies": [{"issue": 1, "name": "tax", "wanted": "yes", )"
      R"("before": {"for": 1, "against": 1, "abstain": 0, "needed": 2, "won": false}, )"
      R"("after": {"for": 2, "against": 0, "abstain": 0, "needed": 2, "won": true}, )"
      R"("tight": true, "forces": true, "out_of_reach": false}], "warnings": []})"
      "\n");
}

TEST_F(LobbyingTool, PricesAndBudgetsAreExact) {
  const auto with_budget = [&](const std::string& budget) {
    return ask(kSplit, {"--price-column", "fee", "--budget", budget, "--json"});
  };
  EXPECT_THAT(ask(kSplit, {"--price-column", "fee", "--json"}),
              HasSubstr(R"("value": 0.30, "bound": 0.30)"));
  EXPECT_THAT(with_budget("0.3"), HasSubstr(R"("status": "feasible", "value": 0.30)"));
  EXPECT_THAT(with_budget("$0.30"), HasSubstr(R"("status": "feasible")"));
  EXPECT_THAT(with_budget("0.2999"), HasSubstr(R"("status": "infeasible", "value": null)"));
  EXPECT_EQ(status_, 0);
  EXPECT_THAT(with_budget("999999999999999999"), HasSubstr(R"("status": "feasible")"));
}

TEST_F(LobbyingTool, QuotasAreExact) {
  const std::string text = "# NUMBER ALTERNATIVES: 1\n1000000000000000000: {},1\n";
  const auto value = [&](const std::string& quota) {
    return ask(text, {"--quota", quota, "--json"});
  };
  EXPECT_THAT(value("2/3"), HasSubstr(R"("value": 666666666666666667,)"));
  EXPECT_THAT(value("60%"), HasSubstr(R"("value": 600000000000000000,)"));
  EXPECT_THAT(value("66.7 %"), HasSubstr(R"("value": 667000000000000000,)"));
  EXPECT_THAT(value("0.75"), HasSubstr(R"("value": 750000000000000000,)"));
}

TEST_F(LobbyingTool, NamesTheIssueThatCannotPass) {
  EXPECT_THAT(ask("tax,road\nn,-\ny,-\n", {"--ineligible", "-"}),
              AllOf(StartsWith("Infeasible"), HasSubstr("'road' cannot pass: nobody")));
  EXPECT_THAT(ask(kCouncil, {"--budget", "0"}), HasSubstr("'tax' cannot pass within the budget"));
  EXPECT_THAT(ask(kSplit, {"--budget", "1"}), HasSubstr("No one issue rules it out"));
  EXPECT_THAT(ask(kSplit, {"--budget", "0", "--win-at-least", "1"}), HasSubstr("at least 1 voter"));
}

TEST_F(LobbyingTool, ChoosesIssuesByNumberOrName) {
  const std::string text = "name,3,\"a, b\",1,2024,Tax\nP,n,n,n,n,n\n";
  const auto chosen = [&](const std::string& issues) {
    return ask(text, {"--issues", issues, "--json"});
  };
  EXPECT_THAT(chosen("tax"), HasSubstr(R"("issue": 5,)"));
  EXPECT_THAT(chosen("a, b"), HasSubstr(R"("issue": 2,)"));
  EXPECT_THAT(chosen("2024"), HasSubstr(R"("issue": 4,)"));
  EXPECT_THAT(chosen("name=3"), HasSubstr(R"("issue": 1,)"));
  EXPECT_THAT(chosen("3"), HasSubstr(R"("issue": 3,)"));
  EXPECT_THAT(err_, HasSubstr("name=3"));
  EXPECT_THAT(chosen("1-2,2-4"), HasSubstr(R"("issues": 4,)"));
}

TEST_F(LobbyingTool, RefusesOptionsWithTheReason) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"--majority", "simple", "--quota", "2/3"}, "contradict"},
      {{"--majority", "large"}, "absolute or simple"},
      {{"--quota", "3/2"}, "at most 1"},
      {{"--quota", "1/0"}, "at most 1"},
      {{"--quota", "60"}, "60%"},
      {{"--issues", "1-3"}, "from 1 to 2"},
      {{"--issues", "2-1"}, "'2-1'"},
      {{"--issues", "rail"}, "'rail'"},
      {{"--issues", "1,1", "--agenda", "yes,no"}, "twice"},
      {{"--agenda", "yes"}, "1 outcome for 2 chosen issues"},
      {{"--agenda", "yes,maybe"}, "'maybe'"},
      {{"--issues", "1", "--win-at-least", "2"}, "the 1 chosen issue"},
      {{"--budget", "1.5"}, "no --price-column"},
      {{"--budget", "-1"}, "'-1'"},
      {{"--budget", "1", "--budget", "2"}, "--budget"},
      {{"--plot", scratch_.path("a.png")}, ".svg"},
      {{"--plot", scratch_.path("a.svg"), "--export", scratch_.path("a.lp")}, "none to draw"},
  };
  for (const auto& [options, reason] : cases)
    EXPECT_THAT(refusal(kCouncil, options), HasSubstr(reason));
}

TEST_F(LobbyingTool, ALargeReportFitsOneScreenUnlessVerbose) {
  const std::string text = large_election(2000, 300);
  const std::string report = ask(text);
  EXPECT_THAT(report, AllOf(HasSubstr("1,001 of 2,000 voters"), HasSubstr("forces it")));
  const std::vector<std::string_view> lines = base::split(report, '\n');
  EXPECT_LE(lines.size(), 24);
  for (const std::string_view line : lines) EXPECT_LE(line.size(), 80) << line;
  const std::string all = ask(text, {"--verbose"});
  EXPECT_GT(std::count(all.begin(), all.end(), '\n'), 1001 + 300);
}

TEST_F(LobbyingTool, PlotsEachIssueAndKeepsNamesText) {
  const Words plot{"--plot", scratch_.path("tally.svg")};
  const std::string report = ask("name,<b>&\x1b[2J,road\nP\x07,n,y\n", plot);
  EXPECT_THAT(report, AllOf(Not(HasSubstr("\x1b")), Not(HasSubstr("\x07"))));
  EXPECT_THAT(scratch_.read("tally.svg"),
              AllOf(StartsWith("<svg"), HasSubstr("&#60;b&#62;&#38;"), Not(HasSubstr("\x1b")),
                    HasSubstr("0 → 1, needs 1")));
  ask(large_election(5, 100), plot);
  EXPECT_THAT(scratch_.read("tally.svg"), HasSubstr("number 100: 0 → 3, needs 3"));
  ask(kCouncil, {plot[0], plot[1], "--budget", "0"});
  EXPECT_THAT(scratch_.read("tally.svg"), HasSubstr("cannot pass"));
}

TEST_F(LobbyingTool, ExportsTheProgramWithNames) {
  ask(kSplit, {"--price-column", "fee", "--export", scratch_.path("model.yaml")});
  const nfold::Program program = nfold::read_yaml(scratch_.read("model.yaml"));
  EXPECT_EQ(program.rows().at(0).name, "tax");
  EXPECT_EQ(nfold::solve(program).bound, 30);
  EXPECT_THAT(err_, HasSubstr("units of 0.01"));
}

TEST_F(LobbyingTool, AnswersTheExamples) {
  const auto example = [](const std::string& name) {
    return base::read_bytes(Source::file(NFOLD_SOURCE_DIR "/examples/lobbying/" + name));
  };
  EXPECT_THAT(ask(example("water-board.csv")), HasSubstr("lobbying 3 of 15 voters"));
  EXPECT_THAT(
      ask(example("shareholders.csv"), {"--weight-column", "shares", "--price-column", "price"}),
      HasSubstr("a price of 6,370.99"));
  EXPECT_THAT(err_, Not(HasSubstr("warning")));
}

TEST_F(LobbyingTool, ASimpleMajorityNeedsHalfOfTheVotesCast) {
  const std::string votes = "y\nn\nn\nn\nn\nn\n?\n?\n";
  EXPECT_THAT(ask(votes, {"--majority", "simple", "--budget", "2"}),
              HasSubstr("1-5      4  cannot pass"));
  EXPECT_THAT(ask(votes, {"--majority", "simple"}), HasSubstr("1-5    4-2      4"));
}

}  // namespace
}  // namespace nfold::lobbying::test
