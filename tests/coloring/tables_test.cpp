// Tables that could be read in several ways: which one is taken, and when none is.
#include <gmock/gmock.h>

#include "coloring/reading.hpp"

namespace nfold::coloring::testing {
namespace {

TEST(ColoringTables, AnIndexIsNoVertex) {
  expect_graphs({
      {",exam,other\n0,7,8\n5,8,9\n", "7~8 8~9"},
      {"\tsource\ttarget\n0\ta\tb\n", "a~b"},
      {",Unnamed: 0,0,1\n0,0,7,8\n1,1,7,9\n", "7~8 7~9"},
      {"\"x\" \"y\"\n\"1\" 7 8\n\"2\" 7 9\n", "7~8 7~9"},
      {"#,x,y\n1,7,8\n2,7,9\n", "7~8 7~9"},
      {"Nr,Fach,Konflikt\n1,Art,Law\n2,Law,Music\n3,Art,Music\n", "Art~Law Art~Music Law~Music"},
      {"0,a,b\n1,a,c\n", "a~b a~c"},
      {",,\n,source,target\n,a,b\n", "a~b"},
      {"type,node,other\nroad,Ayr,Ely\nroad,Ely,Rye\n", "Ayr~Ely Ely~Rye"},
      // A weighted path counts its rows too.
      {"0 1 5\n1 2 3\n2 3 7\n3 4 1\n", "0~1 1~2 2~3 3~4"},
      {"0,4,0.5\n1,4,2.5\n", "0~4 4~1"},
  });
  expect_refusals({{"0,5,6\n1,5,7\n2,6,7\n3,7,8\n", "--columns 2,3"}});
  EXPECT_EQ(describe("0,5,6\n1,5,7\n", {.columns = {"2", "3"}}), "5~6 5~7");
  EXPECT_EQ(describe(",0,1,2\n0,a,b,1\n", {.columns = {"2", "3"}}), "a~b");
}

TEST(ColoringTables, AHeaderIsToldByItsWordsOrElseAskedFor) {
  expect_graphs({
      {"Mast,Interferes with\nAyr,Ely\n", "Ayr~Ely"},
      {"fach,zweitfach\nM1,M2\nM1,M3\nM2,M3\n", "M1~M2 M1~M3 M2~M3"},
      {"0,1\na,b\nb,c\n", "a~b b~c"},
      {"Rye,Ayr\nAyr,Ely\n", "Rye~Ayr Ayr~Ely"},
      {"source,target\na,b\nsource,target\nb,c\n", "a~b b~c"},
      {"| from | to |\n|---|---|\n| a | b |\n", "a~b"},
  });
  const std::string unsure = "Fach,Zweitfach\nKunst,Recht\nKunst,Musik\n";
  expect_refusals({{unsure, "--header yes"}, {unsure, "--header no"}});
  EXPECT_EQ(describe(unsure, {.header = true}), "Kunst~Recht Kunst~Musik");
  EXPECT_EQ(describe(unsure, {.header = false}), "Fach~Zweitfach Kunst~Recht Kunst~Musik");
}

TEST(ColoringTables, ARowWithOneNameIsAVertexButARemarkIsNot) {
  expect_graphs({
      {"source,target\na,b\nc,\nd\n", "a~b c d"},
      {"source,target\na,b\nc,NA\n", "a~b c"},
      {"source,target\nNA,EU\nAS,NA\n", "NA~EU NA~AS"},
      {"source,target\n1,2.0\n2,3.0\n4,\n", "1~2 2~3 4"},
      {"Old Mill\tPier\nPier\tKiln\nEast Gate\n", "Old Mill~Pier Pier~Kiln East Gate"},
      {"Clashes\n\na,b\nb,c\n", "a~b b~c"},
  });
  expect_refusals({
      {"source,target\na,b\nTotal,\n", "g:3: found 'Total'"},
      {"source,target\na,b\nExported by the registry\n", "put # before a remark"},
      {"student,course\n", "empty"},
      {"from,to\nfirst,second\n1,2\n2,3\n", "g:2: this looks like a second header"},
      {"1,2\n1,3\nEND\n", "g:3:"},
      {"source,target\na,b\nb;c\n", "g:3:"},
      {"Clashes\na,b\nb,c\n", "--skip-rows 1"},
  });
}

TEST(ColoringTables, NamesMayBeTuplesAndEndsMayHaveAnArrow) {
  expect_graphs({
      {"(0, 0) (0, 1) {'w': 1, 'k': 2}\n(0, 1) (1, 1) {}\n", "(0, 0)~(0, 1) (0, 1)~(1, 1)"},
      {"(0, 0),(0, 1)\n(0, 1),(1, 1)\n", "(0, 0)~(0, 1) (0, 1)~(1, 1)"},
      {"a,b,{'w': 1, 'k': 2}\na,c,{}\n", "a~b a~c"},
      {"a -> b\na -> c\n", "a~b a~c"},
  });
  expect_refusals({{"Old Mill Pier\nEast Gate Pier\n", "a name with spaces"}});
}

TEST(ColoringTables, AdjacencyLists) {
  expect_graphs({
      {"0 1 2 3\n1 2\n", "0~1 0~2 0~3 1~2"},
      {"3\n0 1 2\n1\n2\n", "0~1 0~2 3"},
      {"1 2 4\n2 1 3\n3 2 4\n4 1 3\n", "1~2 1~4 2~3 4~3"},
      {"Art;Law;Music\nLaw;Music\n", "Art~Law Art~Music Law~Music"},
      {"Art\tLaw\tMusic\nLaw\tMusic\n", "Art~Law Art~Music Law~Music"},
      {"exam,clash 1,clash 2\n7,8,9\n8,9,6\n", "7~8 7~9 8~9 8~6"},
      {"a: b, c\nb: a\nd:\n", "a~b a~c d"},
      {"exam,clash1,clash2\nArt,Law,Music\nLaw,Music,\n", "Art~Law Art~Music Law~Music"},
      {"exam,clashes\nArt,\"Law, Music\"\nLaw,Art\nLatin,\n", "Art~Law Art~Music Latin"},
      {"1 2 2 3\n2 1 1\n3 1 1\n", "1~2 1~3"},
      {"a 2\nb {}\nc {'w': 1}\nb 0\nc 0\nd 0\n", "a~b a~c d"},
      // Weights and remarks are no neighbors.
      {"1 2 3\n2 3 1\n3 4 2\n4 1 2\n", "1~2 1~4 2~3 3~4"},
      {"a,b,1\nb,c,\n", "a~b b~c"},
      {"a,b,road\nb,c,rail\n", "a~b b~c"},
  });
  expect_refusals(
      {{"1,2,5\n2,3\n3,4,1\n", "--format adjlist"}, {"a 2\nb {}\n", "neighbor 2 of 2"}});
  EXPECT_EQ(describe("1 2 3\n2 3 4\n", {"adjlist"}), "1~2 1~3 2~3 2~4");
}

TEST(ColoringTables, Matrices) {
  expect_graphs({
      {"0,1,0\n1,0,0\n0,0,0\n", "0~1 2"},
      {"0.0e+00 2.5e+00 0.0e+00\n2.5e+00 0.0e+00 0.0e+00\n0.0e+00 0.0e+00 0.0e+00\n", "0~1 2"},
      {",a,b,c\nb,1,0,0\na,0,1,0\nc,0,0,0\n", "a~b c"},
      {"Clashes\nexam\ta\tb\tc\na\t\tx\t\nb\t\t\t\nc\t\t\t\n", "a~b c"},
      {"a b c\na 0 1 0\nb 1 0 0\nc 0 0 0\n", "a~b c"},
      {"a,b,c\nFALSE,TRUE,FALSE\nTRUE,FALSE,FALSE\nFALSE,FALSE,FALSE\n", "a~b c"},
      {"a,0,1,0\nb,1,0,0\nc,0,0,0\n", "a~b c"},
      {",a,b,c\n0,0,1,0\n1,1,0,0\n2,0,0,0\n", "a~b c"},
      {"7,8,9\n0,1,0\n1,0,0\n0,0,0\n", "7~8 9"},
      {"row,column,value\na,a,0\na,b,1\na,c,0\nb,a,1\nb,b,0\nb,c,0\nc,a,0\nc,b,0\nc,c,0\n",
       "a~b c"},
      {"a,b,0\nb,c,1\n", "a~b b~c"},
  });
  expect_graphs({
      {",a,b,c\na,0,7,0\nb,7,0,3\nc,0,3,0\nTotal,7,10,3\n", "a~b b~c"},
      {",a,b,c,All\na,0,7,0,7\nb,7,0,3,10\nc,0,3,0,3\nAll,7,10,3,20\n", "a~b b~c"},
      {",a,b,c,note\na,0,1,0,old\nb,1,0,1,new\nc,0,1,0,old\n", "a~b b~c"},
      {",a,b,all\na,0,0,1\nb,0,0,1\nall,1,1,0\n", "a~all b~all"},
      {"c,b,a,exam\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", "c~b b~a"},
      {"Exams,Clashes,,\nexam,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", "a~b b~c"},
  });
  expect_refusals({
      {",a,b,c,d\na,0,1,0,1\nb,1,0,1,0\nc,0,1,0,1\n", "4 rows and 5 columns"},
      {"exam,a,b,c\na,0,1,0\nb,1,0,#REF!\nc,0,1,0\n", "g:3: found '#REF!'"},
      {",a,b,c\na,0,1,0\nb,1,0,?\nc,0,0,0\n", "g:3: found '?'"},
  });
}

TEST(ColoringTables, AGridOfMarksHoldsEnrolments) {
  const std::string rows = ",Art,Law,Music\nAnn,1,0,1\nBob,0,1,1\nCy,1,0,0\nDi,0,0,1\n";
  expect_graphs({
      {"student" + rows, "Art~Music Law~Music"},
      {"id,student,Art,Law,Music,Total\n7,Ann,x,,x,2\n8,Bob,,x,,1\n", "Art~Music Law"},
      {"exam,Ann,Bob,Cy,Di\nArt,1,0,1,0\nLaw,0,1,0,0\nMusic,1,1,0,1\n", "Art~Music Law~Music"},
      {"student,course,paid,passed\nAnn,Art,1,0\nAnn,Law,0,1\nBob,Music,1,1\n", "Art~Law Music"},
  });
  expect_refusals(
      {{"wer" + rows, "--items 2-4 --shared 1"}, {"wer" + rows, "--items 1 --shared 2-4"}});
  EXPECT_EQ(describe("wer" + rows, {.items = "2-4", .shared = "1"}), "Art~Music Law~Music");
  EXPECT_EQ(describe("wer" + rows, {.items = "Art,Music", .shared = "wer"}), "Art~Music");
  EXPECT_EQ(describe("wer" + rows, {.items = "1", .shared = "2-4"}),
            "Ann~Bob Ann~Cy Ann~Di Bob~Di");
}

TEST(ColoringTables, SpellingsOfOneNameAreJoinedOrNamed) {
  expect_graphs({{"from,to\n1E+00,2\n2E+00,10\n1E+01,1\n", "1~2 1~10 2~10"}});
  const Cases warnings{
      {"from,to\nOld Mill,x\nx,Old  mill\n", "'Old Mill' and 'Old  mill'"},
      {"from,to\nO'Hare,x\nx,O’Hare\n", "'O'Hare' and 'O’Hare'"},
      {"from,to\n7,x\nx,7.0\n", "'7' and '7.0'"},
      {"student,exam\nAnn,Art\nann,Law\n", "'Ann' and 'ann' were read as two values of 'student'"},
      {"from,to\n1,2\n2,3\n#REF!,4\n", "'#REF!' was read as a vertex"},
      {"0,1\n1,2\n2,3\n", "give --header yes"}};
  for (const auto& [text, warning] : warnings) {
    const GraphFile file = parse_graph("g", text);
    ASSERT_FALSE(file.warnings.empty()) << text;
    EXPECT_THAT(file.warnings.back().text, ::testing::HasSubstr(warning));
  }
  for (const char* text : {"0,1\n1,0\n1,2\n", "0 1\n1 2\n", "from,to\n1 12,11 2\n"})
    EXPECT_TRUE(parse_graph("g", text).warnings.empty()) << text;
}

TEST(ColoringTables, AnExtensionMaySayThatThereIsNoHeader) {
  const std::string text = "Rye Hay\nAyr Ely\nEly Diss\n";
  expect_refusals({{text, "--header no"}});
  EXPECT_EQ(parse_graph("g.edgelist", text).graph.edge_count(), 3);
}

TEST(ColoringTables, AFewEdgesAreNoMatrixWithoutItsCorner) {
  expect_graphs({
      {"0,1\n0,3\n1,2\n", "0~1 0~3 1~2"},
      {"1 2\n2 4\n1 3\n", "1~2 1~3 2~4"},
      {"1 2 3\n1 3 5\n2 4 1\n3 4 2\n", "1~2 1~3 2~4 3~4"},
      {"1 2 3\n1 0 1 0\n2 1 0 0\n3 0 0 0\n", "1~2 3"},
  });
}

TEST(ColoringTables, NumberedEndsMayFollowAnotherColumn) {
  expect_graphs({
      {"edge,a,b\ne1,1,2\ne2,2,3\ne3,3,1\n", "1~2 1~3 2~3"},
      {"Jahr,Von,Nach\n2030,1,2\n2031,2,3\n", "1~2 2~3"},
      {"user,film,rating\n7,1,2\n8,2,1\n", "7~1 8~2"},
  });
  expect_refusals({{"Kante,Anfang,Ende\n1,7,8\n2,8,9\n3,9,7\n", "--columns Anfang,Ende"}});
}

TEST(ColoringTables, CellsMayListSharersOrSayNo) {
  expect_graphs({
      {"exam,students\nArt,Ann;Bo\nLaw,\"Bo, Cy\"\nMusic,Di\n", "Art~Law Music"},
      {"from,to,clash\na,b,yes\nb,a,yes\na,c,no\nc,a,no\nb,c,no\nc,b,no\n", "a~b c"},
  });
}

TEST(ColoringTables, CountsAboveTheEdges) {
  expect_graphs({
      {"5 2\n1 2\n3 4\n", "1~2 3~4 5"},
      {"4 2\n0 1 7\n1 2 9\n", "0~1 1~2 3"},
      {"4\n1 2\n1 3\n", "1~2 1~3 4"},
      {"3 3 1\n1 2\n", "1~2 3"},
      {"4 2\nAyr Ely\nEly Rye\n", "Ayr~Ely Ely~Rye unnamed 4"},
  });
  expect_refusals({{"4 6\n1 2\n1 3\n1 4\n2 3\n3 4\n", "6 edges, but 5 follow"}});
  EXPECT_EQ(describe("5 2\n1 2\n3 4\n", {.header = false}), "5~2 2~1 3~4");
}

TEST(ColoringTables, Enrolments) {
  expect_graphs({
      {"Student ID,Name,Course code,Course title\n1,A,m1,x\n2,B,m3,z\n1,A,m2,y\n", "m1~m2 m3"},
      {"exam,candidate\n1,1\n2,1\n3,2\n", "1~2 3"},
      {"student,exam1,exam2,exam3\nAnn,Art,Law,\nBob,Law,Music,Latin\n",
       "Art~Law Law~Music Law~Latin Music~Latin"},
      {"student,courses\nAnn,Art; Law\nBob,Music\n", "Art~Law Music"},
      {"exam1,exam2,students\nArt,Law,3\n", "Art~Law"},
      {"user,film\n1,101\n1,102\n2,101\n", "1~101 1~102 101~2"},
  });
  const std::string unknown = "matrikel,fach\n1,Kunst\n1,Recht\n2,Kunst\n";
  expect_refusals({
      {unknown, "--items fach --shared matrikel"},
      {"student,course\nAnn,Art\n,Law\nBob,Music\n,Art\n", "g:5:"},
  });
  EXPECT_EQ(describe(unknown, {.items = "fach", .shared = "1"}), "Kunst~Recht");
}

}  // namespace
}  // namespace nfold::coloring::testing
