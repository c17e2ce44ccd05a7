// Which way a table is read: wide or long, either way round, and under how many header rows.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "lobbying/tool.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

constexpr const char* kShapeVotes = "ynyn nnyy nnny";

// A line for each vote of kVotes, issue by issue.
std::string melt(const std::string& header, const std::string& line) {
  const Words names{"Ash", "Birch", "Cedar"};
  const Words topics{"park", "road", "dam", "fees"};
  std::string text = header.empty() ? "" : header + "\n";
  for (int row = 0; row < 12; ++row) {
    const int voter = row % 3;
    const int issue = row / 3;
    const bool yes = kShapeVotes[5 * voter + issue] == 'y';
    text +=
        fmt::format(fmt::runtime(line + "\n"), fmt::arg("row", row), fmt::arg("name", names[voter]),
                    fmt::arg("seat", voter), fmt::arg("land", voter < 2 ? "North" : "South"),
                    fmt::arg("twin", voter == 0 ? "Ash" : "Elm"), fmt::arg("topic", topics[issue]),
                    fmt::arg("number", issue), fmt::arg("year", 2030 + issue / 2),
                    fmt::arg("roll", 1 + issue % 2), fmt::arg("vote", yes ? "yes" : "no"),
                    fmt::arg("bit", yes ? 1 : 0), fmt::arg("other", row % 5 == 0 ? "yes" : "no"));
  }
  return text;
}

std::string outcome_of(const std::string& text, const Words& options = {}) {
  const std::string refusal = refusal_of(text, options);
  return refusal == "accepted" ? votes_in(text, options) : refusal;
}

TEST(LobbyingShapes, FindsALongTablesColumnsByTheirContent) {
  const std::vector<std::pair<std::string, std::string>> forms{
      {"id,councillor,bill,vote", "{row},{name},{topic},{vote}"},
      {"vote_id,voter,motion,vote", "{row},{name},{topic},{vote}"},
      {",index,variable,value", "{row},{seat},{number},{bit}"},
      {"motion,variable,value", "{topic},{name},{vote}"},
      {"wer,Antrag,wie", "{name},{topic},{vote}"},
      {"memberName,about,cast", "{name},{topic},{vote}"},
      {"ledamot,country,motion,position", "{name},{land},{topic},{vote}"},
      {"member,position,motion,choice", "{name},{land},{topic},{vote}"},
      {"session,roll_call,member,vote", "{year},{roll},{name},{vote}"},
      {"name,state,bill,vote", "{twin},{land},{topic},{vote}"},
      {"id,vote_event_id,option,voter_name,voter_id,note",
       "r{row},e{number},{vote},{name},p{seat},"},
      {"member,bill,proxy,vote", "{name},{topic},{other},{vote}"},
      {"id,name,value", "{seat},{topic},{bit}"},
      {"member,name,value", "{name},{topic},{vote}"},
      {"bill,name,value", "{topic},{name},{vote}"},
      {"year,roll,senator,proxy,vote", "{year},{roll},{name},{other},{vote}"}};
  for (const auto& [header, line] : forms) {
    EXPECT_EQ(outcome_of(melt(header, line)), kShapeVotes) << header;
  }
  const ElectionData sessions = read_text(melt(forms[8].first, forms[8].second));
  EXPECT_EQ(sessions.issue_title(2), "2031 / 1");
  EXPECT_EQ(read_text(melt(forms[10].first, forms[10].second)).voter_title(1), "p1 (Birch)");
}

TEST(LobbyingShapes, RefusesATieWithTheOptionsForEach) {
  const std::string bare = melt("", "{row},{name},{topic},{vote}");
  EXPECT_THAT(refusal_of(bare),
              AllOf(HasSubstr("--voter-column 2 --issue-column 3 --vote-column 4 for a row for "
                              "each vote (3 voters and 4 issues)"),
                    HasSubstr("--voter-column 3 --issue-column 2"), HasSubstr("--format table")));
  EXPECT_EQ(outcome_of(bare, {"--voter-column", "2"}), kShapeVotes);
  EXPECT_EQ(read_text(bare, {"--format", "table"}).voters(), 12);

  const std::string twice = melt("member,bill,meant,cast", "{name},{topic},{other},{vote}");
  EXPECT_THAT(refusal_of(twice),
              AllOf(HasSubstr("--vote-column meant"), HasSubstr("--vote-column cast")));
  EXPECT_EQ(outcome_of(twice, {"--vote-column", "cast"}), kShapeVotes);
}

TEST(LobbyingShapes, OffersTheLongReadingWhenIdsLookLikeVotes) {
  const std::string text =
      "0,0,0,1\n1,0,1,1\n2,0,2,0\n3,1,0,1\n4,1,1,0\n5,1,2,0\n6,2,0,0\n7,2,1,1\n8,2,2,0\n";
  EXPECT_THAT(refusal_of(text), HasSubstr("--voter-column 2 --issue-column 3 --vote-column 4"));
  std::string spanish;
  for (int row = 0; row < 30; ++row)
    spanish += fmt::format("{},{},{}\n", row / 3, row % 3, row % 4 == 0 ? "Sí" : "No");
  EXPECT_THAT(refusal_of(spanish), HasSubstr("--voter-column 1 --issue-column 2 --vote-column 3"));
  EXPECT_EQ(outcome_of("0,0,0,1\n1,0,1,1\n2,1,0,0\n3,1,1,0\n"), "nny nyy ynn yyn");
}

TEST(LobbyingShapes, RefusesAColumnForEachAnswer) {
  const std::string text = "Name,ja,nein,Enthaltung\nAsh,1,0,0\nElm,0,1,0\nFir,0,0,1\n";
  EXPECT_THAT(refusal_of(text), HasSubstr("'ja' and 'nein' seem to be the answers"));
  EXPECT_EQ(outcome_of(text, {"--format", "table"}), "ynn nyn nny");
  EXPECT_EQ(outcome_of("name,y,n\nAsh,1,0\nElm,0,1\n", {"--header", "yes"}), "yn ny");
}

TEST(LobbyingShapes, RefusesATally) {
  for (const char* text : {"motion,yes,no,abstain\npark,1,0,0\nroad,0,1,0\ndam,1,1,1\n",
                           "motion,yes,no\npark,1,1\nroad,0,1\n",
                           "motion,for,against,abstain\npark,5,3,0\nroad,4,4,1\n",
                           "name,yes,no,abstain\nAsh,1,0,0\nElm,0,1,0\n"}) {
    EXPECT_THAT(refusal_of(text), HasSubstr("seem to be the answers")) << text;
  }
  EXPECT_EQ(outcome_of("Ash,yes,no\nElm,1,0\nFir,0,1\n", {"--header", "no"}), "yn yn ny");
  EXPECT_EQ(outcome_of("name,a,b,yes,no\nAsh,y,y,7,3\nElm,n,y,6,4\n"), "yy ny");
}

TEST(LobbyingShapes, ASparseOrRepeatedLongTableIsATie) {
  const std::string sparse =
      "wer,was,wie\nAsh,park,y\nAsh,road,n\nElm,dam,n\nFir,park,n\nOak,fees,y\nOak,dam,y\n";
  const std::string rows = "Ash,park,y\nAsh,road,n\nElm,park,n\nElm,road,n\n";
  const std::string doubled = "wer,was,wie\n" + rows + rows;
  for (const std::string& text : {sparse, doubled})
    EXPECT_THAT(refusal_of(text),
                HasSubstr("--voter-column wer --issue-column was --vote-column wie"));
  // Two votes for one pair show that the pairs are no voter and issue.
  EXPECT_EQ(outcome_of("wo,was,wie\n" + rows + "Ash,park,n\nElm,road,y\n"), "y n n n n y");
}

TEST(LobbyingShapes, ALongTableMayEndInTotalsOrRespellAName) {
  const std::string text = melt("member,rollcall,vote", "{name},1{number},{vote}");
  EXPECT_EQ(outcome_of(text + "Total,138,\n"), kShapeVotes);
  EXPECT_EQ(outcome_of("member,bill,vote\nTotal,1,y\nAsh,1,n\nAsh,2,n\nTotal,2,\n"), "ya nn");
  EXPECT_THAT(read_text(text + "Ash,１0,yes\n").reading.warnings.at(0),
              HasSubstr("'10' and '１0' were read as two issues"));
}

TEST(LobbyingShapes, ObeysTheColumnOptions) {
  const std::string text = melt("a,b,c,d", "{year},{roll},{name},{vote}");
  EXPECT_EQ(
      outcome_of(text, {"--voter-column", "c", "--issue-column", "a,2", "--vote-column", "d"}),
      kShapeVotes);
  EXPECT_EQ(outcome_of(text, {"--issue-column", "a,b"}), kShapeVotes);
  EXPECT_THAT(
      refusal_of(text, {"--voter-column", "c", "--issue-column", "b", "--vote-column", "d"}),
      HasSubstr("two different votes"));
  EXPECT_THAT(refusal_of(text, {"--voter-column", "c", "--issue-column", "3"}),
              HasSubstr("another role"));
  EXPECT_THAT(refusal_of(text, {"--voter-column", "z"}), HasSubstr("'z' is no column"));
  EXPECT_THAT(refusal_of(text, {"--format", "table", "--vote-column", "d"}),
              HasSubstr("no meaning"));
}

TEST(LobbyingShapes, ACorrectedVoteIsNoNewIssue) {
  const std::string text = melt("member,bill,day,vote", "{name},{topic},day {number},{vote}");
  EXPECT_THAT(refusal_of(text + "Ash,park,day 9,no\n"),
              HasSubstr("'Ash' has two different votes on 'park'"));
}

TEST(LobbyingShapes, WarnsOfRecurringMembersWithoutIssues) {
  EXPECT_THAT(read_text(melt("id,senator,vote", "{row},{name},{vote}")).reading.warnings,
              ElementsAre(HasSubstr("read one issue")));
  EXPECT_THAT(read_text(melt("id,party,vote", "{row},{land},{vote}")).reading.warnings, IsEmpty());
}

TEST(LobbyingShapes, LooksPastTheFirstRows) {
  std::string sorted = "who,bill,cast\n";
  for (int row = 0; row < 9000; ++row) sorted += fmt::format("v{},b{},n\n", row % 4500, row / 4500);
  EXPECT_EQ(read_text(sorted).voters(), 4500);
  EXPECT_EQ(read_text("member,bill,vote" + sorted.substr(sorted.find('\n'))).voters(), 4500);
  std::string once = "member,bill,vote\n";
  for (int row = 0; row < 5000; ++row) once += fmt::format("v{},b{},n\n", row, row / 4500);
  EXPECT_EQ(read_text(once).reading.format, "table");
  std::string sessions = "session,roll call,member,vote\n";
  for (int row = 0; row < 8400; ++row) {
    sessions += fmt::format("{},{},v{},n\n", 7 + row / 4200, row % 4200 / 100, row % 100);
  }
  EXPECT_EQ(read_text(sessions).ballots.issues(), 84);
}

TEST(LobbyingShapes, LeavesWideTablesWithFewIssuesWide) {
  for (const char* text : {"state,district,vote\nE,3,y\nE,4,n\nS,3,n\nS,4,y\n",
                           "id,age,gender,vote\n5,30,f,y\n6,30,m,n\n7,40,f,n\n8,40,m,y\n",
                           "name,country,division,vote\nP,E,a,y\nQ,E,b,n\nR,S,a,n\nS,S,b,y\n",
                           "Ash,red,east,y\nElm,red,west,n\nFir,blue,east,n\nOak,blue,west,y\n",
                           "first name,last name,vote\nAl,Ash,y\nAl,Elm,n\nBo,Elm,n\nCy,Oak,y\n"}) {
    EXPECT_EQ(outcome_of(text), "y n n y") << text;
  }
}

TEST(LobbyingShapes, TurnsATableWhoseRowsSayThatTheyAreIssues) {
  for (const char* text : {"Motion,Ash,Elm,Fir\npark,y,n,n\nroad,n,n,y\n",
                           ",Ash,Elm,Fir\nBill 1,y,n,n\nBill 2,n,n,y\n",
                           ",voter 1,voter 2,voter 3\n0,1,0,0\n1,0,0,1\n"}) {
    EXPECT_EQ(outcome_of(text), "yn nn ny") << text;
    EXPECT_THAT(read_text(text).reading.warnings, ElementsAre(HasSubstr("--format table")));
    EXPECT_THAT(read_text(text, {"--transpose"}).reading.warnings, IsEmpty());
    EXPECT_EQ(outcome_of(text, {"--format", "table"}), "ynn nny");
  }
  EXPECT_EQ(outcome_of("division,park,road\nEast,y,n\nWest,n,n\n"), "yn nn");
  EXPECT_EQ(outcome_of("Member / Motion,park,road\nAsh,y,n\nElm,n,n\n"), "yn nn");
}

TEST(LobbyingShapes, PassesOverIndexColumnsAndFurtherHeaders) {
  for (const char* text :
       {"0,y,n,y\n1,n,n,y\n", "0,1,2\n1.0,0.0,1.0\n0.0,0.0,1.0\n",
        "name,M1,M2,M3\n,park,road,dam\nP,y,n,y\nQ,n,n,y\n",
        "name,M1,M2,M3\nDate,May 3,May 3,May 9\nP,y,n,y\nQ,n,n,y\n",
        ",A,A,B\n,x,z,x\nname,,,\nP,y,n,y\nQ,n,n,y\n",
        "Status,Progress,Finished,Q1,Q2,Q3\n0,100,1,1,0,1\n0,50,0,0,0,1\n",
        ("Finished,ResponseId,flag,Q1,Q2,Q3\nFinished,Response ID,flag,Park?,Road?,Dam?\n"
         "{ImportId:finished},{ImportId:_recordId},{ImportId:flag},{ImportId:QID1},{ImportId:QID2},"
         "{"
         "ImportId:QID3}\n"
         "True,R_1,1,Yes,No,Yes\nTrue,R_2,0,No,No,Yes\n")}) {
    EXPECT_EQ(outcome_of(text), "yny nny") << text;
  }
  EXPECT_EQ(read_text("name,M1\n,park\nP,y\nQ,n\n").issue_title(0), "M1 (park)");
  EXPECT_THAT(refusal_of("name,a,b\nP,paired,paired\nQ,y,n\nR,n,n\n"), HasSubstr("'paired'"));
}

TEST_F(LobbyingTool, InspectShowsRolesRowsAndOtherReadings) {
  EXPECT_THAT(ask("name,party,fee,park,road\nP,red,2.5,y,?\nQ,red,3,n,n\nR,blue,4,n,y\n",
                  {"--inspect", "--price-column", "fee"}),
              AllOf(HasSubstr("read as a table"), HasSubstr("voters: 3"), HasSubstr("prices"),
                    HasSubstr("P (red), price 2.5: yes, abstain"), Not(HasSubstr("Optimal"))));
  EXPECT_THAT(ask("0,1\n1,1\n0,0\n", {"--inspect"}),
              AllOf(HasSubstr("with 2 voters and 2 issues: --header yes"),
                    HasSubstr("with 2 voters and 3 issues: --transpose")));
  EXPECT_THAT(
      ask(melt("id,member,bill,vote", "{row},{name},{topic},{vote}"), {"--inspect", "--json"}),
      AllOf(HasSubstr(R"("format": "long")"),
            HasSubstr(
                R"({"heading": "id", "role": "ignored"}, {"heading": "member", "role": "voters"})"),
            HasSubstr(R"("option": "--format table")")));
}

}  // namespace
}  // namespace nfold::lobbying::test
