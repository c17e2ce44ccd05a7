// Workbooks whose XML is written out here. tests/round_trip has those of real writers.
#include <gmock/gmock.h>
#include <minizip/zip.h>

#include "base/input/input.hpp"
#include "base/tables/sample.hpp"
#include "support/fixtures.hpp"

namespace nfold::base {
namespace {

using support::refusal;
using testing::HasSubstr;
using Parts = std::vector<std::pair<std::string, std::string>>;

std::string zipped(const Parts& parts) {
  const support::Scratch scratch;
  zipFile archive = zipOpen(scratch.path("zip").c_str(), APPEND_STATUS_CREATE);
  for (const auto& [path, text] : parts) {
    zipOpenNewFileInZip(archive, path.c_str(), nullptr, nullptr, 0, nullptr, 0, nullptr, Z_DEFLATED,
                        1);
    zipWriteInFileInZip(archive, text.data(), static_cast<unsigned>(text.size()));
    zipCloseFileInZip(archive);
  }
  zipClose(archive, nullptr);
  return scratch.read("zip");
}

// Each sheet is its attributes in the list of sheets, and its XML within `worksheet`.
std::string workbook(const Parts& sheets) {
  std::string list;
  std::string relations = R"(<Relationship Id="s" Type="a/sharedStrings" Target="/xl/words.xml"/>
                             <Relationship Id="t" Type="a/styles" Target="styles.xml"/>)";
  Parts parts{
      {"_rels/.rels",
       R"(<R><Relationship Id="w" Type="a/officeDocument" Target="xl/book.xml"/></R>)"},
      {"xl/words.xml", R"(<sst><si><t>yes</t></si><si><r><t>Sun, </t></r><r><t>"Li"</t></r>
                          <rPh><t>hint</t></rPh></si><si><t>two_x000A_lines</t></si></sst>)"},
      {"xl/styles.xml", R"(<s><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy hh:mm"/>
                          <numFmt numFmtId="165" formatCode="[Red]0 &quot;days&quot;"/></numFmts>
                          <cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf/>
                          <xf numFmtId="14"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></s>)"}};
  for (const auto& [attributes, xml] : sheets) {
    const std::string id = std::to_string(parts.size());
    list.append("<sheet ").append(attributes).append(" r:id='").append(id).append("'/>");
    relations.append("<Relationship Type='a/worksheet' Id='")
        .append(id)
        .append("' Target='")
        .append(id)
        .append("'/>");
    parts.emplace_back("xl/" + id, "<worksheet>" + xml + "</worksheet>");
  }
  parts.emplace_back("xl/book.xml", "<workbook><sheets>" + list + "</sheets></workbook>");
  parts.emplace_back("xl/_rels/book.xml.rels", "<R>" + relations + "</R>");
  return zipped(parts);
}

std::string rows(const std::string& xml) {
  return "<sheetData>" + xml + "</sheetData>";
}

Input open_sheet(const std::string& bytes, const std::string& sheet = "", std::size_t skip = 0) {
  return Input::read({.name = "book", .bytes = bytes, .sheet = sheet, .skip_rows = skip});
}

std::string text_of(const std::string& xml) {
  return std::string(open_sheet(workbook({{"name='One'", xml}})).text());
}

TEST(Workbook, PlacesCellsByReferenceOrInOrder) {
  EXPECT_EQ(text_of(rows(R"(<row r="2"><c r="C2"><v>3</v></c><c r="A2"><v>1</v></c></row>
                            <row><c><v>4</v></c><c/><c><v>6</v></c><c r="Z3" s="1"/></row>)")),
            ",,\n1,,3\n4,,6\n");
}

TEST(Workbook, ReadsEveryKindOfValue) {
  EXPECT_EQ(text_of(rows(R"(<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>
      <c t="inlineStr"><is><t>'é</t></is></c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c>
      <c><f>1+1</f><v>2</v></c><c t="str"><f>""</f><v/></c></row>)")),
            "yes,\"Sun, \"\"Li\"\"\",two lines,\"'é\",TRUE,#N/A,2\n");
  EXPECT_EQ(text_of(rows(R"(<row><c><v>0.30000000000000004</v></c><c><v>1.5E-7</v></c>
      <c><v>2.0</v></c><c><v>9007199254740993</v></c><c s="1"><v>45352</v></c>
      <c s="2"><v>45352.25</v></c><c s="3"><v>7</v></c></row>)")),
            "0.3,0.00000015,2,9007199254740993,2024-03-01,2024-03-01 06:00:00,7\n");
}

TEST(Workbook, RepeatsACellThatIsMergedDown) {
  EXPECT_EQ(text_of(rows(R"(<row><c><v>9</v></c></row><row><c><v>1</v></c><c><v>2</v></c></row>
                            <row><c r="B3"><v>3</v></c></row>)") +
                    R"(<mergeCells><mergeCell ref="A1:B1"/><mergeCell ref="A2:A3"/></mergeCells>)"),
            "9,\n1,2\n1,3\n");
}

TEST(Workbook, ChoosesASheetAndSaysSo) {
  const std::string two = rows("<row><c t='str'><v>a;b;c</v></c></row><row><c><v>2</v></c></row>");
  const std::string bytes =
      workbook({{"name='Old' state='hidden'", rows("<row><c><v>0</v></c></row>")},
                {"name='Blank'", rows("")},
                {"name='Notes'", rows("<row><c><v>1</v></c></row>")},
                {"name='Votes'", two}});
  const Input first = open_sheet(bytes);
  EXPECT_EQ(first.text(), "1\n");
  EXPECT_EQ(first.warning(), "book: read the sheet 'Notes'; --sheet picks another: 'Votes'");
  EXPECT_THAT(first.error(1, "odd").what(), HasSubstr("--sheet"));
  EXPECT_EQ(open_sheet(bytes, "votes").warning(), "");
  EXPECT_EQ(sample_table(open_sheet(bytes, "4")).width, 1);
  EXPECT_EQ(open_sheet(bytes, "4", 1).text(), "\n2\n");
  EXPECT_THAT(refusal([&] { open_sheet(bytes, "5"); }), HasSubstr("'Notes', 'Votes'"));
  EXPECT_THAT(refusal([&] { open_sheet(bytes, "Blank"); }), HasSubstr("empty"));
  EXPECT_THAT(refusal([&] { open_sheet("a,b\n", "Votes"); }), HasSubstr("no workbook"));
}

TEST(Workbook, RefusesWithTheCause) {
  const auto refusal_of = [](const std::string& xml) {
    return refusal([&] { text_of(rows(xml)); });
  };
  EXPECT_THAT(refusal_of("<row><c><f>A2</f><v/></c></row>"), HasSubstr("no stored value"));
  EXPECT_THAT(refusal_of("<row><c t='s'><v>3</v></c></row>"), HasSubstr("shared string"));
  EXPECT_THAT(refusal_of("<row><c r='A0'/></row>"), HasSubstr("within A1"));
  EXPECT_THAT(refusal_of("<row><c r='XFD1048576'><v>1</v></c></row>"), HasSubstr("too large"));
  EXPECT_THAT(refusal_of("<row><c><v>1</v><row/></c></row>"), HasSubstr("cell to end"));
  EXPECT_THAT(refusal_of("<row>"), HasSubstr("well-formed"));
  EXPECT_THAT(refusal([] { open_sheet(zipped({{"votes.csv", "a,b"}})); }), HasSubstr("no .xlsx"));
}

TEST(Workbook, ADamagedByteNeverChangesACell) {
  const std::string bytes = workbook({{"name='One'", rows("<row><c><v>12345</v></c></row>")}});
  for (std::size_t at = 4; at < bytes.size(); at += 3) {
    std::string damaged = bytes;
    damaged[at] ^= 4;
    refusal([&] { EXPECT_EQ(open_sheet(damaged).text(), "12345\n") << at; });
    refusal([&] { EXPECT_EQ(open_sheet(bytes.substr(0, at)).text(), "12345\n") << at; });
  }
}

TEST(Input, SkippedRowsKeepTheOthersNumbers) {
  EXPECT_EQ(open_sheet("title\r\n\r\na,b\r\n", "", 2).text(), "\n\na,b\n");
  EXPECT_THAT(refusal([] { open_sheet("a\nb\n", "", 2); }), HasSubstr("--skip-rows"));
}

}  // namespace
}  // namespace nfold::base
