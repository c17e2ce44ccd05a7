// Files that could be taken for another problem: dots, rows of marks, declarations and tables.
#include <gmock/gmock.h>

#include "nfold/strings.hpp"
#include "support/fixtures.hpp"

namespace nfold::strings {
namespace {

using testing::HasSubstr;

// "a=AC b=A{AG}", with a wildcard as '*'.
std::string seen(const std::string& text, const ReadOptions& options = {},
                 const std::string& name = "f") {
  const Alignment alignment = read(Source::memory(text, name), options).alignment;
  std::string all;
  for (const Sequence& sequence : alignment.sequences) {
    all += all.empty() ? "" : " ";
    if (!sequence.name.starts_with("string ")) all += sequence.name + "=";
    for (const char c : sequence.letters) {
      all += alignment.state_sets.contains(c)
                 ? "{" + alignment.state_sets.at(c) + "}"
                 : std::string(1, alignment.wildcards.find(c) == std::string::npos ? c : '*');
    }
  }
  return all;
}

std::string refusal(const std::string& text, const ReadOptions& options = {}) {
  return support::refusal([&] { seen(text, options); });
}

void expect_all(const std::vector<std::string>& texts, const std::string& expected) {
  for (const std::string& text : texts) {
    try {
      EXPECT_EQ(seen(text), expected) << text;
    } catch (const InputError& error) {
      ADD_FAILURE() << text << error.what();
    }
  }
}

std::string nexus_with(const std::string& format, const std::string& matrix) {
  return "#NEXUS\nbegin data; dimensions ntax=2 nchar=3; format " + format + ";\nmatrix\n" +
         matrix + "\n;\nend;\n";
}

TEST(StringsReadings, DotsRepeatTheFirstRowIfTheOthersAreMostlyDots) {
  expect_all({">a\nACGT\n>b\n..T.\n", "CLUSTAL W\n\na ACGT\nb ..T.\n", "a ACGT\nb ..T.\n",
              "a,ACGT\nb,..T.\n"},
             "a=ACGT b=ACTT");
  EXPECT_EQ(seen(">a\nACGT\n>b\nAC.T\n"), "a=ACGT b=AC-T");
  EXPECT_EQ(seen(">a\nACGTAC\n>b\n....AC\n"), "a=ACGTAC b=----AC");
  EXPECT_EQ(seen(">a\nACGT\n>b\n..T.\n", {.dots = Dots::gap}), "a=ACGT b=--T-");
  EXPECT_EQ(seen("# STOCKHOLM 1.0\na ACGT\nb ..T.\n//\n", {.dots = Dots::same}), "a=ACGT b=--T-");
  const std::string both = ">a\nAAAAAAAAAAAA\n>b\nCGT.CG..TCG.\n";
  EXPECT_THAT(refusal(both), HasSubstr("--dots same"));
  EXPECT_EQ(seen(both, {.dots = Dots::same}), "a=AAAAAAAAAAAA b=CGTACGAATCGA");
}

TEST(StringsReadings, RowsOfMarksAreNoSequences) {
  expect_all(
      {"CLUSTAL W\n\na  ACGU\nb  AC-U\nSS (..)\n", "CLUSTAL W\n\na  ACGU\nb  AC-U\ncons  ** *\n",
       "CLUSTAL W\n\n!SS_a  aaAA\na  ACGU\nb  AC-U\n", ">a\nACGU\n>b\nAC-U\n>wuss\n<,,>\n",
       ">a\nACGU\n(..) (-1.20)\n>b\nAC-U\n....\n", ">ss_pred\nCCHH\n>a\nACGU\n>b\nAC-U\n"},
      "a=ACGU b=AC-U");
  EXPECT_EQ(seen(">CONSENSUS_B\nAC\n>aa_1\nAG\n>none\n--\n"), "CONSENSUS_B=AC aa_1=AG none=--");
}

TEST(StringsReadings, A2mMayLackItsDots) {
  EXPECT_EQ(seen(">a\nMkLV\n>b\nMLaV\n>aa_x\nMLV\n", {}, "f.a2m"), "a=MLV b=MLV");
  EXPECT_EQ(seen(">a\nMkLV\n>b\nMIV\n", {.format = "a2m"}), "a=MLV b=MIV");
  EXPECT_EQ(seen(">a\nMkLV\n>b\nM.IV\n", {}, "f.a2m"), "a=MKLV b=M-IV");
  EXPECT_EQ(seen(">a\nACgt\n>b\nCA\n", {.aligned = false}), "a=ACGT b=CA");
}

TEST(StringsReadings, NexusDeclarationsHold) {
  EXPECT_EQ(seen(nexus_with("gap=~ missing=n", "a A~N\nb nC?")), "a=A-* b=*C?");
  EXPECT_EQ(seen(nexus_with("", "a A?{GA}\nb (0 1)(0,2)-")), "a=A*{AG} b={01}{02}-");
  EXPECT_EQ(seen(nexus_with("equate=\"x = (01) u=T\" matchchar=.", "a Xu0\nb ..x")),
            "a={01}T0 b={01}T{01}");
  EXPECT_THAT(refusal(nexus_with("", "a AC{AG\nb ACG")), HasSubstr("the end of this set"));
  const Loaded sets = read(Source::memory(nexus_with("", "a {AG}{CT}?\nb GTA")));
  EXPECT_EQ(solve(sets.alignment, {}).solutions.at(0).centers[0], "GTA");
}

TEST(StringsReadings, OtherProgramsFormats) {
  expect_all(
      {("!!NA_MULTIPLE_ALIGNMENT 1.0\n x MSF: 4 Type: N Check: 1 ..\n Name: a Len: 4\n Name: b "
        "Len: "
        "4\n//\n  1  4\na AC GT\nb ~C .A\n"),
       "#MEGA\n!Title Ann's;\n!Format Indel=~ Identical=.;\n#a_{x} AC\n#b ~.\n[c]\n#a GT\n#b ~A\n",
       "#mega\nTITLE: old style\n#a ACGT\n#b -.-A\n", ">DL;a\n\nAC\nGT*\n>DL;b\ntwo\n-C-A\n*\n",
       "2 4 I\na\nb\n1\nAC\n-C\n3\nGT\n-A\n", "2 4 G\nG 2 1 3\na  ACGT\nb  -C-A\n",
       "2 4\na         AC 2\nb         -C 2\n\nGT 4\n-A 4\n",
       "##maf\na\ns a 0 4 + 4 ACGT\ns b 0 2 + 2 -C-A\n", "a  AC\nb  -C\n\na  GT\nb  -A\n",
       "name sequence\na   AC GT 4\nb   -C -A 2\n"},
      "a=ACGT b=-C-A");
  EXPECT_EQ(seen("2 2\nHomo sapiens sapiens  AC\nPan  AG\n"), "Homo sapiens sapiens=AC Pan=AG");
  EXPECT_EQ(seen("wt   ACGT ACGT\nm 1  .... .T..\n"), "wt=ACGTACGT m 1=ACGTATGT");
  EXPECT_THAT(refusal(">P1;a\nx\nAC\n"), HasSubstr("no closing *"));
  EXPECT_THAT(refusal("#mega\n!Format NSeqs=3;\n#a AC\n#b AG\n"), HasSubstr("as NSeqs says"));
  EXPECT_THAT(refusal("x MSF: 4 Type: N ..\nName: a Len: 4\nName: b Len: 4\n//\na ACGT\nb AC\n"),
              HasSubstr("as its Len says"));
  EXPECT_THAT(refusal("2 2 P\na  AC\nb  AG\n5 3\n"), HasSubstr("option P"));
}

TEST(StringsReadings, TablesInAnyLayout) {
  expect_all({"bird,gene\na,ACGT\nb,ACGA\nc,TCGA\n", ",id,seq\n0,a,ACGT\n1,b,ACGA\n2,c,TCGA\n",
              "0,a,ACGT\n1,b,ACGA\n2,c,TCGA\n",
              "Our survey\n\nName;Sequence;Year\na;ACGT;2001\nb;ACGA;2002\nc;TCGA;2001\n",
              "\"x\"\n\"a\" \"ACGT\"\n\"b\" \"ACGA\"\n\"c\" \"TCGA\"\n",
              "a\t\tACGT\nb\tACGA\nc\tTCGA\n", "id,5,9,12,20\na,A,C,G,T\nb,A,C,G,A\nc,T,C,G,A\n",
              "pos,a,b,c\n1,A,A,T\n2,C,C,C\n3,G,G,G\n4,T,A,A\n",
              ("id,site,value\na,1,A\nb,1,A\nc,1,T\na,10,T\nb,10,A\nc,10,A\na,2,C\nb,2,C\nc,2,C\na,"
               "3,G\nb,3,G\nc,3,G\n")},
             "a=ACGT b=ACGA c=TCGA");
  expect_all({"gene\nACGT\nACGA\n", "0\nACGT\nACGA\n", "A C G T\nA C G A\n", "ACG T\nACG A\n"},
             "ACGT ACGA");
  EXPECT_EQ(seen("Peptide\nMKLVWEF\nMKLIWEF\n"), "MKLVWEF MKLIWEF");
  EXPECT_EQ(seen("acgt\nACGA\n"), "ACGT ACGA");
  EXPECT_EQ(seen("AB,x1y2z3\nCD,x1y2z4\n"), "AB=X1Y2Z3 CD=X1Y2Z4");
}

TEST(StringsReadings, NamesTraitsAndStrandEndsAreNoLetters) {
  expect_all({"a:ACGTAC\nb:ACGTAA\n", "a=ACGTAC\nb=ACGTAA\n",
              "name,sequence\na,5'-ACGTAC-3'\nb,5'-ACGTAA-3'\n",
              "id,sex,rs1,rs2,rs3,rs4,rs5,rs6\na,M,A,C,G,T,A,C\nb,F,A,C,G,T,A,A\n"},
             "a=ACGTAC b=ACGTAA");
  EXPECT_EQ(seen("V1\nACGTAC\nACGTAA\n"), "ACGTAC ACGTAA");
}

TEST(StringsReadings, AFirstRowAsLongAsTheOthersMayDifferByChance) {
  EXPECT_EQ(seen("0120\nABAB\nAB1A\n"), "0120 ABAB AB1A");
  EXPECT_EQ(seen("0120\nABAB\nABBA\n"), "0120 ABAB ABBA");
  EXPECT_EQ(seen("DPYE\nTYVG\n"), "DPYE TYVG");
}

TEST(StringsReadings, AFirstRowIsNoHeaderForItsNameAlone) {
  EXPECT_EQ(seen("strain B,MMCYGARKKTAK\nx,ATYRAATMYARG\n"),
            "strain B=MMCYGARKKTAK x=ATYRAATMYARG");
  EXPECT_EQ(seen("sample A,MKLVWEFLKAPQR\nx,MKLVWEFLKAPQ\n", {.aligned = false}),
            "sample A=MKLVWEFLKAPQR x=MKLVWEFLKAPQ");
  EXPECT_EQ(seen("C2/22,a1b2c3\nClade three/22,a1b2c4\n"), "C2/22=A1B2C3 Clade three/22=A1B2C4");
  EXPECT_EQ(seen("C2/22,0110100\nTATAAT,0110101\n"), "C2/22=0110100 TATAAT=0110101");
  EXPECT_EQ(seen("DNA/RNA/DNA,ggccttctgcgt\nTATAAT,ggcacatcggat\n"),
            "DNA/RNA/DNA=GGCCTTCTGCGT TATAAT=GGCACATCGGAT");
  EXPECT_EQ(seen("strain B\t0101\n12\t1111\n13\t1100\n"), "strain B=0101 12=1111 13=1100");
  EXPECT_THAT(refusal("sample,rs1,rs2\n"), HasSubstr("empty"));
}

TEST(StringsReadings, NamesMayAlternateWithLetters) {
  EXPECT_EQ(seen("seq001\nACGTAC\nseq002\nACGTAA\n"), "seq001=ACGTAC seq002=ACGTAA");
  EXPECT_EQ(seen("Mus musculus\nACGTAC\n\nRat\nACGTAA\n"), "Mus musculus=ACGTAC Rat=ACGTAA");
  const std::string capitals = "SEQ1\nACGT\nSEQ2\nACGA\n";
  EXPECT_THAT(refusal(capitals),
              testing::AllOf(HasSubstr("--format named"), HasSubstr("--format lines")));
  EXPECT_EQ(seen(capitals, {.format = "named"}), "SEQ1=ACGT SEQ2=ACGA");
  EXPECT_EQ(seen(capitals, {.format = "lines", .header = false}), "SEQ1 ACGT SEQ2 ACGA");
  for (const char* text : {"HUMAN\nACGTA\nMOUSE\nACGTT\n", "sp1\n010\nsp2\n011\n"})
    EXPECT_THAT(refusal(text), HasSubstr("--format named")) << text;
  EXPECT_EQ(seen("MKLV\nDPYE\nMKIV\nTYVG\n"), "MKLV DPYE MKIV TYVG");
  EXPECT_EQ(seen("(..)\nACGU\n.().\nACGA\n"), "ACGU ACGA");
}

TEST(StringsReadings, AMatrixMayBeLabelledByTheAlphabet) {
  expect_all({"A,G,C,T\nB,G,C,A\nC,T,C,A\n", "0,A,G,C,T\n1,B,G,C,A\n2,C,T,C,A\n"},
             "A=GCT B=GCA C=TCA");
  EXPECT_THAT(refusal("A,G,C,T\nB,G,C,A\n"), HasSubstr("--name-column none"));
  EXPECT_EQ(seen("A,G,C,T\nC,G,C,A\nG,T,C,A\n"), "AGCT CGCA GTCA");
  EXPECT_EQ(seen("rs1,rs2,sample\nA,C,ash\nA,G,elm\n"), "ash=AC elm=AG");
}

TEST(StringsReadings, ABareMatrixWhoseRowsAgreeMayBeTransposed) {
  const std::string bare = "A,A,A\nC,C,C\nG,G,T\nT,T,T\nA,C,A\nC,C,C\n";
  EXPECT_THAT(refusal(bare), HasSubstr("--format matrix-transposed"));
  EXPECT_EQ(seen(bare, {.format = "matrix-transposed"}), "ACGTAC ACGTCC ACTTAC");
  EXPECT_EQ(seen(bare, {.format = "matrix"}), "AAA CCC GGT TTT ACA CCC");
  EXPECT_EQ(seen("rs7,A,A\nrs8,C,G\nrs9,T,T\n"), "ACT AGT");
}

TEST(StringsReadings, HeadingsPlaceALongTablesColumns) {
  expect_all({"base,site,sample\nA,1,ash\nC,2,ash\nA,1,elm\nG,2,elm\n",
              "sample,site,base,remark\nash,1,A,ok\nash,2,C,ok\nelm,1,A,ok\nelm,2,G,ok\n"},
             "ash=AC elm=AG");
  EXPECT_EQ(seen("sample,site,base\nZo\u00eb,1,A\nZoe\u0308,2,C\nelm,1,A\nelm,2,G\n"),
            "Zo\u00eb=AC elm=AG");
  EXPECT_THAT(refusal("sample,site,base\nAsh,1,A\nash,2,C\nelm,1,A\nelm,2,G\n"),
              HasSubstr("'ash' is spelled otherwise"));
}

TEST(StringsReadings, ATieIsRefusedWithTheOptions) {
  const std::string primers = "id,forward,reverse\np,ACGTACGT,TTGACCAA\nq,ACGTACGA,TTGACCAT\n";
  EXPECT_THAT(refusal(primers), HasSubstr("--sequence-column 3"));
  EXPECT_EQ(seen(primers, {.sequence_column = "reverse"}), "p=TTGACCAA q=TTGACCAT");
  EXPECT_THAT(refusal("ab,cd\nA,C\nG,G\nT,A\n"), HasSubstr("--format matrix-transposed"));
  EXPECT_THAT(refusal("id,seq\nbird1,ACGTACGT\nbird2,ACGTACG\n"),
              HasSubstr("align the sequences first"));
  EXPECT_THAT(refusal("id,1,2,3\nab,A,C,G\ncd,A,,G\nef,A,C,G\ngh,A,C,T\n"),
              HasSubstr("f:3: found nothing in column 3"));
}

}  // namespace
}  // namespace nfold::strings
