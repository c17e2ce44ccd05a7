// Vote words other than English, and the labels that only look like them.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "lobbying/command.hpp"

namespace nfold::lobbying::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(LobbyingWords, ReadsEachVocabularyInEachShape) {
  const std::vector<std::array<const char*, 3>> vocabularies{{"Ja", "Nein", "Enthaltung"},
                                                             {"DAFÜR", "dagegen", "abwesend"},
                                                             {"oui", "non", "abstention"},
                                                             {"Pour", "Contre", "NPPV"},
                                                             {"Sí", "No", "Abstención"},
                                                             {"a favor", "en contra", "ausente"},
                                                             {"sì", "no", "astenuto"},
                                                             {"Sim", "NÃO", "Abstenção"},
                                                             {"voor", "tegen", "onthouding"},
                                                             {"za", "przeciw", "wstrzymał się"},
                                                             {"TAK", "NIE", ""},
                                                             {"O", "N", ""},
                                                             {"s", "n", "?"},
                                                             {"T", "N", ""},
                                                             {"T", "F", "NA"},
                                                             {"+", "-", ""},
                                                             {"✓", "✗", "–"},
                                                             {"✔\ufe0f", "x", ""},
                                                             {"Agree", "Disagree", "Pass"},
                                                             {"in favour", "against", "absent"},
                                                             {"FOR", "AGAINST", "DID_NOT_VOTE"}};
  for (const auto& words : vocabularies) {
    for (const char* form :
         {"who;a;b;c\nP;{0};{1};{2}\nQ;{1};{1};{0}\nR;{0};{0};{1}\n",
          "{0},{1},{2}\n{1},{1},{0}\n{0},{0},{1}\n",
          "@relation r\n@attribute a string\n@attribute b string\n@attribute c "
          "string\n@data\n'{0}','{1}','{2}'\n'{1}','{1}','{0}'\n'{0}','{0}','{1}'\n",
          "voter,issue,vote\nP,a,{0}\nP,b,{1}\nP,c,{2}\nQ,a,{1}\nQ,b,{1}\nQ,c,{0}\nR,a,{0}\nR,b,{0}"
          "\nR,c,{1}\n"}) {
      const std::string text = fmt::format(fmt::runtime(form), words[0], words[1], words[2]);
      const std::string refusal = refusal_of(text);
      EXPECT_EQ(refusal == "accepted" ? votes_in(text) : refusal, "yna nny yyn") << text;
    }
  }
}

TEST(LobbyingWords, KeepsAColumnInWhichAllAgree) {
  EXPECT_EQ(votes_in("who,a,b\nP,sí,no\nQ,sí,no\nR,sí,no\n"), "yn yn yn");
  EXPECT_EQ(votes_in("who;a\nP;non\nQ;non\nR;non\n"), "n n n");
  EXPECT_THAT(read_text("who,a\nP,ja\nQ,nein\n").reading.notes, Contains("German vote words"));
}

TEST(LobbyingWords, ReadsNumPysDecimals) {
  for (const char* text :
       {"1.000000000000000000e+00 0.000000000000000000e+00\nnan 1.000000000000000000e+00\n",
        "# a b\n1.000000 0.000000\nnan 1.000000\n", "# votes of the board\n1 0\nnan 1\n",
        "a,b\n1.000,0\n,1\n", "a,b\n1E+00,0\n,1\n"}) {
    EXPECT_EQ(votes_in(text), "yn ay") << text;
  }
  EXPECT_EQ(votes_in("shares;a\n1.000;1\n1.000;0\n2.500;0\n"), "y n n");
  EXPECT_THAT(refusal_of("0.500 0.100\n0.100 0.010\n"), HasSubstr("no column holds votes"));
}

TEST(LobbyingWords, LeavesCodesAsLabels) {
  EXPECT_EQ(votes_in("who,from,speaks,a\nP,SI,ja,no\nQ,SI,ja,no\nR,ZA,ja,yes\n"), "n n y");
  EXPECT_EQ(votes_in("who,country,a\nP,SI,no\nQ,SI,no\nR,SI,no\n"), "n n n");
  EXPECT_EQ(votes_in("who,new,paid,a\nP,T,F,no\nQ,F,T,no\nR,T,T,yes\n"), "n n y");
  const ElectionData mixed = read_text("who,aktiv,a,b\nP,ja,y,n\nQ,nein,n,n\n");
  EXPECT_EQ(spell(mixed), "yn nn");
  EXPECT_THAT(mixed.reading.warnings,
              ElementsAre(HasSubstr("'aktiv' holds vote words of another")));
  EXPECT_THAT(read_text("who,aktiv,a,b\nP,ja,y,n\nQ,nein,n,n\n", {"--ignore-columns", "2"})
                  .reading.warnings,
              IsEmpty());
}

TEST(LobbyingWords, RefusesMarksThatCouldMeanEither) {
  EXPECT_THAT(refusal_of("who,a,b\nP,x,\nQ,,x\nR,x,x\n"), HasSubstr("--yes"));
  EXPECT_THAT(refusal_of("who,a,b\nP,ja,nein\nQ,nein,vielleicht\nR,ja,ja\n"),
              HasSubstr(":3: found 'vielleicht'"));
}

}  // namespace
}  // namespace nfold::lobbying::test
