// The campaign's questions in the report, the JSON, the plot and the plan's file.
#include <gmock/gmock.h>

#include <sstream>

#include "lobbying/report/report.hpp"
#include "lobbying/tool.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// The park passes. The tax takes P. The road takes two, of whom P is the cheapest, and Q and R tie.
constexpr const char* kBoard =
    "id,name,fee,park,tax,road\n11,P,1.50,y,n,n\n12,\"Q, "
    "Jr.\",2,y,y,?\n13,=R,2,y,y,n\n14,S,9,n,n,n\n15,T,9,n,n,y\n";

Words priced(Words options) {
  options.insert(options.end(), {"--price-column", "fee"});
  return options;
}

TEST_F(LobbyingTool, ShowsTheCurve) {
  EXPECT_THAT(
      ask(kBoard, priced({"--curve", "--json"})),
      HasSubstr(
          R"("curve": [{"issues": 1, "value": 0.00, "bound": 0.00}, {"issues": 2, "value": 1.50, "bound": 1.50}, {"issues": 3, "value": 3.50, "bound": 3.50}])"));
  EXPECT_THAT(ask(kBoard, priced({"--curve", "--budget", "2", "--plot", scratch_.path("a.svg")})),
              HasSubstr("3         3.50  +2.00  over the budget"));
  EXPECT_THAT(scratch_.read("a.svg"), AllOf(HasSubstr("2 issues: 1.50"), HasSubstr(">budget<")));
  EXPECT_THAT(ask(kBoard, {"--curve", "--unbribable", "P,S,T", "--json"}),
              HasSubstr(R"({"issues": 3, "value": null, "bound": null})"));
}

TEST(LobbyingCurve, AnOpenPointShowsBothBounds) {
  const Election election = read(Source::memory("n,n\nn,n\nn,n\n")).election;
  const Question question = completed(election.data(), {.curve = true});
  Answer answer = solve(election, question);
  answer.curve[0].status = Status::feasible;
  answer.curve[0].bound = 1;
  std::ostringstream report;
  write_report(report, {election.data(), question, answer}, false);
  EXPECT_THAT(report.str(), AllOf(HasSubstr("1 to 2"), HasSubstr("not proved")));
  std::ostringstream plot;
  write_plot(plot, {election.data(), question, answer});
  EXPECT_THAT(plot.str(), AllOf(HasSubstr("1 issue: 1 to 2"), HasSubstr("from the proved bound")));
}

TEST_F(LobbyingTool, NamesTheEssentialAndTheUnbribable) {
  EXPECT_THAT(ask(kBoard, priced({"--essential", "--json"})), HasSubstr(R"("essential": ["11"])"));
  EXPECT_THAT(
      ask(kBoard,
          priced({"--essential", "--unbribable", "Q, Jr.", "--plot", scratch_.path("a.svg")})),
      HasSubstr(
          "Essential, in every cheapest plan: P (11) and =R (13).\nUnbribable: Q, Jr. (12)."));
  EXPECT_THAT(scratch_.read("a.svg"), AllOf(HasSubstr("Essential"), HasSubstr("Unbribable")));
  EXPECT_THAT(ask(kBoard, {"--essential"}), HasSubstr("Essential: nobody"));
  EXPECT_THAT(ask(kBoard, {"--unbribable", "11,14,15"}),
              HasSubstr("'tax' cannot pass: too few votes can be won over"));
  EXPECT_THAT(ask(kBoard, {"--unbribable", "11,14,15", "--essential", "--json"}),
              HasSubstr(R"("unbribable": ["11", "14", "15"], "essential": null)"));
}

TEST_F(LobbyingTool, AThresholdCountsInTheWeightsUnit) {
  EXPECT_THAT(ask(kBoard, {"--threshold", "5"}),
              AllOf(HasSubstr("lobbying 5 of 5"), HasSubstr("5 votes for")));
  EXPECT_THAT(ask(kBoard, {"--threshold", "6"}), HasSubstr("too few votes are eligible"));
  const auto needed = [&](const std::string& threshold) {
    return ask(kBoard, {"--weight-column", "fee", "--threshold", threshold, "--json"});
  };
  EXPECT_THAT(needed("4"), HasSubstr(R"("needed": 4.00)"));
  EXPECT_THAT(needed("4.0000"), HasSubstr(R"("needed": 4.00)"));
  EXPECT_THAT(needed("4.0001"), HasSubstr(R"("needed": 4.01)"));
}

TEST_F(LobbyingTool, WritesThePlan) {
  const std::string path = scratch_.path("plan.csv");
  ask(kBoard, priced({"--output", path, "--essential", "--unbribable", "13"}));
  EXPECT_EQ(scratch_.read("plan.csv"),
            "id,name,price,essential,park,tax,road\n11,P,1.50,yes,,no to yes,no to yes\n12,\"Q, "
            "Jr.\",2.00,yes,,,abstain to yes\n");
  ask(kBoard, {"--output", path, "--issues", "park", "--agenda", "no", "--unbribable", "11,12"});
  EXPECT_EQ(scratch_.read("plan.csv"), "id,name,price,park\n13,'=R,1,yes to no\n");
  ask(kBoard, {"--output", path, "--budget", "0"});
  EXPECT_THAT(err_, HasSubstr("was not written"));
}

TEST_F(LobbyingTool, CertifiesEachStatus) {
  const std::vector<std::pair<Words, std::string>> cases{
      {priced({}), "RTP range 350 350"},
      {priced({"--win-at-least", "2"}), "RTP range 150 150"},
      {{"--issues", "park"}, "RTP range 0 0"},
      {{"--budget", "2"}, "RTP range -inf inf"},
      {{"--budget", "1"}, "RTP infeas"},
      {{"--threshold", "6"}, "RTP infeas"}};
  for (auto [options, claim] : cases) {
    options.insert(options.end(), {"--json", "--certificate", scratch_.path("proof.vipr")});
    EXPECT_THAT(ask(kBoard, options), HasSubstr(R"("certified": true)"));
    EXPECT_THAT(scratch_.read("proof.vipr"), HasSubstr(claim));
  }
  EXPECT_THAT(refusal(kBoard, {"--curve", "--certificate", scratch_.path("b.vipr")}),
              HasSubstr("each point"));
}

TEST_F(LobbyingTool, SaysWhenTheAnswerIsJustTheHardestIssue) {
  ask(kBoard);
  EXPECT_THAT(err_, AllOf(HasSubstr("hardest issue, 'road'"), HasSubstr("--curve")));
  ask(kBoard, {"--issues", "road"});
  EXPECT_THAT(err_, Not(HasSubstr("hardest")));
  ask("y,n\nn,y\n");
  EXPECT_THAT(err_, Not(HasSubstr("hardest")));
}

TEST_F(LobbyingTool, RefusesCampaignOptionsWithTheReason) {
  const std::vector<std::pair<Words, std::string>> cases{
      {{"--essential", "--budget", "2"}, "contradict"},
      {{"--threshold", "2", "--quota", "2/3"}, "contradict"},
      {{"--threshold", "2", "--majority", "simple"}, "contradict"},
      {{"--threshold", "0"}, "above 0"},
      {{"--threshold", "2.5"}, "'2.5'"},
      {{"--threshold", "60%"}, "--quota"},
      {{"--unbribable", "11,Z"}, "--unbribable 'Z' is no voter"},
      {{"--output", scratch_.path("plan.txt")}, ".csv"},
      {{"--output", scratch_.path("plan.csv"), "--export", scratch_.path("a.lp")}, "no plan"},
      {{"--curve", "--export", scratch_.path("a.lp")}, "one program"}};
  for (const auto& [options, reason] : cases)
    EXPECT_THAT(refusal(kBoard, options), HasSubstr(reason));
}

}  // namespace
}  // namespace nfold::lobbying::test
