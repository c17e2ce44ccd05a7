#include <gmock/gmock.h>

#include "strings/formats/distance_table.hpp"
#include "strings/formats/specification.hpp"
#include "support/fixtures.hpp"

namespace nfold::strings {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

// "name=letters" for each sequence, after any warnings.
std::vector<std::string> read_text(const std::string& text, std::string_view format = "") {
  std::vector<std::string> seen;
  const auto [alignment, warnings] =
      strings::read(Source::memory(text, "f"), {.format = std::string(format)});
  seen.reserve(warnings.size() + alignment.size());
  for (const Warning& warning : warnings) seen.push_back(warning.text);
  for (const Sequence& sequence : alignment.sequences) {
    seen.push_back(sequence.name + "=" + sequence.letters);
  }
  return seen;
}

// Two sequences of two letters, which start on line 4.
std::string nexus(const std::string& format, const std::string& matrix) {
  return "#NEXUS\nbegin data; dimensions ntax=2 nchar=2; format " + format + ";\nmatrix\n" +
         matrix + "\n;\nend;\n";
}

TEST(StringsFormats, FastaJoinsLinesAndFoldsCaseAndGaps) {
  EXPECT_THAT(read_text("; note\n\n>one first try\r\nac.\r\n GT \n\n> two\nAC- g*\n>\n01?NX"),
              ElementsAre("one=AC-GT", "two=AC-G*", "string 3=01?NX"));
}

TEST(StringsFormats, FastaSkipsAFinalTree) {
  EXPECT_THAT(read_text(">a\nAC\n>b\nAG\n\n(a:0.1,b:0.2);\n"), ElementsAre("a=AC", "b=AG"));
  EXPECT_THAT(read_text(">a\n(.)\n>b\n(()\n"), ElementsAre("a=(-)", "b=(()"));
}

TEST(StringsFormats, A2mKeepsInsertionsAndA3mDropsThem) {
  EXPECT_THAT(read_text(">a\nAC..T\n>b\nA-ggT\n"), ElementsAre("a=AC--T", "b=A-GGT"));
  EXPECT_THAT(
      read_text(std::string("#3\n>ss_pred\nCCH\n>a\nACT\n>b\nA-ggT\n") + '\0'),
      ElementsAre(HasSubstr("ss_pred"), HasSubstr("dropped 2 inserted letters"), "a=ACT", "b=A-T"));
  EXPECT_THAT(read_text(">a\nAcT\n>b\nATg\n"),
              ElementsAre(HasSubstr("--format a3m"), "a=ACT", "b=ATG"));
  EXPECT_THAT(read_text(">a\nAcT\n>b\nATg\n", "a3m"),
              ElementsAre(HasSubstr("A3M"), "a=AT", "b=AT"));
}

TEST(StringsFormats, ClustalJoinsBlocksUnderAnyTitle) {
  for (const std::string title : {"CLUSTAL W (1.83)", "CLUSTAL", "MUSCLE (3.8) sequence alignment",
                                  "Kalign (2.0) alignment in ClustalW format"}) {
    EXPECT_THAT(
        read_text(title + "\n\n\na b   AC-  2\nc     ac. 2\n      **\n\na b   T 3\n c G\n  :\n"),
        ElementsAre(HasSubstr("--dots same"), "a b=AC-T", "c=AC-G"));
  }
  EXPECT_THAT(read_text("CLUSTAL O\n\n1 0110\n2 0111 4\n"), ElementsAre("1=0110", "2=0111"));
  EXPECT_THAT(read_text("CLUSTAL O\n\na  AC GT\nb  AC GA\n"), ElementsAre("a=ACGT", "b=ACGA"));
}

TEST(StringsFormats, ClustalKeepsSequencesWhoseNamesWereCutAlike) {
  EXPECT_THAT(read_text("CLUSTAL W\n\nsame AC\nsame AG\n\nsame T\nsame A\n"),
              ElementsAre(HasSubstr("f:4: 'same' stands twice"), "same=ACT", "same=AGA"));
}

TEST(StringsFormats, StockholmSkipsMarkupAndEndsAtTheSlashes) {
  const std::string body = "# STOCKHOLM 1.0\na A.\n#=GR a SS HH\nb Ac\n#=GC RF xx\n\nb T\na G\n";
  EXPECT_THAT(read_text(body + "//\n"), ElementsAre("a=A-G", "b=ACT"));
  EXPECT_THAT(read_text(body + "//\n" + body),
              ElementsAre(HasSubstr("f:10: only"), "a=A-G", "b=ACT"));
  EXPECT_THAT(read_text(body), ElementsAre(HasSubstr("cut short"), "a=A-G", "b=ACT"));
}

TEST(StringsFormats, PhylipFindsEachOfItsFourLayouts) {
  const auto strict = ElementsAre("site 1st=ACGTTA", "ten_lettré=ACTTTC");
  EXPECT_THAT(read_text(" 2 6\nsite 1st  ACG\nTTA\nten_lettréAC T\nTTC\n"), strict);
  EXPECT_THAT(read_text("2 6 I\nsite 1st  ACGT\nten_lettré..TT\n\nTA\nTC\n"), strict);
  const auto relaxed = ElementsAre("a_rather_long_name=ACGTTA", "b=ACTTTC");
  EXPECT_THAT(read_text("2 6\na_rather_long_name ACG\n TTA\nb\nACT TTC\n"), relaxed);
  EXPECT_THAT(read_text("2\t6\na_rather_long_name ACG\nb\tACT\n\n  TTA\n  TTC\n"), relaxed);
}

// As interleaved, the lengths would fit too, with a name taken for letters.
TEST(StringsFormats, PhylipDoesNotTakeNamesForLetters) {
  EXPECT_THAT(read_text("2 4\nab AC\n   GT\ncd AC\n   GA\n"), ElementsAre("ab=ACGT", "cd=ACGA"));
  EXPECT_THAT(read_text("2 6\na_ AC\nGT AC\nb_ AC\nGT AA\n"),
              ElementsAre("a_=ACGTAC", "b_=ACGTAA"));
  const std::string both = "2 6\nab AC\nGT AC\ncd AC\nGT AA\n";
  EXPECT_THAT(support::refusal([&] { read_text(both); }), HasSubstr("--format phylip-relaxed-"));
  EXPECT_THAT(read_text(both, "phylip-relaxed-sequential"), ElementsAre("ab=ACGTAC", "cd=ACGTAA"));
  EXPECT_THAT(read_text(both, "phylip-relaxed-interleaved"), ElementsAre("ab=ACCDAC", "GT=ACGTAA"));
}

TEST(StringsFormats, PhylipDotsAreGapsIfTheFirstSequenceHasThem) {
  EXPECT_THAT(read_text("2 3\na A.C\nb .GC\n(a,b);\n"),
              ElementsAre(HasSubstr("f:4: only"), "a=A-C", "b=-GC"));
}

TEST(StringsFormats, NexusTakesCommentsQuotesAndMatchCharacters) {
  EXPECT_THAT(
      read_text("#nexus [it's [nested]; matrix]\nBEGIN TAXA; DIMENSIONS NTAX = 2; END;\n"
                "begin notes; text 'matrix; [ '; matrix x; end;\n"
                "Begin Characters; Dimensions nchar=4; Format symbols=\"A C\" MatchChar=.\n"
                "Interleave; Matrix\n'it''s [1]' AC [2]\nb-2 .[x\n]A\n\n'it''s [1]' C-\nb-2 ..;"),
      ElementsAre("it's [1]=ACC-", "b-2=AAC-"));
  EXPECT_THAT(read_text(nexus("interleave=no", "a\nA\n. b a c")), ElementsAre("a=A-", "b=AC"));
}

TEST(StringsFormats, DistanceTablesAsPeopleSaveThem) {
  using Entries = decltype(DistanceTable::entries);
  const Entries full{{{'A', 'A'}, 0}, {{'A', '-'}, 2}, {{'-', 'A'}, 1}, {{'-', '-'}, 0}};
  for (const char* text : {"# a, b\n  A -\nA 0 2\n- 1 0\n", "\ta\t.\r\na\t0\t2\r\n.\t1\t0",
                           ",A,-\nA,0.0,2.000000e+00\n-,1,0\n",
                           "sep=;\nTable 1;;\n;;\n\"\";\"A\";\"-\"\nA; 0; 2,0;\n-;1;0\n",
                           "x A -\n- 1 0\nA 0 2\n", ",from/to,A,-\n,A,0,2\n,-,1,0\n"}) {
    EXPECT_EQ(read_distance_table(base::Input("f", text)).entries, full) << text;
  }
  const DistanceTable half = read_distance_table(base::Input("f", ",A,C\nA,,3\nC,,\n"));
  EXPECT_EQ(Metric({.table = half}, "AC").distance("ACAC", "AACC"), 6);
  EXPECT_THAT(support::refusal([&] { std::ignore = Metric({.table = half}, "ACG"); }),
              HasSubstr("f: found no distance between 'A' and 'G'"));
}

TEST(StringsFormats, ALowerTriangleNeedsNoRowForItsFirstLetter) {
  const decltype(DistanceTable::entries) lower{{{'C', 'A'}, 1}, {{'G', 'A'}, 5}, {{'G', 'C'}, 2}};
  for (const char* text : {",A,C,G\nC,1\nG,5,2\n", ",,A,C,G\n,C,1,,\n,G,5,2,\n"}) {
    EXPECT_EQ(read_distance_table(base::Input("f", text)).entries, lower) << text;
  }
}

TEST(StringsFormats, DistanceTablesAreRefusedWithTheCause) {
  for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
           {"A C\nA 4 -1\nC -1 4\n", "f:2: found '-1'"},
           {"A C\nA 0 1.000\nC 1 0\n", "f:2: found '1.000'"},
           {"A C\nA 0 0.5\nC 1 0\n", "f:2: found '0.5'"},
           {"A C\nA 0 1000001\nC 1 0\n", "from 0 to 1000000"},
           {"A C\nA 0 1\nC 0\n", "f:3: found 1 distance after 'C'"},
           {"A a\nA 0 1\n", "f:1: found 'a'; expected each letter once"},
           {"A C\nA 0 1\nCys 1 0\n", "f:3: found 'Cys'; expected one letter"},
           {"A,C,G\nC,1\nG,5,2\n", "f:1: found 'A'; expected an empty corner"},
           {">a\nACGT\n", "found no table"}}) {
    EXPECT_THAT(
        support::refusal([&] { std::ignore = read_distance_table(base::Input("f", bad.first)); }),
        HasSubstr(bad.second));
  }
}

TEST(StringsFormats, SpecificationsAreRefusedWithTheCause) {
  std::string repeats = "strings:\n- &a {letters: " + std::string(100'000, 'A') + "}\n";
  for (int copy = 0; copy < 200; ++copy) repeats += "- *a\n";
  const std::string one = "strings: [{letters: AC}]\n";
  for (const auto& bad : std::vector<std::pair<std::string, std::string>>{
           {one + "wildcards: N\n", "f:2: found 'wildcards' as a key"},
           {"strings: [{letters: AC, radius: 1}]", "found 'radius' as a key"},
           {"strings: [{letters: AC, max: -1}]", "expected 0 or more"},
           {"strings: [{letters: AC, file: x}]", "has both"},
           {"strings: [{name: a}]", "has neither"},
           {"strings: []", "'strings' is empty"},
           {one + "objective: radius\n", "expected sum or none"},
           {one + "distance: {AC: {A: 1}}\n", "one letter as its key"},
           {one + "distance: {A: {C: 1, c: 2}}\n", "each pair of letters once"},
           {one + "distance: [[0, 1], [1, 0]]\n", "a map such as"},
           {"strings: " + std::string(1000, '[') + std::string(1000, ']'), "nest"},
           {repeats, "aliases repeat"}}) {
    EXPECT_THAT(
        support::refusal([&] { std::ignore = read_specification(base::Input("f", bad.first)); }),
        HasSubstr(bad.second));
  }
}

TEST(StringsFormats, CspKeepsAnUndeclaredLetterAndWarnsOnce) {
  EXPECT_THAT(read_text("2\n2\n3\n0\n1\n010\n111\n"), ElementsAre("string 1=010", "string 2=111"));
  EXPECT_THAT(read_text("2\n2\n3\na\nc\nACX\nXCA\n"),
              ElementsAre(HasSubstr("f:6: 'X'"), "string 1=ACX", "string 2=XCA"));
}

TEST(StringsFormats, LinesOfDigitsAreNoCspHeader) {
  EXPECT_THAT(read_text("001\n010\n\n100\n111\n"),
              ElementsAre("string 1=001", "string 2=010", "string 3=100", "string 4=111"));
  EXPECT_EQ(read_text("1\n1\n1\n1\n", "lines").size(), 4);
}

TEST(StringsFormats, LinesMaySpellAFormatsName) {
  EXPECT_THAT(read_text("# words\nalignment\nclustered\n"),
              ElementsAre("string 1=ALIGNMENT", "string 2=CLUSTERED"));
}

TEST(StringsFormats, LinesMayComeFromASpreadsheet) {
  EXPECT_THAT(read_text("Sequence,\n\"ACGTACGT\",\n,\nACGTACGA,\n"),
              ElementsAre("string 1=ACGTACGT", "string 2=ACGTACGA"));
  for (const char* text : {"a b\tACGT\nc\tACGA\t\n", "sep=;\nid;seq\na b;ACGT\nc; ACGA\n",
                           "sequence,name\nACGT,\"a b\"\nACGA,c\n"}) {
    EXPECT_THAT(read_text(text), ElementsAre("a b=ACGT", "c=ACGA")) << text;
  }
}

TEST(StringsFormats, ATitleOrNoBreakSpacesChangeNothing) {
  for (const std::string& text : std::vector<std::string>{
           ">a x\nAC\n>b\nA G\n", "2 2\na AC\nb AG\n", "CLUSTAL W\na AC\nb AG\n",
           "# STOCKHOLM 1.0\na AC\nb AG\n//\n", nexus("", "a AC\nb AG")}) {
    EXPECT_THAT(read_text("# note\n" + text), ElementsAre("a=AC", "b=AG"));
    EXPECT_THAT(read_text("\nOur alignment\n\n" + text),
                ElementsAre(HasSubstr("f:2: 'Our alignment' is skipped"), "a=AC", "b=AG"));
    std::string pasted;
    for (const char c : text) pasted += c == ' ' ? "\u00a0" : std::string(1, c);
    EXPECT_THAT(read_text(pasted), ElementsAre("a=AC", "b=AG"));
  }
}

TEST(StringsFormats, RefusalsNameTheLineAndTheCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {">a\nACGT\n>b\nACG\n", "f:3: 'b' has 3 letters, but 'a' has 4"},
      {">a\nacgt\n>b\nacg\n", "align the sequences first"},
      {">a\nAC\n>b\n>c\nAC\n", "f:3: 'b' is empty"},
      {">a\nAC>b\nAC\n", "f:2: found '>'"},
      {">a\nAC–T\n>b\nACGTAC\n", "f:2: found '–'"},
      {">a\n1 acgt\n>b\n1 acgg\n", "f:2: found '1'"},
      {">a\nac-t\n>b\nacg-tt\n", "align the sequences first"},
      {"# nothing here\n", "empty"},
      {"ACGT\nACG\n", "f:2: 'string 2' has 3 letters"},
      {"a,ACGT\nACGA\n", "f:1: found ','"},
      {"ACGT\n>b\nACGA\n", "f:2: found '>'"},
      {"2\n3\n2\nA\nC\nAC\nCA\n", "found 2 strings; expected 3"},
      {"2\n2\n3\nA\nC\nAC\nCA\n", "f:6: 'AC' has 2 letters; expected 3"},
      {"@HD\tVN:1\n", "looks like SAM"},
      {"CLUSTAL W\n\n", "empty"},
      {"CLUSTAL W\n\na AC\nb AG\n\na AC\n", "f:4: 'b' has 2 letters, but 'a' has 4"},
      {"CLUSTAL W\n\na AC\nb\n", "f:4: found 'b'"},
      {"# STOCKHOLM 1.0\na AC\nb A\n//\n", "f:3: 'b' has 1 letter"},
      {"# STOCKHOLM 1.0\na b AC\n//\n", "f:2: found 'a b AC'"},
      {"2 4\nalpha ACGT\nbeta ACG\n", "f:3: 'beta' has 3 letters; expected 4"},
      {"3 4\nalpha ACGT\nbeta ACG\ngamma ACGT\n", "f:3: 'beta' has 3 letters; expected 4"},
      {"3 2\nalpha AC\nbeta AC\n", "found 2 sequences; expected 3"},
      {"1 2\nalpha AC\nbeta AC\n", "f:3: found 'beta AC'; expected the end"},
      {"100000000000 100000000000\na AC\n", "f:1: the header"},
      {"2 99999999999999999999\na AC\n", "f:1: the header"},
      {"#NEXUS\nbegin trees; end;\n", "found no matrix"},
      {"#NEXUS\n" + std::string(200'000, '['), "f:2: comments nest more than 100"},
      {nexus("", "a A\nbeta AC"), "f:4: 'a' has 1 letter; expected 2"},
      {nexus("", "a AC"), "found 1 sequence; expected 2"},
      {nexus("interleave", "a A\nb A\na C"), "f:5: 'b' has 1 letter; expected 2"},
      {nexus("matchchar=.", "a A.\nb AC"), "f:4: 'a' has the match character"},
      {nexus("transpose", "1 AC\n2 AC"), "f:2: found 'transpose'"},
      {"#NEXUS begin data; dimensions nchar=2; matrix a AC", "expected a ; to end"},
      {"#NEXUS begin data; dimensions ntax=100000000000;", "found '100000000000'"},
  };
  for (const auto& bad : cases) {
    EXPECT_THAT(support::refusal([&] { read_text(bad.first); }), HasSubstr(bad.second));
  }
  EXPECT_THAT(support::refusal([] { read_text("ACGT\n", "fasta"); }), HasSubstr("a FASTA header"));
  EXPECT_THAT(support::refusal([] { read_text("2\nmany\n", "csp"); }),
              HasSubstr("f:2: found 'many'"));
}

TEST(StringsFormats, UnknownLettersDependOnTheMolecule) {
  EXPECT_EQ(unknowns_among("-?ACGNRT"), "N?");
  EXPECT_EQ(unknowns_among("ACDEFNX"), "X");
  EXPECT_EQ(unknowns_among("ACDEFN"), "");
}

}  // namespace
}  // namespace nfold::strings
