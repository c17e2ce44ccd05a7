#include "base/output/output.hpp"

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "base/output/json.hpp"
#include "base/output/markup.hpp"
#include "base/output/table.hpp"
#include "base/text/text.hpp"
#include "support/fixtures.hpp"
#include "support/random.hpp"

namespace nfold::base {
namespace {

using support::refusal;
using testing::HasSubstr;

std::string as_json(const std::vector<std::string>& texts) {
  std::ostringstream out;
  JsonWriter(out).value(texts);
  return out.str();
}

TEST(Json, CarriesAnyTextThroughAnotherParser) {
  std::vector<std::string> texts{"", "Łódź 𝛿", "\xc2\x9b", "a\"b\\c", std::string(200'000, 'x')};
  for (int c = 0; c < 128; ++c) texts.emplace_back(1, static_cast<char>(c));
  EXPECT_EQ(nlohmann::json::parse(as_json(texts)).get<std::vector<std::string>>(), texts);
}

TEST(Json, StaysValidOnRandomBytes) {
  support::Random random(1);
  std::vector<std::string> texts(20'000, "1234");
  for (std::string& text : texts) {
    for (char& c : text) c = static_cast<char>(random.between(0x70, 0xff));
  }
  EXPECT_EQ(nlohmann::json::parse(as_json(texts)).size(), texts.size());
}

TEST(Json, NestsAndKeepsNumbersExact) {
  std::ostringstream out;
  JsonWriter json(out);
  json.begin_object().member("a", std::vector<std::vector<std::int64_t>>{{}, {INT64_MIN, 2}});
  json.key("b").begin_object().member("c", Decimal{-5, 2}).member("d", true).end_object();
  json.member("e", std::optional<int>()).end_object();
  EXPECT_EQ(out.str(),
            R"({"a": [[], [-9223372036854775808, 2]], "b": {"c": -0.05, "d": true}, "e": null})"
            "\n");
}

TEST(Text, FormatsForPeople) {
  EXPECT_EQ(format_decimal(1250, 2), "12.50");
  EXPECT_EQ(format_decimal(0, 3), "0.000");
  EXPECT_EQ(counted(1, "voter"), "1 voter");
  EXPECT_EQ(counted(1'234'567, "vertex", "vertices"), "1,234,567 vertices");
  EXPECT_EQ(printable("é\x1b[2J\xc2\x9b\xff\n"), "é\\x1b[2J\\x9b\\xff\\x0a");
  EXPECT_EQ(shorten("ééééé", 5), "ééééé");
  EXPECT_EQ(shorten("éééééé", 5), "éé...");
}

TEST(Table, AlignsByCharacters) {
  Table table({{"name"}, {"n", Align::right}});
  table.add_row({"Łódź", "163"});
  table.add_row({"a\t", "7"});
  std::ostringstream out;
  table.write(out);
  EXPECT_EQ(out.str(), "  name     n\n  Łódź   163\n  a\\x09    7\n");
}

TEST(Output, AFailedWriteKeepsTheOldFileAndLeavesNoDraft) {
  const support::Scratch scratch;
  const std::string path = scratch.write("answer", "old");
  const auto fail = [](std::ostream& out) { (out << "half").setstate(std::ios::badbit); };
  EXPECT_THROW(write_file(path, fail), OutputError);
  EXPECT_EQ(scratch.read("answer"), "old");
  write_file(path, [](std::ostream& out) { out << "new"; });
  EXPECT_EQ(scratch.read("answer"), "new");
  EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 1);
}

TEST(Output, RefusesAPathBeforeTheWork) {
  const support::Scratch scratch;
  const std::string input = scratch.write("in.yaml", "x");
  const auto check = [&](const std::string& path) {
    return refusal([&] { check_output_path(path, {input}); });
  };
  EXPECT_THAT(check(scratch.path("./in.yaml")), HasSubstr("an input"));
  EXPECT_THAT(check(scratch.path("absent/out.lp")), HasSubstr("No such file"));
  EXPECT_THAT(check(scratch.path()), HasSubstr("directory"));
  EXPECT_EQ(check(scratch.path("out.lp")), "accepted");
  EXPECT_THAT(refusal([] { check_export_path("out.txt"); }), HasSubstr(".yaml, .lp or .mps"));
}

TEST(Output, ALinkStaysAndItsFileIsReplacedWhole) {
  const support::Scratch scratch;
  const std::string name(250, 'x');
  const std::string link = scratch.path("link");
  std::filesystem::create_symlink(name, link);
  const std::string large(200'000, 'a');
  write_file(link, [&](std::ostream& out) { out << large; });
  const auto fail = [](std::ostream& out) { (out << "half").flush().setstate(std::ios::badbit); };
  EXPECT_THROW(write_file(link, fail), OutputError);
  EXPECT_EQ(scratch.read(name), large);
  EXPECT_TRUE(std::filesystem::is_symlink(link));
  EXPECT_THAT(refusal([&] { check_output_path(link, {scratch.path(name)}); }),
              HasSubstr("an input"));
}

TEST(Markup, NoCellRunsAsAFormula) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"plain", "plain"},
      {"-3", "-3"},
      {"=1+1", "'=1+1"},
      {"-2+3", "'-2+3"},
      {"@SUM(A1)", "'@SUM(A1)"},
      {" +x", "' +x"},
      {"＝1", "'＝1"},
      {"a;=1", "\"a;'=1\""},
      {"a,\"b\"\nc", "\"a,\"\"b\"\"\nc\""}};
  for (const auto& [text, cell] : cases) EXPECT_EQ(csv_cell(text), cell);
}

TEST(Markup, XmlAndTerminalsGetOnlyText) {
  EXPECT_EQ(xml_text("<a b='&\">\n"), "&#60;a b=&#39;&#38;&#34;&#62;&#10;");
  EXPECT_EQ(xml_text("é\x1b\xff\xef\xbf\xbf€"), "é\\x1b\\xff\\uffff€");
  const std::string right_to_left{'\xe2', '\x80', '\xae'};
  EXPECT_EQ(printable("a" + right_to_left + "€"), "a\\u202e€");
}

}  // namespace
}  // namespace nfold::base
