// DIMACS text, edge lists and covers: ordinary files, and how the rest are refused.
#include <gtest/gtest.h>

#include <algorithm>

#include "coloring/formats/cover_file.hpp"
#include "coloring/reading.hpp"

namespace nfold::coloring::testing {
namespace {

TEST(ColoringFormats, TellsPairedHeadingsFromAnEdge) {
  expect_graphs({
      {"exam1,exam2\nArt,Law\n", "Art~Law"},
      {"Person A\tPerson B\nAnn\tBob\n", "Ann~Bob"},
      {"edge,gene_a,gene_b\n1,x,y\n2,y,z\n", "x~y y~z"},
      {"\"\",\"V1\",\"V2\"\n\"1\",\"Vienna\",\"Rome\"\n", "Vienna~Rome"},
      {"n1,n2\nn3,n400\n", "n1~n2 n3~n400"},
      {"Room A,Room B\nHall,Room C\n", "Room A~Room B Hall~Room C"},
      {"11,12\n3,4\n", "11~12 3~4"},
      {"n1,n2\n", "n1~n2"},
  });
}

TEST(ColoringFormats, RefusesPythonTuples) {
  expect_refusals(
      {{"(1, 2)\n(2, 3)\n", "without brackets"}, {"[(1, 2), (2, 3)]", "without brackets"}});
  expect_graphs({{"(a),[b]\n", "(a)~[b]"}});
}

TEST(ColoringFormats, ReadsDimacsAndPace) {
  expect_graphs({
      {"c a path\nc\np edge 4 2\ne 1 2\ne 3 2\n", "1~2 2~3 4"},
      {"p col 3 4\r\n\r\ne 1 2\r\nc between\r\ne 2 1\r\n e\t2  3", "1~2 2~3"},
      {"\xEF\xBB\xBFP EDGE 2 1\rE 1 2\r", "1~2"},
      {"p edge 2 1\nn 1 5\ne 1 2 7\n", "1~2"},
      {"p edge 1 0\n", "1"},
      {"p tww 3 1\n1 3\n", "1~3 2"},
      {"c PACE\np td 4 3\n1 2\n2 1\n4 2\n", "1~2 2~4 3"},
  });
}

TEST(ColoringFormats, RefusesBadDimacs) {
  expect_refusals({
      {"p edge 3 1\ne 1 4\n", "g:2: found '4'; expected a vertex from 1 to 3"},
      {"p edge 3 1\ne 0 1\n", "found '0'"},
      {"p edge 3 1\ne 1 2.5\n", "found '2.5'"},
      {"p edge 3 1\ne 1 4294967298\n", "found '4294967298'"},
      {"p edge 3 1\ne 1\n", "two ends"},
      {"p edge 3 2\ne 1 2 e 2 3\n", "one edge on a line"},
      {"p edge 3 1\ne 1 2\np edge 3 1\n", "g:3:"},
      {"c no header\ne 1 2\n", "g:2: found 'e 1 2'; expected 'p edge N M'"},
      {"p edge 3\ne 1 2\n", "expected 'p edge N M'"},
      {"p cnf 3 1\n1 2 0\n", "expected 'p edge N M'"},
      {"p edge 100000000000 1\n", "too large"},
      {"p edge 0 0\n", "empty"},
      {"c nothing but a comment\n", "empty"},
  });
}

TEST(ColoringFormats, ReadsEdgeLists) {
  expect_graphs({
      {"# FromNodeId\tToNodeId\n0\t10\n10 0\n\n10   7 # late\n", "0~10 10~7"},
      {"7 07\n07 99999999999999999999\n", "7~07 07~99999999999999999999"},
      {"c d\np e\ne c\n", "c~d c~e p~e"},
      {"a b 0.5\nb c 1e3\n", "a~b b~c"},
      {"1 2 0,5\n2 3 1,5\n", "1~2 2~3"},
      {"a b {'x': 1, 'y': 2}\nb c {}\n", "a~b b~c"},
      {"North Gate\tMill, Old\nMill, Old\tPier\n", "North Gate~Mill, Old Mill, Old~Pier"},
      {"\"a b\" \"c\"\nc d\n", "a b~c c~d"},
      {"from\tto\tkind\na\tb\troad\n", "a~b"},
      {"left right\n1 2\n2 3\n", "1~2 2~3"},
      {"1 2\n2 02\n2 4294967297\n4294967297 3\n", "1~2 2~02 2~4294967297 4294967297~3"},
  });
}

TEST(ColoringFormats, ReadsCsvEdgeLists) {
  expect_graphs({
      {"Source,Target,Type\ra,b,Undirected\rb,c,Undirected", "a~b b~c"},
      {"a,b\nb , c\n", "a~b b~c"},
      {"\"x, \"\"y\"\"\",z\nz,#tag\n#tag,w\n", "x, \"y\"~z z~#tag #tag~w"},
      {",source,target\n0,a,b\n1,b,c\n", "a~b b~c"},
      {"Clashes, spring;;\n;;\nSource;Target;Weight\na;b;0,5\n;;\n", "a~b"},
      {"Clashes from May to June\nsource,target\na,b\n", "a~b"},
      {"exam,other exam,students\nA,B,12\nB,C,3\n", "A~B B~C"},
      {"source,target,note\na,b,x;\ty\n", "a~b"},
      {"Spring report\t\n\t\nsource\ttarget\na\tb\n", "a~b"},
      {"source,target,note\na,b,\"x\nc,d\"\nb,e,\n", "a~b b~e"},
      {"node_1,node_2\n0,1\n", "0~1"},
      {"#first,second\n5,6\n", "5~6"},
  });
}

TEST(ColoringFormats, RefusesBadEdgeLists) {
  expect_refusals({
      {"", "empty"},
      {"# nothing\n", "empty"},
      {"source,target\n", "empty"},
      {"1 2\n1 3\n3\n", "g:3: found '3'; expected an edge"},
      {"a,b\n,c\n", "g:2:"},
      {"a,b\nb,\"c\n", "closing quote"},
      {"a,b\nb,\"c\nd,e\"\n", "closing quote on the same line"},
      {"id source target w\na b 1\n", "4 cells, one for each heading"},
      {"a,b,NA\nb,c,1\n", "--header no"},
      {"0 1 2 3\n0 2\n", "g:2:"},
      {"a binds b\nb binds c\n", "g:1:"},
  });
}

TEST(ColoringFormats, NamesTheFormatsThatItCannotRead) {
  expect_refusals({
      {"&DI?AO?\n", "digraph6"},
      {"LEDA.GRAPH\nstring\nint\n", "LEDA"},
      {"nodedef>name VARCHAR,label VARCHAR\na,A\n", "GDF"},
      {"DL n=3\nformat = edgelist1\n", "UCINET"},
  });
}

TEST(ColoringFormats, AGivenFormatOverridesDetection) {
  EXPECT_EQ(describe("5 2\n1 2\n3 4\n", {"edges"}), "5~2 2~1 3~4");
  EXPECT_EQ(describe("a b road\n", {"edges"}), "a~b");
  EXPECT_EQ(describe("a,1 b,2\n", {"edges"}), "a,1~b,2");
  EXPECT_THROW(describe("1 2\n", {"dimacs"}), nfold::InputError);
}

TEST(ColoringFormats, WarnsOfWhatItDropsOrDoubts) {
  const Cases cases{
      {"a b\nb b\nc c\n", "g: dropped 2 loops, the first at vertex 'b'"},
      {"p edge 9 5\ne 1 2\n", "declares 5 edges but lists 1"},
      {"exam,clash\nA,B\n", "'exam' and 'clash' were read as headings"},
      {"Ann,x\nx,ann.\n", "'Ann' and 'ann.' were read as two vertices"},
      {"Ann,x\nx,Ａnn\n", "two vertices"},
      {"Zo\u00eb,x\nx,Zoe\u0308\n", "two vertices"},
  };
  for (const auto& [text, warning] : cases) {
    EXPECT_PRED_FORMAT2(::testing::IsSubstring, warning,
                        parse_graph("g", text).warnings.at(0).text);
  }
  EXPECT_TRUE(parse_graph("g", "Zoë,Zoé\nZoé,Zoe\n").warnings.empty());
  EXPECT_TRUE(parse_graph("g", "p edge 2 2\ne 1 2\n").warnings.empty());
}

TEST(ColoringFormats, ManyNamesKeepTheirVertices) {
  const auto name_of = [](Vertex vertex) {
    return (vertex % 3 == 0 ? "v" : "") + std::to_string(vertex);
  };
  VertexNames names(500);
  for (Vertex vertex = 0; vertex < 2000; ++vertex) {
    EXPECT_FALSE(names.find(name_of(vertex)));
    EXPECT_EQ(names.add(name_of(vertex)), vertex);
    EXPECT_EQ(names.add(name_of(vertex / 2)), vertex / 2);
    EXPECT_EQ(names.find(name_of(vertex / 3)), vertex / 3);
    EXPECT_EQ(names[vertex / 2], name_of(vertex / 2));
  }
}

TEST(ColoringFormats, ReadsCovers) {
  const GraphFile path = parse_graph("g", "p td 4 3\n1 2\n2 3\n3 4\n");
  for (const char* text : {"2\n3\n", "# mine\n3 2 3", "2, 3", "Hubs, 2 of them\n\nvertex\n2\n3\n",
                           "c found\ns vc 4 2\n2\nc late\n3\n"}) {
    EXPECT_EQ(read_cover({"c", text}, path), (std::vector<Vertex>{1, 2})) << text;
  }
  const GraphFile named = parse_graph("g", "Old Mill,a\nb,c\n", {.header = false});
  EXPECT_EQ(read_cover({"c", "c\nOld Mill\n"}, named), (std::vector<Vertex>{0, 3}));
  expect_refusals(
      {
          {"2\n", "c: not a vertex cover: it misses the edge between '3' and '4'"},
          {"2\n5\n", "c:2: found '5'; expected the name of a vertex"},
          {"two\n3\n", "c:1: found 'two'"},
          {"s vc 5 2\n2\n3\n", "'s vc 4 K'"},
          {"s vc 4 3\n2\n3\n", "found 2 vertices; expected 3"},
      },
      [&](const std::string& text) {
        (void)read_cover({"c", text}, path);
      });
}

}  // namespace
}  // namespace nfold::coloring::testing
