// The formats other than tables, each with its traps. All are recognized by their content.
#include <gmock/gmock.h>

#include "lobbying/command.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* kArffHead =
    "% A comment, with 'one quote\n@RELATION council\n"
    "@attribute 'ward, name' string\n@ATTRIBUTE \"road tax\" {n, y}\n"
    "@attribute park{'y','n'} % yes comes first\n@attribute levy numeric\n@DATA\n";

TEST(LobbyingArff, ReadsQuotesCommentsAndSparseRows) {
  const ElectionData election = read_text(std::string(kArffHead) +
                                          "'North, 5% up',y,'n',1 % remark\n% between\n"
                                          "\"South's\", ?, y, 0\n{0 'West\\'s, end', 1 y}\n"
                                          "{0 East, 2 n, 3 ?}\n%\n");
  EXPECT_EQ(election.reading.format, "arff");
  EXPECT_EQ(spell(election), "yny ayn yyn nna");
  EXPECT_THAT(list(election.issue_ids), ElementsAre("road tax", "park", "levy"));
  EXPECT_THAT(list(election.voter_ids),
              ElementsAre("North, 5% up", "South's", "West's, end", "East"));
}

TEST(LobbyingArff, FollowsTheRulesOfTables) {
  const std::string head = kArffHead;
  EXPECT_THAT(read_text(head + "P,y,n,2.5\n", {"--price-column", "levy"}).prices.units,
              ElementsAre(25));
  EXPECT_THAT(refusal_of(head + "P,y,n,1\nQ,y,n\n"), HasSubstr("votes:9:"));
  EXPECT_THAT(refusal_of(head + "P,y,n,1\nQ,y,x,1\n"), AllOf(HasSubstr(":9:"), HasSubstr("'x'")));
  EXPECT_THAT(refusal_of(head + "{4 y}\n"), HasSubstr("0 to 3"));
  EXPECT_THAT(refusal_of(head + "{1 y, 1 n}\n"), HasSubstr("a new index"));
  EXPECT_THAT(refusal_of(head + "P,y,n,1,{many}\n"), HasSubstr("votes:8:"));
  EXPECT_THAT(refusal_of(head), HasSubstr("empty"));
}

TEST(LobbyingArff, TakesTheWeightsInBraces) {
  const std::string text =
      std::string(kArffHead) + "'{P}',y,n,1,{5}\nQ,n,n,0\n{0 R, 1 y}, {0.5}\n{0 S}\n";
  EXPECT_EQ(votes_in(text), "yny nnn yyn nyn");
  EXPECT_THAT(read_text(text).weights.units, ElementsAre(50, 10, 5, 10));
  EXPECT_THAT(refusal_of(text, {"--weight-column", "levy"}), HasSubstr("a second one"));
}

constexpr const char* kVoteview =
    "congress,chamber,rollnumber,icpsr,cast_code,prob\n"
    "9,Senate,10,700.0,1,99.1\n9,Senate,10,99911.0,4,\n9,Senate,10,30,9,N/A\n"
    "9,Senate,2,30,6,50\n9,SENATE,2,700,0,\n9,Senate,2,55,3,\n9,Senate,2,55,3,\n";

TEST(LobbyingVoteview, OrdersVotersByAppearanceAndIssuesByNumber) {
  const ElectionData election = read_text(kVoteview);
  EXPECT_EQ(spell(election), "-y -n na y-");
  EXPECT_THAT(list(election.voter_ids), ElementsAre("700", "99911", "30", "55"));
  EXPECT_THAT(list(election.issue_ids), ElementsAre("roll 2", "roll 10"));
  EXPECT_THAT(election.reading.warnings,
              ElementsAre(HasSubstr("3 paired or announced"), HasSubstr("President")));
  EXPECT_EQ(votes_in(kVoteview, {"--as-recorded"}), "-y na a-");
  EXPECT_THAT(read_text(kVoteview, {"--as-recorded"}).reading.warnings, IsEmpty());
  EXPECT_EQ(votes_in(kVoteview, {"--drop-voter", "99911"}), "-y na y-");
  EXPECT_EQ(votes_in(kVoteview, {"--drop-voter", "99911.0"}), "-y na y-");
  EXPECT_EQ(votes_in(kVoteview, {"--abstain", "2,3,4,5,7,8,9"}), "-y -a na a-");
  EXPECT_EQ(votes_in("Roll calls\nICPSR;Cast_Code;RollNumber\n5;1;1\n6;6;1\n"), "y n");
}

TEST(LobbyingVoteview, KeepsChambersApartAndRefusesContradictions) {
  const std::string text = kVoteview;
  const ElectionData election = read_text(text + "9,House,2,8,1,\n");
  EXPECT_EQ(spell(election), "--y --n -na -y- y--");
  EXPECT_THAT(
      election.reading.warnings,
      ElementsAre(HasSubstr("mixes chambers"), HasSubstr("--as-recorded"), HasSubstr("President")));
  EXPECT_THAT(refusal_of(text + "9,Senate,2,30,1,\n"), HasSubstr(":9: member '30'"));
  EXPECT_THAT(refusal_of(text + "9,Senate,3,30,12,\n"), HasSubstr(":9: found '12'"));
  EXPECT_THAT(refusal_of(text + "9,Senate,x,30,1,\n"), HasSubstr(":9: found 'x'"));
  EXPECT_THAT(refusal_of(text, {"--weight-column", "prob"}), HasSubstr("no meaning"));
}

constexpr const char* kOrd =
    " 909990199 0USA     100  PRESIDENT  9916\n"
    " 901000141 1NORTH DA10001SEAT A     1234\n"
    " 90  20241 2NORTH DA20001SEAT A     5670\n"
    " 901000342 0OHIO    20001SEAT É, TWO8901  \n";

TEST(LobbyingFormats, VoteviewWarnsOfAPresidentUntilHeIsDropped) {
  const std::string text = "rollnumber,icpsr,cast_code\n1,99905,1\n1,99369,6\n";
  EXPECT_THAT(read_text(text).reading.warnings, ElementsAre(HasSubstr("--drop-voter 99905")));
  EXPECT_THAT(read_text(text, {"--drop-voter", "99905"}).reading.warnings, IsEmpty());
}

TEST(LobbyingOrd, CutsByPositionAndDropsThePresident) {
  const ElectionData election = read_text(kOrd);
  EXPECT_EQ(spell(election), "yyyn nna- aa-y");
  EXPECT_THAT(list(election.voter_ids), ElementsAre("10001", "202", "10003"));
  EXPECT_EQ(election.voter_title(2), "SEAT É, TWO (10003)");
  EXPECT_THAT(election.reading.notes, Contains(HasSubstr("President")));
  EXPECT_THAT(election.reading.warnings, ElementsAre(HasSubstr("4 paired or announced")));
  EXPECT_EQ(votes_in(kOrd, {"--as-recorded"}), "yaaa ana- aa-y");
  EXPECT_EQ(votes_in(kOrd, {"--drop-voter", "202"}), "yyyn aa-y");
  EXPECT_THAT(refusal_of(kOrd, {"--drop-voter", "SEAT A"}), HasSubstr("fits 2 voters"));
  const std::string label = std::string(kOrd) + " 901000442 0OHIO    20001SEAT B     ";
  EXPECT_THAT(refusal_of(label + "161\n"), HasSubstr(":5: found 3 votes"));
  EXPECT_THAT(refusal_of(label + "16x1\n"), HasSubstr(":5: found 'x'"));
}

constexpr const char* kPolis =
    "participant,group-id,n-comments,n-votes,n-agree,n-disagree,0,1,5\n"
    "0,1,0,2,1,1,1,-1,0\n1,,1,1,1,0,1,,\n";

TEST(LobbyingPolis, TakesOnlyTheNumberedColumns) {
  const ElectionData election = read_text(kPolis);
  EXPECT_EQ(spell(election), "yna yaa");
  EXPECT_THAT(list(election.issue_ids), ElementsAre("0", "1", "5"));
  EXPECT_THAT(list(election.voter_ids), ElementsAre("0", "1"));
  EXPECT_EQ(votes_in(kPolis, {"--yes", "-1", "--no", "1"}), "nya naa");
  EXPECT_THAT(refusal_of(std::string(kPolis) + "2,0,0,1,1,0,1\n"), HasSubstr("votes:4:"));
  EXPECT_THAT(refusal_of("participant,group-id,0,1\n0,0,1,2\n"), HasSubstr("'2'"));
  EXPECT_THAT(read_text("participant,group-id,0e0,1,x\n0,0,1,1,1\n").reading.warnings,
              ElementsAre(HasSubstr("'0e0'"), HasSubstr("'x'")));
}

TEST(LobbyingPolis, TheLatestVoteOfItsLogStands) {
  const ElectionData election = read_text(
      "timestamp,datetime,comment-id,voter-id,vote\n90,b,0,0,-1\n10,a,0,0,1\n20,a,1,0,0\n30,a,0,1,-"
      "1\n40,a,0,1,1\n");
  EXPECT_EQ(spell(election), "na ya");
  EXPECT_THAT(election.reading.notes, Contains("2 votes replaced by a later one"));
  EXPECT_THAT(election.reading.warnings, IsEmpty());
}

constexpr const char* kPreflibHead =
    "# FILE NAME: small.cat\n# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 3\n"
    "# NUMBER VOTERS: 5000000020\n# NUMBER CATEGORIES: 3\n# CATEGORY NAME 0: Approved\n"
    "# CATEGORY NAME 1: Fair\n# CATEGORY NAME 2: Poor\n# ALTERNATIVE NAME 1: Pool: indoor\n"
    "# ALTERNATIVE NAME 2: Park\n# ALTERNATIVE NAME 3: Pier\n";

TEST(LobbyingPreflib, KeepsCountsAndGoesByPosition) {
  const std::string text =
      kPreflibHead + std::string("5000000000: 3,{1,2}\n13: {},2,{}\n7: {1, 3}, {}, 2\n");
  const ElectionData election = read_text(text);
  EXPECT_EQ(spell(election), "nny ana yny");
  EXPECT_EQ(election.voters(), 5'000'000'020);
  EXPECT_THAT(list(election.issue_ids), ElementsAre("Pool: indoor", "Park", "Pier"));
  EXPECT_THAT(election.reading.warnings, IsEmpty());
  EXPECT_THAT(read_text(text, {"--drop-voter", "2"}).counts.units,
              ElementsAre(5'000'000'000, 12, 7));
  EXPECT_THAT(refusal_of(text, {"--transpose"}), HasSubstr("--transpose has no meaning"));
}

TEST(LobbyingPreflib, HonorsTheNamesAndNumbersThatItDeclares) {
  const auto file = [](const std::string& first, const std::string& second) {
    return "# NUMBER ALTERNATIVES: 3\n# NUMBER CATEGORIES: 2\n# CATEGORY NAME 1: " + first +
           "\n# CATEGORY NAME 2: " + second + "\n# ALTERNATIVE NAME 0: Pool\n2: 0,{1,2}\n";
  };
  EXPECT_EQ(votes_in(file("Approved", "Not approved")), "ynn");
  EXPECT_EQ(votes_in(file("Not approved", "Approved")), "nyy");
  EXPECT_EQ(votes_in(file("No", "Endorsed")), "nyy");
  EXPECT_EQ(read_text(file("No", "Yes")).issue_title(0), "Pool");
  EXPECT_THAT(read_text(file("No", "Yes")).reading.warnings, IsEmpty());
  EXPECT_EQ(votes_in(file("Red", "Blue")), "ynn");
  EXPECT_THAT(read_text(file("Red", "Blue")).reading.warnings,
              ElementsAre(HasSubstr("--yes-category")));
  EXPECT_EQ(votes_in(file("Red", "Blue"), {"--yes-category", "blue"}), "nyy");
  EXPECT_EQ(votes_in(file("Red", "Blue"), {"--yes-category", "1,2"}), "yyy");
  EXPECT_THAT(refusal_of(file("Red", "Blue"), {"--yes-category", "Green"}),
              HasSubstr("one of 'Red', 'Blue'"));
  EXPECT_THAT(refusal_of(file("No", "Yes") + "1: 3\n"), HasSubstr("from 0 to 2"));
}

TEST(LobbyingPreflib, RefusesBrokenBallots) {
  const std::string head = kPreflibHead;
  for (const char* line : {"2: 4,1", "2: 0", "2: 1,{1,2}", "2: {1,2", "2: {1}{2}", "2: 1,,2",
                           "2: 1,2,3,{}", "two: 1", "-1: 1", "1,2,3"}) {
    EXPECT_THAT(refusal_of(head + line), HasSubstr("votes:12:")) << line;
  }
  EXPECT_THAT(refusal_of(head), HasSubstr("empty"));
  EXPECT_THAT(refusal_of(head + "2000000000000000000: 1\n"), HasSubstr("too large"));
  EXPECT_THAT(refusal_of("# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 2\n1: 1,2\n"),
              HasSubstr("'soc'"));
  EXPECT_THAT(refusal_of("# NUMBER ALTERNATIVES: 99999999999\n1: 1\n"), HasSubstr("votes:1:"));
  EXPECT_THAT(read_text(head + "4: 1\n").reading.warnings, ElementsAre(HasSubstr("add up to 4")));
}

std::string pabulib(const std::string& type, const std::string& votes) {
  return "META\nkey; value\ndescription; Parks; and more\nnum_votes; 3\nvote_type; " + type +
         "\nPROJECTS\nproject_id;cost;name\n7;10;\"Pool; \"\"the deep one\"\"\"\n"
         "07;20;\"Two\nlines\"\nA1;30;\"Big\" pier\nVOTES\nvoter_id;seats;vote;age\n" +
         votes;
}

TEST(LobbyingPabulib, TreatsIdsAsTextInTheOrderOfProjects) {
  const std::string votes = "v1;2;A1,7;30\nv2;3; 07 ;\nv3;4;;51\n";
  const ElectionData election = read_text(pabulib("approval", votes), {"--weight-column", "seats"});
  EXPECT_EQ(spell(election), "yny nyn nnn");
  EXPECT_THAT(list(election.issue_names),
              ElementsAre("Pool; \"the deep one\"", "Two\nlines", "\"Big\" pier"));
  EXPECT_THAT(list(election.voter_ids), ElementsAre("v1", "v2", "v3"));
  EXPECT_THAT(election.weights.units, ElementsAre(2, 3, 4));
  EXPECT_THAT(election.reading.warnings, IsEmpty());
  for (const char* type : {"ordinal", "cumulative", "scoring"}) {
    EXPECT_THAT(read_text(pabulib(type, votes)).reading.warnings, ElementsAre(HasSubstr(type)));
  }
}

TEST(LobbyingPabulib, RefusesBrokenSections) {
  EXPECT_THAT(refusal_of(pabulib("approval", "v1;2;7,B9;30\n")),
              HasSubstr(":14: found a vote for 'B9'"));
  EXPECT_THAT(refusal_of(pabulib("approval", "v1;2\n")), HasSubstr("votes:14:"));
  EXPECT_THAT(refusal_of(pabulib("approval", "v1;2;7;07;30\n")), HasSubstr("votes:14:"));
  EXPECT_THAT(refusal_of(pabulib("approval", "")), HasSubstr("empty"));
  EXPECT_THAT(refusal_of("META\nkey;value\nPROJECTS\nproject_id\n1\n"),
              HasSubstr("expected VOTES"));
  EXPECT_THAT(refusal_of("META\nkey;value\nPROJECTS\nproject_id\n1\n1\n"), HasSubstr("a new id"));
  EXPECT_THAT(read_text(pabulib("approval", "v1;2;7;30\n")).reading.warnings,
              ElementsAre(HasSubstr("num_votes is 3")));
}

TEST(LobbyingFormats, TheOptionOverridesTheContent) {
  const std::string text = "participant,group-id,0\nP,x,1\nQ,x,0\n";
  EXPECT_EQ(votes_in(text), "y a");
  EXPECT_EQ(votes_in(text, {"--format", "csv"}), "y n");
  for (const char* format : {"arff", "ord", "pabulib", "polis", "preflib", "voteview"}) {
    EXPECT_THAT(refusal_of("y,n\nn,n\n", {"--format", format}), HasSubstr("expected")) << format;
  }
}

// Every cut is read or refused, and never faults.
TEST(LobbyingFormats, SurviveTruncation) {
  const Words samples{kArffHead + std::string("'P',y,n,1\n{0 \"Q\\\"\", 1 y}\n"),
                      kVoteview,
                      kOrd,
                      kPolis,
                      kPreflibHead + std::string("2: 3,{1,2}\n"),
                      pabulib("approval", "v1;2;A1,7;30\n"),
                      "sep=;\nTitle\nname;\"a\"\"\";b\n'P';y;n\nTotal;1;0\n",
                      "title\nP 0110\nQ 1100\n"};
  for (const std::string& sample : samples) {
    for (std::size_t size = 0; size <= sample.size(); ++size) {
      const std::string refusal = support::refusal([&] {
        EXPECT_GT(read_election(base::Input("votes", sample.substr(0, size)), {}).voters(), 0);
      });
      EXPECT_TRUE(refusal == "accepted" || refusal.starts_with("votes:")) << refusal;
    }
  }
}

TEST(LobbyingLong, PivotsRowsInAnyOrder) {
  for (const char* form :
       {"voter,issue,vote\nP,tax,y\nP,road,n\nQ,tax,n\nQ,road,\n",
        "Minutes\n\nid;Vote;Motion;Member ID\n1;1;1;7\n2;0;1;8\n3;?;2;8\n4;0;2;7\n5;0;2;7\n"}) {
    const ElectionData election = read_text(form);
    EXPECT_EQ(spell(election), "yn na") << form;
    EXPECT_EQ(election.reading.format, "long");
    EXPECT_TRUE(election.reading.warnings.empty());
  }
  const std::string gap = "name,shares,issue,vote\nP,5,tax,y\nQ,6,tax,n\nP,5,road,n\n";
  EXPECT_THAT(read_text(gap).reading.warnings.at(0), HasSubstr("counted 1 abstention"));
  EXPECT_THAT(read_text(gap + "q,6,road,n\n").reading.warnings.at(0),
              HasSubstr("'Q' and 'q' were read as two voters"));
  EXPECT_EQ(votes_in(gap, {"--ineligible", ""}), "yn n-");
  EXPECT_EQ(read_text(gap, {"--weight-column", "shares"}).weights.units,
            (std::vector<std::int64_t>{5, 6}));
  EXPECT_THAT(refusal_of(gap + "Q,7,road,n\n", {"--weight-column", "shares"}),
              HasSubstr(":5: found 'Q' in 'name'; expected one weight"));
  EXPECT_THAT(refusal_of(gap + "P,5,tax,n\n"),
              HasSubstr(":5: 'P' has two different votes on 'tax'"));
}

TEST(LobbyingLong, LeavesWideTablesAloneAndHintsAtOtherHeadings) {
  EXPECT_EQ(votes_in("name,motion,vote\nP,y,n\nP,n,n\n"), "yn nn");
  EXPECT_EQ(votes_in("name,item,vote\nP,a,y\nQ,b,n\n"), "y n");
  const std::string foreign = "wer,was,wie\nP,tax,y\nP,road,n\nQ,tax,n\nQ,road,n\n";
  EXPECT_THAT(refusal_of(foreign),
              HasSubstr("--voter-column wer --issue-column was --vote-column wie"));
  EXPECT_EQ(votes_in(foreign, {"--format", "long"}), "yn nn");
}

TEST(LobbyingFormats, TakeWhatSpreadsheetsMakeOfThem) {
  EXPECT_EQ(votes_in("Roll Number,ICPSR,Cast code\n1,7,1\n2,7,6\n"), "yn");
  EXPECT_EQ(votes_in("participant,group-id,0,1\n5,0,1,−1\nTotal,,1,-1\n"), "yn");
}

TEST(LobbyingFormats, RefuseTooManyVotesBeforeTakingTheMemory) {
  std::string text = "# NUMBER ALTERNATIVES: 1000000\n";
  for (int row = 0; row < 20'000; ++row) text += "1: 1\n";
  EXPECT_THAT(refusal_of(text), HasSubstr("votes: too large: 20000 voter rows on 1000000 issues"));
  EXPECT_THAT(refusal_of(std::string(2'000'000, ',') + "y"), HasSubstr("votes: too large: line 1"));
}

}  // namespace
}  // namespace nfold::lobbying::test
