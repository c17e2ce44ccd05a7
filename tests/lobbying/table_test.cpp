// Delimited tables as people save them, and the ways in which one could be misread.
#include <gmock/gmock.h>

#include "lobbying/command.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(LobbyingTable, ReadsEveryOrdinaryFormAlike) {
  const Words forms{
      "1,0,?\n0,0,1\n1,1,0\n",
      "y;n;\nn;n;y\ny;y;n",
      "YES\tNo\tNA\r\nno\tNO\tYes\r\nyes\tyes\tno\r\n",
      "yea nay ?\n  nay   nay yea \nyea\tyea nay\n",
      "true|false|n/a\nfalse|false|true\ntrue|true|false\n",
      "for,against,abstain\nagainst,against,for\nfor,for,against\n",
      "1.0,0.0,NaN\n0.0,0.0,1.0\n1.0,1.0,0.0\n",
      "1,0;0,0;\n0,0;0,0;1,0\n1,0;1,0;0,0\n",
      "\"y\", \"n\" ,\"\"\n'n','n','y'\n y ,\u00a0y\u00a0, n \n",
      "10?\n001\n110\n",
      "Ballots of 2024\nyn?\nnny\nyyn\n",
      "North 10?\nSouth 001\nWest 110\n",
      "seat,ballot\n1,10?\n2,001\n3,110\n",
      "a,b,c\n1,0,?\n0,0,1\n1,1,0\n",
      "\ufeff1,0,?\r0,0,1\r1,1,0\r",
      "y n\t?\nn n\ty\ny y\tn\n",
      "member,y,n,?\nguest,n,n,y\nguest,y,y,n\n",
      "sep=;\nname;a, b, c;d;e\nN;y;n;\nS;n;n;y\nW;y;y;n\n",
      // Headers that hold vote words.
      "1,2,3\n1,0,?\n0,0,1\n1,1,0\n",
      "0,1,2\ny,n,?\nn,n,y\ny,y,n\n",
      ",0,1,2\n0,1,0,\n1,0,0,1\n2,1,1,0\n",
      "state,1,4,9\nP,1,0,?\nQ,0,0,1\nR,1,1,0\n",
      "SE,NO,DK\ny,n,?\nn,n,y\ny,y,n\n",
      // Label columns.
      "1,y,n,?\n2,n,n,y\n3,y,y,n\n",
      "7,1,0,?\n1,0,0,1\n0,1,1,0\n",
      "X,y,n,?\nY,n,n,y\nZ,y,y,n\n",
      "North,1,y,n,?\nSouth,2,n,n,y\nWest,3,y,y,n\n",
      "y,n,?,red\nn,n,y,\ny,y,n,blue\n",
      "name,party,a,b,c\nP,NA,y,n,\nQ,red,n,n,y\nR,,y,y,n\n",
      "\"North, upper\",y,n,?\n\"South\n\"\"old\"\"\",n,n,y\nWest's \"End\",y,y,n\n",
      "Ward 1\ty\tn\t\nWard 0\tn\tn\ty\nWard 2\ty\ty\tn\n",
      "North,East y n ?\nSouth,East n n y\nWest,End y y n\n",
      "N1;12,0;y;n;\nS1;13,0;n;n;y\nW1;14,5;y;y;n\n",
      "\"a\" \"b\" \"c\"\n\"1\" 1 0 NA\n\"2\" 0 0 1\n\"3\" 1 1 0\n",
      // What spreadsheets leave around a table.
      "Council votes\n\na,b,c\ny,n,\nn,n,y\ny,y,n\n",
      "Council votes,,,\n,,,\nname,a,b,c\nP,y,n,\nQ,n,n,y\nR,y,y,n\n,,,\n,,,\n",
      "Votes, spring 2024\nname,a,b,c\nP,y,n,\nQ,n,n,y\nR,y,y,n\n",
      "# exported, by hand\n1,0,?\n0,0,1\n1,1,0\n",
      "a,b,c,,\ny,n,,,\nn,n,y,,\ny,y,n,,\n",
      "a,b,c\ny,n,,\nn,n,y,\ny,y,n,\n",
      "a,b,c,\ny,n,\nn,n,y\ny,y,n\n",
      ",y,n,,\n,n,n,y,\n,y,y,n,\n",
      "name,a,,b,c,notes\nP,y,,n,,\nQ,n,,n,y,\nR,y,,y,n,\n",
      "district,basin,a,b,c\n,upper,y,n,\n,upper,n,n,y\n,lower,y,y,n\n",
      "name,a,b,c\nP,1,0,\nQ,0,0,1\nR,1,1,0\nTotal,2,1,1\n",
      "name,a,b,c\nP,1,0,\nQ,0,0,1\nR,1,1,0\nTotal,2,1,1\nResult,1,0,0\n",
      "name,a,b,c\nP,y,n,\nQ,n,n,y\nR,y,y,n\nOutcome:,passed,failed,no\n",
      "```csv\nname,a,b,c\nP,y,n,\nQ,n,n,y\nR,y,y,n\n```\n",
      "name,a,b,c\nP,y,n,\nQ,n,n,y\nSubtotal:,,,\nR,y,y,n\n",
      "name,shares,a,b,c\nP,5,y,n,\nQ,6,n,n,y\nR,7,y,y,n\n,18,,,\n",
      "name,shares,a,b,c\nP,5,y,n,\nQ,6,n,n,y\nR,7,y,y,n\nTotal shares,18,,,\n",
      "name,shares,a,b,c\nP,5,y,n,\nQ,6,n,n,y\nR,7,y,y,n\n\nAll total,18,,,\n,,,,\nDraft,,,,\n",
      "name,a,b,c\nP,y,n,withhold\nQ,n,n,y\nR,y,y,n\n\nSource: minutes\n\nPrinted in May\n",
      "| name | a | b | c |\n|:---|---|---|---|\n| P | y | n | |\n|Q|n|n|y|\n|R|y|y|n|\n",
  };
  for (const std::string& form : forms) {
    const std::string refusal = refusal_of(form);
    EXPECT_EQ(refusal == "accepted" ? votes_in(form) : refusal, "yna nny yyn") << form;
  }
}

TEST(LobbyingTable, KeepsRowsThatOnlyLookLikeSomethingElse) {
  EXPECT_EQ(votes_in("y,,\nn,y,n\n"), "yaa nyn");
  EXPECT_EQ(votes_in("0,1\n1,1\n0,0\n"), "ny yy nn");
  EXPECT_EQ(votes_in("name,a\nP,no\nTotal,yes\n"), "n y");
  EXPECT_EQ(votes_in("name,a,b\nP,y,n\nQ,,\nR,n,n\n"), "yn aa nn");
  EXPECT_EQ(votes_in("name,a,b\nP,y,n\nTotal Energy,n,y\n"), "yn ny");
  EXPECT_EQ(votes_in("name,a,b\n\nP,y,n\n\nQ,,\n\n"), "yn aa");
  EXPECT_EQ(votes_in("1,0,1\n"), "yny");
  EXPECT_EQ(votes_in("P,y,n,seen\nQ,n,n,\nR,y,y,\n"), "yn nn yy");
  EXPECT_EQ(votes_in(std::string(40, '1') + "\n" + std::string(40, '0')),
            std::string(40, 'y') + " " + std::string(40, 'n'));
}

TEST(LobbyingTable, WarnsOfRowsWithoutVotesAndOfUnusedShares) {
  const std::string sections = "name,a,b\nClass A,,\nP,y,n\nClass B,,\nQ,n,n\n";
  EXPECT_THAT(
      read_text(sections).reading.warnings,
      ElementsAre(HasSubstr("2 rows with every vote left empty, the first 'Class A' on line 2")));
  const std::string shares = "name,Shares,a\nP,50,y\nQ,60,n\n";
  EXPECT_THAT(read_text(shares).reading.warnings,
              ElementsAre(HasSubstr("--weight-column 'Shares'")));
  EXPECT_THAT(read_text(shares, {"--weight-column", "shares"}).reading.warnings, IsEmpty());
  EXPECT_THAT(refusal_of("name,seats,a\nP,1,y\nQ,6,n\n"), HasSubstr("--weight-column 'seats'"));
}

TEST(LobbyingTable, WarnsOfASummaryThatLooksLikeVotes) {
  const ElectionData skipped = read_text("name,a,b\nP,1,0\nQ,0,1\nRÉSULTAT,0,0\n");
  EXPECT_EQ(spell(skipped), "yn ny");
  EXPECT_THAT(skipped.reading.warnings, ElementsAre(HasSubstr("'RÉSULTAT' on line 4 was skipped")));
  EXPECT_THAT(read_text("name,a\nP,no\nTotal,yes\n").reading.warnings,
              ElementsAre(HasSubstr("'Total' on line 3 was read as votes")));
  EXPECT_THAT(read_text("issue,P,Q,Result\na,y,n,n\nb,y,y,y\n", {"--transpose"}).reading.warnings,
              ElementsAre(HasSubstr("'Result' may be a label")));
}

TEST(LobbyingTable, IgnoresCaseBeyondAscii) {
  const ElectionData election =
      read_text("nom,PÉSO,a\nÉmile,2,SÍ\nZoë,3,НЕТ\nÅke,4,Sí\n",
                {"--yes", "sí", "--no", "нет", "--weight-column", "péso", "--drop-voter", "ÅKE"});
  EXPECT_EQ(spell(election), "y n");
  EXPECT_THAT(election.weights.units, ElementsAre(2, 3));
}

TEST(LobbyingTable, KeepsVotesAmongLabelsAcrossWords) {
  std::string text;
  std::string votes;
  for (int row = 0; row < 3; ++row) {
    for (int column = 0; column < 200; ++column) {
      const char vote = "yn"[(column * column + row) % 7 % 2];
      const bool label = column % 59 == 3 || column == 64;
      text += label ? 'x' : vote;
      text += column < 199 ? ',' : '\n';
      if (!label) votes += vote;
    }
    if (row < 2) votes += ' ';
  }
  EXPECT_EQ(votes_in(text), votes);
}

TEST(LobbyingTable, FindsOneRepeatedIdAmongMany) {
  std::string text = "id,a\n";
  for (int id = 5000; id > 0; --id) text += "v" + std::to_string(id) + ",y\n";
  EXPECT_THAT(read_text(text).reading.warnings, IsEmpty());
  EXPECT_THAT(read_text(text + "v77,n\n").reading.warnings, ElementsAre(HasSubstr("'v77'")));
}

TEST(LobbyingTable, NamesAnUnknownWordOfASingleColumn) {
  EXPECT_THAT(refusal_of("ado\nigen\nnem\n"), HasSubstr("found 'igen'"));
}

TEST(LobbyingTable, ReadsASingleIssue) {
  for (const char* form : {"y\nn\nn\n", "tax\nyes\nno\nno\n", "The title\nroad tax\n1\n0\n0\n",
                           "seat;1\n1;1\n2;0\n3;0\n", "who\ttax\nWard 0\t1\nWard 1\t0\nWing 1\t0\n",
                           ",tax\nP,y\nQ,n\nR,n\n", "name,1\nP,1\nQ,0\nR,0\n"}) {
    EXPECT_EQ(votes_in(form), "y n n") << form;
  }
}

TEST(LobbyingTable, RefusesWithTheLineAndTheText) {
  const auto names = [](const char* line, const char* text) {
    return AllOf(HasSubstr(std::string("votes:") + line + ":"), HasSubstr(text));
  };
  EXPECT_THAT(refusal_of("who,a,b\nP,y,n\nQ,maybe,n\nR,n,y\n"), names("3", "'maybe'"));
  EXPECT_THAT(refusal_of("yes,no\nmaybe,no\nno,yes\n"), names("2", "'maybe'"));
  EXPECT_THAT(refusal_of("1,0,6\n1,0,1\n0,0,1\n"), names("1", "'6'"));
  EXPECT_THAT(refusal_of("P,paired,paired\nQ,y,n\nR,n,y\n"), names("1", "'paired'"));
  EXPECT_THAT(refusal_of("1,0,1\n0,1\n1,1,1\n"), names("2", "'0,1'"));
  EXPECT_THAT(refusal_of("1,0\n0,1\n1,1,1\n"), names("3", "'1,1,1'"));
  EXPECT_THAT(refusal_of("name,a,b\n\"P\nQ\",y,n\nR,y\nS,n,n\n"), names("4", "'R,y'"));
  EXPECT_THAT(refusal_of("1x101\n01101\n11100\n"), names("1", "'x'"));
  EXPECT_THAT(refusal_of("01101\n1101\n11100\n"), names("2", "'1101'"));
  EXPECT_THAT(refusal_of("name;a;b\nP;igen;nem\nQ;nem;igen\n"), names("2", "--yes"));
  EXPECT_THAT(refusal_of("name,shares,a\nP,1,y\nQ,30,n\nR,45,n\n"),
              names("3", "--ignore-columns 2"));
  EXPECT_THAT(refusal_of("name,a,b\n"), HasSubstr("empty"));
  EXPECT_THAT(refusal_of(",,\n,,\n"), HasSubstr("empty"));
}

TEST(LobbyingTable, WarnsWhereItCannotKnow) {
  const auto warnings = [](const char* text) { return read_text(text).reading.warnings; };
  EXPECT_THAT(warnings("name,party,a,b\nP,red,y,n\nQ,blue,n,y\n"), IsEmpty());
  EXPECT_THAT(warnings("party,a\n0,1\n1,1\n1,0\n"), ElementsAre(HasSubstr("--ignore-columns 1")));
  EXPECT_THAT(warnings("icpsr,district_code\n7,0\n8,0\n"),
              ElementsAre(HasSubstr("may be a label")));
  EXPECT_THAT(warnings("0,y,n\n1,n,n\n1,y,y\n"), ElementsAre(HasSubstr("may be a label")));
  EXPECT_THAT(warnings("a,b,c\ny,,n\nn,,y\n"), ElementsAre(HasSubstr("'b' is empty")));
  EXPECT_THAT(warnings("1,0,6\n0,0,6\n"), ElementsAre(HasSubstr("'6' is no vote word")));
  EXPECT_THAT(warnings("a,b\ny,maybe\nn,?\n"), ElementsAre(HasSubstr("'maybe' is no vote word")));
  EXPECT_THAT(warnings("name,a\nP,y\nQ,n\nP,n\n"), ElementsAre(HasSubstr("'P' names more")));
  EXPECT_THAT(warnings("y,n\n,\nn,n\n"), ElementsAre(HasSubstr("skipped 1 row")));
  EXPECT_THAT(warnings("name,a,b\nP,y,n\nSource: minutes,,\n"), ElementsAre(HasSubstr("line 3")));
}

TEST(LobbyingTable, NamesVotersIssuesAndLabelColumns) {
  const ElectionData election =
      read_text("id,party,name,tax,road\n1,red,North,y,n\n2,red,South,n,n\n");
  EXPECT_THAT(list(election.issue_ids), ElementsAre("tax", "road"));
  EXPECT_THAT(election.reading.label_columns, ElementsAre("id", "party", "name"));
  EXPECT_EQ(election.voter_id(1), "2");
  EXPECT_EQ(election.voter_title(1), "South (2)");

  const ElectionData parties = read_text("red,y,n\nred,n,n\nblue,n,y\n");
  EXPECT_THAT(parties.reading.label_columns, ElementsAre("column 1"));
  EXPECT_EQ(parties.voter_id(2), "3");
  EXPECT_EQ(parties.voter_title(2), "row 3 (blue)");
  EXPECT_EQ(parties.issue_title(1), "issue 2");
}

TEST(LobbyingTable, TakesTheUsersWords) {
  EXPECT_EQ(votes_in("P,1,6,7\nQ,9,1,6\n", {"--yes", "1", "--no", "6", "--abstain", "7,9"}),
            "yna ayn");
  EXPECT_EQ(votes_in("JA;Nein\nnein;ja\n", {"--yes", "Ja", "--no", "nein"}), "yn ny");
  EXPECT_EQ(votes_in("1,.5\n0.5,0\n", {"--abstain", ".5"}), "ya an");
  EXPECT_EQ(votes_in("0,1\n1,1\n", {"--yes", "0", "--no", "1"}), "yn nn");
  EXPECT_EQ(votes_in("1,-1\n0,1\n", {"--no", "-1", "--abstain", "0"}), "yn ay");
  EXPECT_EQ(votes_in("name,a,b\nP,x,\nQ,,x\n", {"--yes", "x", "--no", ""}), "yn ny");
  EXPECT_EQ(votes_in("y,-\nn,y\n", {"--ineligible", "-"}), "y- ny");
  EXPECT_EQ(votes_in("ok,n\nsure,n\n", {"--yes", "ok", "--yes", "sure"}), "yn yn");
  EXPECT_THAT(refusal_of("a,b\nok,y\nn,n\nn,n\n", {"--yes", "ok"}), HasSubstr("'y'"));
  EXPECT_THAT(refusal_of("1,0\n", {"--yes", "1,x", "--no", "X"}), HasSubstr("both list"));
}

TEST(LobbyingTable, IgnoresColumnsAndObeysHeader) {
  const std::string text = "party,a,age,b\n0,y,1,n\n1,n,50,n\n1,y,60,y\n";
  EXPECT_EQ(votes_in(text, {"--ignore-columns", "1,3"}), "yn nn yy");
  EXPECT_EQ(votes_in(text, {"--ignore-columns", "party,2-3"}), "n n y");
  EXPECT_THAT(refusal_of(text, {"--ignore-columns", "5"}), HasSubstr("1 to 4"));
  EXPECT_THAT(refusal_of(text, {"--ignore-columns", "1-4"}), HasSubstr("no column is left"));
  EXPECT_EQ(votes_in("0,1\n1,1\n0,0\n", {"--header", "yes"}), "yy nn");
  EXPECT_THAT(refusal_of("P,tax\nQ,y\nR,n\n", {"--header", "no"}), HasSubstr("'tax'"));
}

TEST(LobbyingTable, TransposesWithNamesAndAmounts) {
  const ElectionData election = read_text(
      "motion,date,North,South,West\nbloc,,red,red,blue\nseats,,1,12,3\n"
      "tax,May 3,y,n,\nroad,May 9,n,n,y\n",
      {"--transpose", "--weight-column", "seats"});
  EXPECT_EQ(spell(election), "yn nn ay");
  EXPECT_THAT(list(election.voter_ids), ElementsAre("North", "South", "West"));
  EXPECT_THAT(list(election.issue_ids), ElementsAre("tax", "road"));
  EXPECT_THAT(election.weights.units, ElementsAre(1, 12, 3));
  EXPECT_THAT(election.reading.notes, Contains(HasSubstr("bloc")));
  EXPECT_EQ(votes_in("1,0,0\n1,1,0\n", {"--transpose", "--ignore-columns", "3"}), "yy ny");
  EXPECT_THAT(refusal_of("1,0\n", {"--transpose", "--price-column", "fee"}), HasSubstr("'fee'"));
}

TEST(LobbyingTable, DropsVotersAndKeepsTheOthersIds) {
  const std::string text = "name,bloc,seats,a\nP,red,2,y\nQ,red,3,n\nR,blue,4,?\n";
  const ElectionData election = read_text(text, {"--drop-voter", "q", "--weight-column", "seats"});
  EXPECT_EQ(spell(election), "y a");
  EXPECT_THAT(list(election.voter_ids), ElementsAre("P", "R"));
  EXPECT_THAT(election.weights.units, ElementsAre(2, 4));
  const ElectionData unnamed =
      read_text("y\nn\n?\nn\n", {"--drop-voter", "1", "--drop-voter", "3"});
  EXPECT_EQ(spell(unnamed), "n n");
  EXPECT_EQ(unnamed.voter_id(1), "4");
  EXPECT_THAT(refusal_of(text, {"--drop-voter", "Z"}), HasSubstr("'Z' is no voter"));
  EXPECT_THAT(refusal_of(text, {"--drop-voter", "red"}), HasSubstr("fits 2 voters"));
  EXPECT_THAT(refusal_of("y,n\n", {"--drop-voter", "1"}), HasSubstr("no voters"));
}

// The prices as "UNITS UNITS /DECIMALS", or the refusal.
std::string prices_of(char delimiter, const Words& cells, Words options = {}) {
  std::string text = std::string("price") + delimiter + "tax\n";
  for (const std::string& cell : cells) text += '"' + cell + '"' + delimiter + "no\n";
  options.insert(options.end(), {"--price-column", "Price"});
  if (std::string refusal = refusal_of(text, options); refusal != "accepted") return refusal;
  const Amounts prices = read_text(text, options).prices;
  std::string found;
  for (const std::int64_t units : prices.units) found += std::to_string(units) + " ";
  return found + "/" + std::to_string(prices.decimals);
}

TEST(LobbyingAmounts, AreExactInEverySpelling) {
  EXPECT_EQ(prices_of(',', {"1", "0"}), "1 0 /0");
  EXPECT_EQ(prices_of(',', {"0.1", "19.99", "7", ".5"}), "10 1999 700 50 /2");
  EXPECT_EQ(prices_of(',', {"$1,234.50", "$ 12", "3,000"}), "123450 1200 300000 /2");
  EXPECT_EQ(prices_of(',', {"1,234", "12,34,567"}), "1234 1234567 /0");
  EXPECT_EQ(prices_of(',', {"1.234", "2"}), "1234 2000 /3");
  EXPECT_EQ(prices_of(',', {"1e+05", "2.5E2", "5e-1"}), "1000000 2500 5 /1");
  EXPECT_EQ(prices_of(';', {"1.234,50 €", "0,99 €", "2.000 €"}), "123450 99 200000 /2");
  EXPECT_EQ(prices_of(';', {"1 234 EUR", "5\u00a0000,5 EUR"}), "12340 50005 /1");
  EXPECT_EQ(prices_of(';', {"CHF 1'250.05", "3"}), "125005 300 /2");
  EXPECT_EQ(prices_of('\t', {"12.5%", "40 %"}), "125 400 /1");
  EXPECT_EQ(prices_of(';', {"1.234", "5"}, {"--decimal-mark", "comma"}), "1234 5 /0");
  EXPECT_EQ(prices_of(';', {"1.234", "5"}, {"--decimal-mark", "point"}), "1234 5000 /3");
  EXPECT_EQ(prices_of(',', {"9007199254740993"}), "9007199254740993 /0");
  const Words both{"--weight-column", "1", "--price-column", "2"};
  EXPECT_THAT(read_text("24.000;9,50;y\n3;1;n\n", both).weights.units, ElementsAre(24000, 3));
}

TEST(LobbyingAmounts, AreRefusedRatherThanGuessed) {
  EXPECT_THAT(prices_of(';', {"5", "1.234"}), AllOf(HasSubstr(":3:"), HasSubstr("--decimal-mark")));
  EXPECT_THAT(prices_of(';', {"1.5", "2,5"}), HasSubstr("'2,5'"));
  EXPECT_THAT(prices_of(',', {"$5", "€5"}), HasSubstr("same unit"));
  EXPECT_THAT(prices_of(',', {"0.2", "30%"}), HasSubstr("same unit"));
  EXPECT_THAT(prices_of(',', {"900000000000000000", "900000000000000000"}), HasSubstr("too large"));
  for (const char* cell : {"-3", "(3)", "", "5k", "1,23,4", "1.2.3", "12 34", "1e99", "free"}) {
    EXPECT_THAT(prices_of(',', {"1", cell}), HasSubstr(std::string(":3: found '") + cell + "'"));
  }
  EXPECT_THAT(refusal_of("name,a\nP,y\n", {"--weight-column", "seats"}), HasSubstr("'seats'"));
}

}  // namespace
}  // namespace nfold::lobbying::test
