// nfold-strings from its command line to what it prints.
#include <gmock/gmock.h>

#include "base/text/text.hpp"
#include "cli/guarded.hpp"
#include "nfold/io.hpp"
#include "strings/command/command.hpp"
#include "support/fixtures.hpp"
#include "support/run_tool.hpp"

namespace nfold::strings {
namespace {

using support::Printed;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

Printed run_tool(const std::vector<std::string>& words) {
  return support::run_tool<Arguments>(words);
}

class StringsTool : public testing::Test {
 protected:
  support::Scratch scratch_;
  // Only ACG is within 1 of all three.
  std::string file_ = scratch_.write("three.fa", ">a\nTCG\n>b\nANG\n>c\nACC\n");
};

TEST_F(StringsTool, PrintsJsonWithOptionsAnywhere) {
  const Printed printed = run_tool({"--json", "closest", "--threads", "1", file_, "--seed=4"});
  EXPECT_EQ(printed.status, 0);
  EXPECT_EQ(printed.out,
            R"({"status": "optimal", "value": 1, "bound": 1, "stopped": null, "strings": 3, )"
            R"("length": 3, "solution": "ACG", "distances": [1, 1, 1], )"
            R"("names": ["a", "b", "c"], "tight": [1, 2, 3], "majority_radius": 1, )"
            R"("warnings": ["N counts as a letter; to match anything, use --wildcard 'N'"]})"
            "\n");
  EXPECT_THAT(printed.err, HasSubstr("N counts as a letter"));
}

TEST_F(StringsTool, WarnsOfAGuessedEncoding) {
  const Printed printed = run_tool({"closest", scratch_.write("old.fa", ">\xe9\nAC\n>b\nAG\n")});
  EXPECT_THAT(printed.out, HasSubstr("of both sequences"));
  EXPECT_THAT(printed.err, HasSubstr("Windows-1252"));
}

TEST_F(StringsTool, RefusesARepeatedOption) {
  EXPECT_THAT(support::refusal([&] {
                run_tool({"closest", file_, "--seed=1", "--seed=2"});
              }),
              StartsWith("--seed is given more than once"));
}

TEST_F(StringsTool, AnswersYesAndNo) {
  EXPECT_THAT(run_tool({"closest", file_, "--radius", "1"}).out,
              StartsWith("Yes: a string within distance 1 of all 3 sequences\n"));
  const Printed no = run_tool({"closest", file_, "--radius", "0", "--quiet"});
  EXPECT_EQ(no.status, 0);
  EXPECT_THAT(no.out, StartsWith("Infeasible (proved): no string is within distance 0"));
  EXPECT_EQ(no.err, "");
}

TEST_F(StringsTool, TakesWildcardsAnAlphabetAndSeveralFiles) {
  const Printed wild = run_tool({"closest", file_, file_, "--wildcard", "-n", "--json"});
  EXPECT_THAT(wild.out, HasSubstr(R"("distances": [1, 0, 1, 1, 0, 1])"));
  EXPECT_THAT(wild.err, Not(HasSubstr("note")));
  EXPECT_THAT(run_tool({"closest", file_, "--alphabet", "c", "--json"}).out,
              HasSubstr(R"("solution": "CCC", "distances": [2, 3, 1])"));
}

TEST_F(StringsTool, WritesTheSolutionAndTheProgram) {
  run_tool({"closest", file_, "--output", scratch_.path("out.fa")});
  EXPECT_EQ(scratch_.read("out.fa"), ">closest radius=1\nACG\n");
  run_tool({"closest", file_, "--export", scratch_.path("out.yaml")});
  EXPECT_EQ(nfold::solve(nfold::read_yaml(scratch_.read("out.yaml"))).bound, 1);
}

TEST_F(StringsTool, WordsEachQuestionsAnswer) {
  const std::string two = scratch_.write("two", "AAAA\nAAAA\nAACC\n");
  const std::string far = scratch_.write("far", "CCAA\n");
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
      {{"farthest", two}, "a string at distance 3 or more from all 3 sequences"},
      {{"farthest", two, "--radius", "4"}, "no string is at distance 4 or more"},
      {{"consensus", two}, "within distance 1 of all 3 sequences, with a sum of distances of 3"},
      {{"consensus", two, "--radius", "2"}, "with a sum of distances of 2"},
      {{"neighbor", two, "--radii", "0,3,1"}, "no string is within the given radius"},
      {{"distinguish", two, far}, "a gap of 2: within distance"},
      {{"distinguish", two, far, "--radius", "1", "--apart", "3"},
       "Yes: a gap of 2: within distance 1 of all 3 close sequences, and 3 or more from the far"},
      {{"closest-to-most", two, "--outliers", "1"}, "within distance 0 of all but 1 of 3"},
      {{"closest-to-most", two, "--radius", "0", "--json"}, R"("tight": [1, 2], "outliers": [3])"},
      {{"mismatch", two, "--length", "2"},
       "within distance 0 of all 3 sequences in columns 1 to 2"},
      {{"cluster", two, "--clusters", "5", "--json"}, R"("solution": ["AAAA", "AACC"])"},
      {{"cluster", two, "--clusters", "2", "--json"}, R"("clusters": [1, 1, 2])"},
  };
  for (const auto& asked : cases) EXPECT_THAT(run_tool(asked.first).out, HasSubstr(asked.second));
}

TEST_F(StringsTool, GeneralTakesFilesNamesAndATable) {
  const std::string spec = scratch_.write("spec.yaml", R"(
strings:
  - {file: three.fa, max: 7}
  - {file: ./three.fa, name: c, max: 0}
  - {name: other, letters: "tc?", min: 3}
wildcard: N?
alphabet: AC
distance: {A: {C: 1, G: 2, T: 3}, C: {G: 4, T: 1}}
)");
  EXPECT_THAT(run_tool({"general", spec, "--json"}).out,
              HasSubstr(R"("value": 14, "bound": 14, "stopped": null, "strings": 4, "length": 3, )"
                        R"("solution": "ACC", "distances": [7, 4, 0, 3], )"
                        R"("names": ["a", "b", "c", "other"], "tight": [1, 3, 4], )"));
  const std::string table = scratch_.write("table", "A C G T\nA 0 1 1 1\nC 1 0 1 1\n");
  EXPECT_THAT(run_tool({"general", spec, "--distance", table}).out,
              StartsWith("Infeasible (proved): no string is within the bounds"));
}

TEST_F(StringsTool, NamesStayTextInJsonAndInThePlot) {
  const std::string file = scratch_.write("odd.fa", "><b>&\"\x1b\nAC\n>plain\nCA\n");
  const Printed printed = run_tool({"closest", file, "--json", "--plot", scratch_.path("p.svg")});
  EXPECT_THAT(printed.out, HasSubstr(R"("names": ["<b>&\"\u001b", "plain"])"));
  const std::string plot = scratch_.read("p.svg");
  EXPECT_THAT(plot, HasSubstr("<title>plain: 1</title>"));
  EXPECT_THAT(plot, Not(HasSubstr("<b>")));
  EXPECT_THAT(plot, Not(HasSubstr("\x1b")));
}

TEST_F(StringsTool, WritesARecordForEachCenter) {
  run_tool({"cluster", scratch_.write("two", "AA\nCC\n"), "--clusters", "2", "--output",
            scratch_.path("out.fa")});
  EXPECT_EQ(scratch_.read("out.fa"), ">cluster-1 radius=0\nAA\n>cluster-2 radius=0\nCC\n");
}

TEST_F(StringsTool, ListsWindowsAndSites) {
  const std::string file = scratch_.write("w.fa", ">r\n-ACGTTAA\n>b\nCACGATAC\n");
  const std::vector<std::string> words{"mismatch",
                                       file,
                                       "--length",
                                       "3",
                                       "--top",
                                       "2",
                                       "--reference",
                                       "r",
                                       "--range",
                                       "1-8",
                                       "--min-coverage",
                                       "0.9",
                                       "--max-degeneracy",
                                       "2",
                                       "--output",
                                       scratch_.path("o.fa"),
                                       "--plot",
                                       scratch_.path("p.svg"),
                                       "--json"};
  EXPECT_THAT(
      run_tool(words).out,
      HasSubstr(
          R"("windows": [{"value": 0, "solution": "ACG", "degeneracy": 1, "position": 2, )"
          R"("reference_position": 1, "reference_end": 3, "distances": [0, 0]}, {"value": 0, "solution": "WTA")"));
  EXPECT_THAT(scratch_.read("o.fa"),
              HasSubstr(">mismatch-2 radius=0 position=5 reference_position=4\nWTA\n"));
  EXPECT_THAT(scratch_.read("p.svg"), HasSubstr("WTA"));
  EXPECT_THAT(run_tool({"substring", scratch_.write("m", "TAACG\nGGCGTTG\n"), "--length", "4",
                        "--both-strands", "--json"})
                  .out,
              HasSubstr(R"("positions": [2, 3], "strands": ["+", "-"])"));
  EXPECT_THAT(run_tool({"mismatch", file, "--length", "8", "--min-coverage", "100%"}).out,
              StartsWith("Infeasible (proved): no window"));
}

TEST_F(StringsTool, InspectsAndCertifies) {
  const std::string table = scratch_.write("t.csv", "id,haplotype\nb1,ACGTAC\nb2,ACGTAA\n");
  EXPECT_THAT(
      run_tool({"closest", table, "--inspect", "--json"}).out,
      HasSubstr(
          R"({"heading": "haplotype", "role": "sequences"}], "rows": ["b1: ACGTAC", "b2: ACGTAA"])"));
  const std::string proof = scratch_.path("proof.vipr");
  EXPECT_THAT(run_tool({"closest", file_, "--certificate", proof, "--json"}).out,
              HasSubstr(R"("certified": true)"));
  EXPECT_THAT(support::refusal([&] {
                run_tool({"mismatch", file_, "--length", "2", "--certificate", proof});
              }),
              HasSubstr("many programs"));
}

TEST_F(StringsTool, ALargeAnswerFitsOneScreenUnlessVerbose) {
  std::string text;
  for (int h = 0; h < 100; ++h) text += ">\x1b[2J\n" + std::string(5000, 'A') + "\n";
  const std::string file = scratch_.write("large", text);
  const std::string brief = run_tool({"closest", file}).out;
  EXPECT_LE(base::split(brief, '\n').size(), 32);
  EXPECT_THAT(brief, Not(HasSubstr("\x1b")));
  EXPECT_GT(base::split(run_tool({"closest", file, "--verbose"}).out, '\n').size(), 170);
}

TEST_F(StringsTool, RefusesBadUsage) {
  const std::vector<std::pair<std::vector<std::string>, std::string>> cases = {
      {{}, "PROBLEM is missing; expected closest"},
      {{"nearest", file_}, "PROBLEM is 'nearest'"},
      {{"closest"}, "FILE is required"},
      {{"closest", file_, "--radios", "2"}, "--radios"},
      {{"closest", file_, "--radius", "-1"}, "--radius is '-1'"},
      {{"closest", file_, "--radius", "1.5"}, "--radius is '1.5'"},
      {{"closest", file_, "--threads", "0"}, "--threads is '0'"},
      {{"closest", file_, "--method", "fast"}, "expected auto or steinitz"},
      {{"closest", file_, "--format", "bam"}, "fasta, a2m, a3m"},
      {{"closest", file_, "--wildcard", "ACGTN"}, "every letter is a wildcard"},
      {{"closest", file_, "--output", file_}, "an input"},
      {{"closest", file_, "--output", "a.fa", "--export", "a.lp"}, "--export gives no answer"},
      {{"closest", file_, "--plot", "a.png"}, "ends in .svg"},
      {{"closest", file_, "--outliers", "1"}, "closest does not take --outliers"},
      {{"mismatch", file_, "--length", "2", "--min-coverage", "80"}, "as in 80%"},
      {{"mismatch", file_, "--length", "2", "--range", "3-2"}, "--range is '3-2'"},
      {{"mismatch", file_}, "mismatch needs --length"},
      {{"mismatch", file_, "--length", "4"}, "at most the alignment's 3 columns"},
      {{"neighbor", file_, "--radii", "1,2"}, "--radii has 2 numbers; expected 3"},
      {{"neighbor", file_, "--radii", "1,,2"}, "--radii is"},
      {{"distinguish", file_}, "needs two files"},
      {{"distinguish", file_, file_, "--apart", "1"}, "together"},
      {{"closest-to-most", file_}, "either --outliers or --radius"},
      {{"closest-to-most", file_, "--outliers", "3"}, "fewer than the 3 sequences"},
      {{"closest", scratch_.write("protein", "MEL\nMKL\n"), "--iupac"}, "expected nucleotides"},
      {{"general", scratch_.write("a.yaml", "strings: [{file: three.fa}]"), "--output", file_},
       "an input"},
      {{"general", scratch_.write("b.yaml", "strings: [{file: three.fa, name: d}]")},
       "b.yaml:1: 'three.fa' has no sequence 'd'"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT(support::refusal([&] { run_tool(bad.first); }), HasSubstr(bad.second));
  }
}

TEST_F(StringsTool, TheExamplesInTheHelpRun) {
  testing::internal::CaptureStdout();
  EXPECT_THROW(run_tool({"closest", "--help"}), cli::Finished);
  const std::string help = testing::internal::GetCapturedStdout();
  int examples = 0;
  for (const std::string_view line : base::split(help, '\n')) {
    if (!line.starts_with("  nfold-strings ")) continue;
    std::vector<std::string> words;
    for (const std::string_view word : base::split_words(line)) {
      words.push_back((word.starts_with("examples/") ? NFOLD_SOURCE_DIR "/" : "") +
                      std::string(word));
    }
    EXPECT_EQ(run_tool({words.begin() + 1, words.end()}).status, 0) << line;
    ++examples;
  }
  EXPECT_EQ(examples, 6);
}

}  // namespace
}  // namespace nfold::strings
