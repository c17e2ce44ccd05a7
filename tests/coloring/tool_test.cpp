// nfold-coloring from its command line to what it prints and writes.
#include <gmock/gmock.h>

#include "coloring/command/command.hpp"
#include "coloring/reading.hpp"
#include "nfold/io.hpp"
#include "support/fixtures.hpp"
#include "support/run_tool.hpp"

namespace nfold::coloring {
namespace {

using ::testing::HasSubstr;
using ::testing::Not;
using ::testing::StartsWith;

class ColoringTool : public ::testing::Test {
 protected:
  // Returns standard output, and keeps the exit status.
  std::string print(const std::string& graph, std::vector<std::string> options = {}) {
    options.insert(options.begin(), graph);
    const support::Printed printed = support::run_tool<Arguments>(options);
    status_ = printed.status;
    messages_ = printed.err;
    return printed.out;
  }

  std::string refusal(std::initializer_list<std::string> options) {
    return support::refusal([&] { print(bipartite_, options); });
  }

  support::Scratch scratch_;
  std::string messages_;
  int status_ = -1;
  // K(3,3): 2 and 4 colors work, and 3 do not.
  std::string bipartite_ = scratch_.write("g", "a x\na y\na z\nb x\nb y\nb z\nc x\nc y\nc z\n");
  std::string cover_ = scratch_.write("cover", "a b c\n");
};

TEST_F(ColoringTool, PrintsEveryJsonKey) {
  EXPECT_EQ(
      print(bipartite_, {"--json", "--cover", cover_}),
      R"({"status": "optimal", "value": 2, "bound": 2, "stopped": null, "vertices": 6, )"
      R"("edges": 9, "cover_size": 3, "cover_minimum": true, )"
      R"("tolerance": 1, "capacity": null, "fixed": 0, "reason": {"kind": "clique", )"
      R"("text": "Fewer than 2 colors cannot work: these are all adjacent: a, x.", )"
      R"("vertices": ["a", "x"]}, )"
      R"("colors": {"a": 1, "x": 2, "y": 2, "z": 2, "b": 1, "c": 1}, "labels": null, "warnings": []})"
      "\n");
  EXPECT_THAT(print(bipartite_, {"--json", "--cover", scratch_.write("wide", "a b c x")}),
              HasSubstr(R"("cover_size": 4, "cover_minimum": false)"));
}

TEST_F(ColoringTool, WarnsOfWhatItGuessed) {
  EXPECT_THAT(print(scratch_.write("mixed", "Zoë a\nZo\xeb b\n")), HasSubstr("Read 3 vertices"));
  EXPECT_THAT(messages_, HasSubstr("Windows-1252"));
  print(scratch_.write("headed", "exam1,exam2\nArt,Law\n"));
  EXPECT_THAT(messages_, HasSubstr("'exam1' and 'exam2' were read as headings"));
}

TEST_F(ColoringTool, AnswersYesAndNo) {
  EXPECT_THAT(print(bipartite_, {"--colors", "4"}),
              StartsWith("Yes: 4 colors, with 1 or 2 vertices in each class\n"));
  EXPECT_THAT(print(bipartite_, {"--at-most", "3"}), StartsWith("Yes: 2 colors, with 3 vertices"));
  EXPECT_THAT(print(bipartite_, {"--colors", "3"}),
              StartsWith("Infeasible (proved): no equitable coloring has exactly 3 colors\n"));
  EXPECT_EQ(status_, 0);
  EXPECT_THAT(print(bipartite_, {"--at-most", "1", "--json"}),
              StartsWith(R"({"status": "infeasible", "value": null, "bound": null)"));
}

TEST_F(ColoringTool, ExplainsTheExample) {
  const std::string example = NFOLD_SOURCE_DIR "/examples/coloring/maintenance.csv";
  for (const char* method : {"auto", "steinitz"}) {
    const std::string report = print(example, {"--method", method});
    EXPECT_THAT(report, StartsWith("Optimal (proved): 5 colors, with 4 vertices in each class\n"));
    EXPECT_THAT(report, HasSubstr("the class of 'core-1' cannot hold more than 5 vertices"));
    EXPECT_THAT(report, HasSubstr("A complete search ruled out 4 colors."));
  }
}

TEST_F(ColoringTool, KeepsALongReportShortUnlessAsked) {
  const std::string graph = scratch_.write("wide", "p edge 2000 1\ne 1 2\n");
  EXPECT_LT(print(graph, {"--colors", "40"}).size(), 1700U);
  const std::string all = print(graph, {"--colors", "40", "--verbose"});
  EXPECT_THAT(all, HasSubstr(" 2000"));
  EXPECT_THAT(all, Not(HasSubstr("more")));
}

TEST_F(ColoringTool, NamesStayText) {
  const std::string graph = scratch_.write("names", "=1+1,\"a,\"\"b\"\n\x1b[0m,=1+1\n");
  const std::string csv = scratch_.path("out.csv");
  const std::string report =
      print(graph, {"--output", csv, "--cover", scratch_.write("hub", "=1+1")});
  EXPECT_THAT(report, Not(HasSubstr("\x1b")));
  EXPECT_THAT(scratch_.read("out.csv"), StartsWith("vertex,color\n'=1+1,1\n\"a,\"\"b\",2\n"));
  EXPECT_THAT(print(graph, {"--json"}), HasSubstr(R"("a,\"b": )"));
}

TEST_F(ColoringTool, DotAndGraphmlReadBackAsTheSameGraph) {
  const std::string edges = "\"a\"\" -- b\",end\\\nend\\,<b>&amp;'\nnode,Zoë \\N\nZoë \\N,end\\\n";
  const std::string graph = scratch_.write("names", edges);
  for (const auto& [name, color] :
       {std::pair("out.dot", "[class=2"), {"out.GraphML", "\">2</data>"}}) {
    print(graph, {"--output", scratch_.path(name)});
    EXPECT_EQ(testing::describe(scratch_.read(name)), testing::describe(edges));
    EXPECT_THAT(scratch_.read(name), HasSubstr(color));
  }
}

TEST_F(ColoringTool, PlotsEachVertexOrElseEachClass) {
  print(scratch_.write("small", "<b>,a&b\n"), {"--plot", scratch_.path("small.svg")});
  EXPECT_THAT(scratch_.read("small.svg"), HasSubstr("<title>a&#38;b: color "));
  EXPECT_THAT(scratch_.read("small.svg"), Not(HasSubstr("<b>")));
  print(scratch_.write("large", "p edge 3000 1\ne 1 2\n"), {"--plot", scratch_.path("large.svg")});
  EXPECT_THAT(scratch_.read("large.svg"), HasSubstr("color 2: 1,500 vertices"));
  EXPECT_LT(scratch_.read("large.svg").size(), 4000U);
}

TEST_F(ColoringTool, NeverReplacesAnInput) {
  const std::string graph = scratch_.write("g.csv", "a,b\n");
  EXPECT_THAT(support::refusal([&] { print(graph, {"--output", graph}); }), HasSubstr("input"));
  const std::string cover = scratch_.write("cover.svg", "a b c\n");
  EXPECT_THAT(refusal({"--cover", cover, "--plot", cover}), HasSubstr("input"));
  EXPECT_EQ(scratch_.read("g.csv"), "a,b\n");
}

TEST_F(ColoringTool, ExportsTheProgramOfTheCoverColoringThatSucceeds) {
  print(bipartite_, {"--colors", "4", "--cover", cover_, "--export", scratch_.path("four.yaml")});
  const nfold::Program program = nfold::read_yaml(scratch_.read("four.yaml"));
  ASSERT_EQ(program.rows().size(), 3U);
  EXPECT_EQ(program.rows().back().min, 2);
  EXPECT_EQ(program.rows().back().max, 4);
  ASSERT_EQ(program.blocks().size(), 1U);
  EXPECT_EQ(program.blocks()[0].count, 3);
  EXPECT_EQ(nfold::solve(program).status, nfold::Status::optimal);

  print(bipartite_, {"--colors", "3", "--export", scratch_.path("three.yaml")});
  EXPECT_FALSE(std::filesystem::exists(scratch_.path("three.yaml")));
  EXPECT_THAT(messages_, HasSubstr("three.yaml was not written"));
}

TEST_F(ColoringTool, KeepsToToleranceCapacityAndFixedColors) {
  const std::string star = scratch_.write("star", "h a\nh b\nh c\nh d\nh e\n");
  EXPECT_THAT(print(star, {"--tolerance", "4"}),
              StartsWith("Optimal (proved): 2 colors, with 1 to 5"));
  EXPECT_THAT(print(star, {"--tolerance", "4", "--capacity", "3"}),
              StartsWith("Optimal (proved): 3 colors, with 1 to 3"));
  const std::string fixed = scratch_.write("fixed", "exam;slot\nh;7\na;\nb;2\n");
  const std::string report = print(star, {"--fixed", fixed});
  EXPECT_THAT(report, HasSubstr("Conditions: 2 vertices fixed."));
  EXPECT_THAT(report, HasSubstr("'h' is fixed to color 7"));
  EXPECT_THAT(report, HasSubstr("1 class is empty"));
  EXPECT_THAT(print(star, {"--fixed", fixed, "--json"}), HasSubstr(R"("colors": {"h": 7, )"));
}

TEST_F(ColoringTool, ANoNamesItsCause) {
  const auto fixing = [&](const std::string& rows, std::vector<std::string> options) {
    options.insert(options.end(), {"--fixed", scratch_.write("fixed", rows)});
    return print(bipartite_, options);
  };
  EXPECT_THAT(fixing("a 2\nx 2\n", {}), HasSubstr("are adjacent, but both are fixed to color 2."));
  EXPECT_THAT(fixing("a 2\nx 2\n", {"--json"}), HasSubstr(R"("reason": {"kind": "fixed_clash")"));
  EXPECT_THAT(fixing("a 1\nb 1\n", {"--capacity", "1"}), HasSubstr("all fixed to color 1: a, b."));
  EXPECT_THAT(print(bipartite_, {"--colors", "4", "--tolerance", "0"}), HasSubstr("divides 6"));
  EXPECT_THAT(print(bipartite_, {"--at-most", "2", "--capacity", "2"}),
              HasSubstr("holds at most 2"));
  EXPECT_THAT(print(bipartite_, {"--colors", "3"}), HasSubstr("search ruled out 3 colors."));
}

TEST_F(ColoringTool, ShowsLabelsAndKeysByIds) {
  const std::string graph = scratch_.write("g.tgf", "1 Art\n2 Law\n#\n1 2\n");
  EXPECT_THAT(print(graph), HasSubstr("  Law\n"));
  EXPECT_THAT(print(graph, {"--json"}), HasSubstr(R"("labels": {"1": "Art", "2": "Law"})"));
  const std::string fixed = scratch_.write("fixed", "Art,2\n");
  print(graph, {"--fixed", fixed, "--output", scratch_.path("out.csv")});
  EXPECT_EQ(scratch_.read("out.csv"), "vertex,color,label\n1,2,Art\n2,1,Law\n");
  EXPECT_THAT(print(graph, {"--fixed", scratch_.path("out.csv")}), HasSubstr("2 vertices fixed"));
  for (const char* name : {"out.dot", "out.graphml"}) {
    print(graph, {"--output", scratch_.path(name)});
    EXPECT_EQ(testing::parse_graph(name, scratch_.read(name)).label(1), "Law");
  }
}

TEST_F(ColoringTool, RefusesBadFixedColors) {
  const testing::Cases cases{
      {"a,1\nq,2\n", "fixed:2: found 'q'; expected a vertex"},
      {"q,2\na,1\n", "fixed:1: found 'q'"},
      {"a,0\n", "a color from 1"},
      {"a,red\nb,1\n", "found 'red'"},
      {"a,1\na,2\n", "the colors 1 and 2"},
      {"a,3,1\n", "more than two columns"},
  };
  for (const auto& [rows, message] : cases) {
    EXPECT_THAT(refusal({"--fixed", scratch_.write("fixed", rows)}), HasSubstr(message));
  }
}

TEST_F(ColoringTool, InspectShowsTheReadingAndTheOthers) {
  const std::string table = scratch_.write("t.csv", "student,course\nAnn,Art\nAnn,Law\nBob,Law\n");
  const std::string shown = print(table, {"--inspect"});
  EXPECT_THAT(shown, HasSubstr("is read as an enrolment table"));
  EXPECT_THAT(shown, HasSubstr("Art -- Law"));
  EXPECT_THAT(shown, HasSubstr("4 vertices and 3 edges: --columns student,course"));
  EXPECT_THAT(print(table, {"--columns", "student,course"}), HasSubstr("Read 4 vertices"));
  EXPECT_THAT(refusal({"--items", "course"}), HasSubstr("--shared"));
  EXPECT_THAT(refusal({"--columns", "1"}), HasSubstr("expected two"));
}

TEST_F(ColoringTool, RefusesBadUsage) {
  EXPECT_THAT(refusal({"--colors", "0"}), HasSubstr("--colors"));
  EXPECT_THAT(refusal({"--colors", "2", "--at-most", "2"}), HasSubstr("excludes"));
  EXPECT_THAT(refusal({"--export", scratch_.path("a.lp")}), HasSubstr("needs --colors"));
  EXPECT_THAT(refusal({"--output", scratch_.path("a.png")}), HasSubstr(".csv"));
  EXPECT_THAT(refusal({"--plot", scratch_.path("a.png")}), HasSubstr(".svg"));
  EXPECT_THAT(refusal({"--cover", scratch_.write("few", "a b")}), HasSubstr("'x' and 'c'"));
}

}  // namespace
}  // namespace nfold::coloring
