// The formats beyond DIMACS text and edge lists, each with its traps.
#include <gtest/gtest.h>

#include "coloring/reading.hpp"

namespace nfold::coloring::testing {
namespace {

using namespace std::string_literals;

std::string repeated(std::string_view piece, int count) {
  std::string text;
  for (int index = 0; index < count; ++index) text += piece;
  return text;
}

TEST(ColoringReaders, BinaryDimacs) {
  // Row 6 is a line feed, and row 9 takes two bytes.
  const std::string rows = "\0\x80\0\0\0\0\n\0\0\0\0\x80"s;
  expect_graphs({
      {"18\nc x\np edge 10 400\n" + rows, "1~2 5~7 9~10 3 4 6 8"},
      {"11\np edge 2 1\n\0\x80"s, "1~2"},
  });
  expect_refusals({
      {"12\np edge 10 4\n" + rows.substr(1), "found 11 bytes after the preamble; expected 12"},
      {"12\np edge 10 4\n" + rows + "\x01", "found 13 bytes"},
      {"11\np edge x 1\n\0\x80"s, "g:2: found 'x'"},
  });
}

TEST(ColoringReaders, Konect) {
  expect_graphs({
      {"% sym unweighted\n% 2 4 4\n1 2\n4 2\n", "1~2 2~4 3"},
      {"% asym posweighted\n1 2 5 1100\n2\t3 1\n", "1~2 2~3"},
      {"% bip unweighted\n1 1\n2 1\n", "L1~R1 R1~L2"},
      {"%BIP\n% 2 3 2\n1 1\n3 1\n", "L1~R1 R1~L3 L2 R2"},
  });
  expect_refusals({{"% sym\n1 2\n3\n", "g:3: found '3'"}, {"% bip\n", "empty"}});
}

TEST(ColoringReaders, Metis) {
  expect_graphs({
      {"4 3\n2\n1 3\n2 4\n3\n", "1~2 2~3 3~4"},
      {"% a cycle\n4 4\n2 4\n1 3\n% half\n2 4\n1 3\n\n\n", "1~2 1~4 2~3 3~4"},
      {"4 1\n\n3\n2\n", "2~3 1 4"},
      {"2 1 1\n2 7\n1 7\n", "1~2"},
      {"3 1 11\n5 2 9\n6 1 9\n7\n", "1~2 3"},
      {"2 1 110 2\n9 8 7 2\n9 8 7 1\n", "1~2"},
      {"2 0\n\n\n", "1 2"},
      {"3 1 10 0\n3 2\n3 1\n1\n", "1~2 3"},
      // These count right, but are not symmetric.
      {"2 0\n", "2~0"},
      {"4 3\n2 3\n3 4\n1 2\n5 6\n", "4~3 3~2 2~1 5~6"},
  });
  expect_refusals(
      {
          {"3 2\n2\n\n1 3\n2\n", "g.graph:5: found '2'; expected only 3 lines"},
          {"3 2\n2\n1 3\n", "vertex 2 lists 3, but 3 does not list 2"},
          {"3 5\n2\n1 3\n2\n", "g.graph:1: found 4 neighbors in all"},
          {"3 2\n2\n1 4\n2\n", "found '4'; expected a vertex from 1 to 3"},
          {"2 1 1\n2\n1 7\n", "weights"},
      },
      [](const std::string& text) { (void)parse_graph("g.graph", text); });
}

TEST(ColoringReaders, MatrixMarket) {
  const std::string banner = "%%MatrixMarket matrix coordinate real general\n";
  expect_graphs({
      {banner + "% note\n\n4 4 3\n2 1 0.5\n1 2 -1e3\n3 3 1\n", "1~2 3 4"},
      {"%matrixmarket matrix coordinate pattern symmetric \n3 3 1\n3 1", "1~3 2"},
  });
  expect_refusals({
      {banner + "3 3 1\n0 1 1\n", "g:3: found '0'"},
      {banner + "3 4 1\n1 1 1\n", "square"},
      {banner + "3 3\n", "ROWS COLUMNS ENTRIES"},
      {banner, "empty"},
      {"%%MatrixMarket matrix array real general\n1 1\n0\n", "found 'array'"},
  });
}

TEST(ColoringReaders, Gml) {
  expect_graphs({
      {"Creator \"a graph [ tool\"\ngraph\n[\n# a comment\n node [ id 7 label \"x\" ]\n"
       " node [ label \"x ] y\" graphics [ id 9 at [ x -1.5E+3 ] ] id 3 ] node[id -1]\n"
       " edge [ source 7 target 3 ] edge [ target 7 source 3 ] ]",
       "7~3 -1"},
      {"graph [ edge [ Source \"z\" source 1 target 2 ] node [ id 1 Id 5 ] NODE [ ID 2 ] ]", "1~2"},
      {"graph [ node [ label \"1\" ] node [ id 1 ] node [ label \"a\" ] ]", "1 unnamed 2 a"},
      {"graph [ node [ label \"C:\\\"\n id 1 note \"a \\\"b\\\" c\" ] ]", "1"},
  });
  expect_refusals({
      {"graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "g:3: found an edge to '2'"},
      {"graph [ node [ id 1 ]\nnode [ id 1 ] ]", "g:2: found a second node '1'"},
      {"graph [ node [ id 1 ] edge [ source 1 ] ]", "without 'target'"},
      {"graph [ node [ id 1 ]", "found the end of the file"},
      {"graph [ node [ id 1 label \"a ] ]", "closed"},
      {"graph [ node [ id 1 ] ] graph [ ]", "only one graph"},
      {"graph [ ]", "empty"},
  });
}

TEST(ColoringReaders, Graphml) {
  expect_graphs({
      {"\n<?xml version='1.0' encoding='ISO-8859-1'?><graphml><key id='k'/><graph>"
       "<edge source='a&amp;b' target='Zo&#235;'/><!-- <node id='no'/> --><node id='Zo\xeb'/>"
       "<node id='a&amp;b'><data key='k'><node id='no'/></data></node></graph></graphml>",
       "a&b~Zoë"},
      {"<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xa3\xf3"
       "d\xbc'/></graph></graphml>",
       "Łódź"},
      {"<g:graphml xmlns:g='x'><g:graph><g:node id='n'><g:graph><g:node id='n::0'/></g:graph>"
       "</g:node></g:graph></g:graphml>",
       "n n::0"},
  });
  expect_refusals({
      {"<graphml><graph>\n<node id='a'>\n</graph></graphml>", "g:3:"},
      {"<graphml><graph><node id='a'/>", "found the end of the file"},
      {"<graphml><graph>\n<edge source='a'/></graph></graphml>", "g:2: found 'edge'"},
      {"<graphml><graph><node id='a'/><edge source='a' target='b'/></graph></graphml>", "to 'b'"},
      {"<graphml><graph><hyperedge/></graph></graphml>", "two ends"},
      {"<graphml><graph/><graph/></graphml>", "only one graph"},
      {"<!DOCTYPE g [<!ENTITY a 'b'>]><graphml/>", "entities"},
      {"<?xml version='1.0'?><svg/>", "found 'svg'"},
      {"<graphml/>", "empty"},
  });
}

TEST(ColoringReaders, Dot) {
  expect_graphs({
      {"graph{a--b--c d}", "a~b b~c d"},
      {"/* a\nnote */\n# 1\nSTRICT DiGraph \"a b\" {\n\"a\" -> {b; c} // a -> z\na->b }",
       "a~b a~c"},
      {"graph { size=\"6,6\"; node [shape=box]; a:p:n -- b:q [label=\"]\", w=-1][x=<<b>]</b>>] }",
       "a~b"},
      {"graph { {a -- b} -- subgraph s {c} x, y -- subgraph s {} }", "a~b a~c b~c c~x c~y"},
      {"graph { \"a\\\"\" + \"b\\\nc\" -- <x<i>y</i>> -- -1.5 }", "a\"bc~x<i>y</i> x<i>y</i>~-1.5"},
      {R"(graph { "a\\b" -- "a\b" })", R"(a\\b~a\b)"},
      {"graph { Zoë\u00a0-- \"node\" }", "Zoë~node"},
  });
  expect_refusals({
      {"graph {\na -- ;\n}", "g:2: found ';'; expected a name"},
      {"graph { web-1 -- b }", "in quotes"},
      {"graph { a -- b", "the end of the file"},
      {"graph { a [x=1\nb -- c [y=2] }", "g:2: found '--'"},
      {"graph { a /* b }", "closed"},
      {"graph { a } graph { b }", "only one graph"},
      {"graph {}", "empty"},
  });
}

TEST(ColoringReaders, Graph6) {
  expect_graphs({{"DQc\n", "0~2 0~4 1~3 3~4"}, {">>graph6<<Bw", "0~1 0~2 1~2"}, {"@", "0"}});
  const GraphFile large = parse_graph("g", "~??~" + std::string(325, '?') + "G\nBw\n");
  EXPECT_EQ(large.graph.vertex_count(), 63U);
  EXPECT_EQ(large.graph.edge_count(), 1);
  EXPECT_TRUE(large.graph.adjacent(61, 62));
  EXPECT_EQ(large.warnings.size(), 1U);
  expect_refusals(
      {{"DQ\n", "expected 2 characters"}, {"~?", "number of vertices"}, {"?", "empty"}});
}

TEST(ColoringReaders, AMetisFileWithAFaultIsNoEdgeList) {
  expect_refusals({{"4 8\n2 4\n1 3\n2 4\n1 3\n", "expected two for each of 8 edges"}});
}

TEST(ColoringReaders, Sparse6) {
  expect_graphs({{":Fa@x^\n", "0~1 0~2 1~2 5~6 3 4"}, {">>sparse6<<:An", "0~1"}, {":B", "0 1 2"}});
  expect_refusals({{":D~~~\n", "vertices below 5"}, {":?", "empty"}});
}

TEST(ColoringReaders, Pajek) {
  expect_graphs({
      {"*Vertices 3\n*Edges\n1 2 0.5\n", "1~2 3"},
      {"% note\n*network graph [2]\n*vertices 3\n1 \"a b\" 0 0\n*arcslist\n1 2 3\n*Arcs :2\n3 2\n",
       "1~2 1~3 2~3"},
      {"*Vertices 3\n*Matrix\n0 1 0\n0 0 0.0\n2 0 0\n", "1~2 1~3"},
      {"*Vertices 3 1\n*Matrix\n0 1\n*Partition p\n*Vertices 3\n1\n1\n2\n", "1~3 2"},
  });
  expect_refusals({
      {"*Vertices 2\n*Edges\n0 1\n", "g:3: found '0'"},
      {"*Vertices 2\n*Matrix\n0 1\n", "2 entries; expected 4"},
      {"*Vertices 2\n*Hyperedges\n1 2\n", "expected *Edges"},
      {"*Vertices 100000000000\n", "too large"},
  });
}

TEST(ColoringReaders, GexfAndTgf) {
  expect_graphs({
      {"<?xml version='1.0'?><!-- <graphml> --><gexf><graph><nodes><node id='a'/><node id='b'>"
       "<nodes><node id='c'/></nodes></node></nodes><edges><edge id='0' source='c' target='a'/>"
       "</edges></graph></gexf>",
       "a~c b"},
      {"1 Old Mill\n2\n3 Pier\n#\n2 1 a road\n", "1~2 3"},
      {"1 2\n3 4\n#\n2 4\n", "1~2 2~4 3~4"},
  });
  expect_refusals({
      {"<gexf><graph><node id='a'/><edge source='a' target='b'/></graph></gexf>", "to 'b'"},
      {"1 a\n2 b\n3 c\n#\n1 2\n1 3\n2 9\n", "g:7: found an edge to '9'"},
  });
}

TEST(ColoringReaders, Json) {
  expect_graphs({
      {R"({"graph": {"w": NaN, "nodes": 3}, "links": [{"from": 9, "source": 2, "target": "a"}],
           "nodes": [{"id": "a", "pos": [1, 2]}, {"id": 2}, {"id": [0, 1]}]})",
       "a~2 (0, 1)"},
      {R"({"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 1, "target": 0}]})",
       "0~1"},
      {R"({"nodes": [{"name": "a"}, {"name": "b"}], "edges": [["a", "b", 2.5]]})", "a~b"},
      {R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]})", "a~b"},
      {R"({"nodes": [{"id": 5}, {"id": 6}, {"id": 7}], "adjacency": [[], [{"id": 7}], []]})",
       "6~7 5"},
      {R"({"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],
           "edges": [{"data": {"source": "a", "target": "b"}}]}})",
       "a~b"},
      {R"({"graph": {"nodes": {"A": {}, "B": {}}, "edges": [{"source": "A", "target": "B"}]}})",
       "A~B"},
      {"[[1, 2], [2, 3]]", "1~2 2~3"},
  });
  expect_refusals({
      {R"({"nodes": [], "links": []})", "empty"},
      {R"({"a": ["b"], "b": ["a"]})", "no 'links' or 'edges'"},
      {"[[0, 1, 1], [1, 0, 0], [1, 0, 0]]", "link 1 has no two ends"},
      {R"({"nodes": [{"id": 1}], "links": [{"source": 1, "target": 0}]})", "a link to '0'"},
      {R"({"nodes": [{"id": 1}, {"id": "1"}], "links": []})", "a second node '1'"},
      {"{\"nodes\":\n[1,, 2]}", "g:2: found ', 2]}'"},
      {"{\"a\": " + repeated("[", 200'000), "nested too deeply"},
  });
}

TEST(ColoringReaders, KeepLabelsBesideIds) {
  for (const char* text : {
           "graph [ node [ id 1 label \"Zo&#235; &amp; co\" ] node [ id 2 ] ]",
           "<graphml><key id='d' attr.name='label'/><graph><node id='1'><data key='d'>Zoë &amp; co"
           "</data></node><node id='2'/></graph></graphml>",
           "<graphml><graph><node id='1'><data key='g'><y:ShapeNode><y:NodeLabel>Zoë &amp; co"
           "</y:NodeLabel></y:ShapeNode></data></node><node id='2'/></graph></graphml>",
           "<gexf><node id='1' label='Zoë &amp; co'/><node id='2' label='2'/></gexf>",
           "graph { 1 [shape=box, label=\"Zoë\\n& co\"]; 1 -- 2 [label=edge] }",
           "*Vertices 2\n1 \"Zoë & co\"\n",
           "1 Zoë & co\n2\n#\n",
           R"({"nodes": [{"id": 1, "label": "Zoë & co"}, {"id": 2}], "links": []})",
       }) {
    const GraphFile file = parse_graph("g", text);
    EXPECT_EQ(file.names[0] + ": " + file.label(0) + ", " + file.label(1), "1: Zoë & co, 2")
        << text;
  }
  EXPECT_TRUE(parse_graph("g", "<gexf><node id='1' label='1'/></gexf>").labels.empty());
}

TEST(ColoringReaders, RefuseWhatIsTooLargeOrTooDeep) {
  std::string crowd = "{";
  for (int name = 0; name <= 10'000; ++name) crowd += std::to_string(name) + ' ';
  expect_refusals({
      {"p td 100000000000 1\n", "too large"},
      {"22\np edge 100000000000 1\n\0"s, "too large"},
      {"% bip\n% 1 1 100000000000\n1 1\n", "too large"},
      {"100000000000 1\n2\n1\n", "too large"},
      {"%%MatrixMarket matrix coordinate\n100000000000 100000000000 1\n", "too large"},
      {"~~~~~~~~", "too large"},
      {"graph { " + crowd + "} -- " + crowd + "} }", "too large"},
      {"graph " + repeated("{", 200'000), "nested too deeply"},
      {"graph [ " + repeated("a [ ", 200'000), "nested too deeply"},
      {"<graphml>" + repeated("<a>", 200'000), "nested too deeply"},
  });
}

}  // namespace
}  // namespace nfold::coloring::testing
