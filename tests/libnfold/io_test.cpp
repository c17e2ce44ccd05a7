#include "nfold/io.hpp"

#include <gtest/gtest.h>

#include <sstream>

#include "support/random_programs.hpp"
#include "support/shrink.hpp"

namespace nfold {
namespace {

using support::to_yaml;

constexpr const char* kShop = R"(sense: max
rows:
  - {name: "hours", min: -2, max: 40}
  - {equals: 17}
blocks:
  - name: "day shift"
    count: 5
    columns:
      - {name: "lathe", cost: 3, entries: [8, 0]}
      - {cost: 0, entries: [-6, 0]}
  - at_most: 2
    columns: []
)";

std::string refusal(const std::string& text) {
  try {
    return "accepted: " + to_yaml(read_yaml(text, "m.yaml"));
  } catch (const InputError& error) {
    return error.what();
  }
}

std::string with_cost(const std::string& cost) {
  return "blocks: [{count: 0, columns: [{cost: " + cost + "}]}]";
}

TEST(ReadYaml, ReadsEveryKey) {
  const Program program = read_yaml(kShop);
  EXPECT_EQ(program.sense(), Sense::maximize);
  EXPECT_EQ(program.rows().at(0).min, -2);
  EXPECT_EQ(program.rows().at(1).max, 17);
  EXPECT_EQ(program.blocks().at(0).name, "day shift");
  EXPECT_EQ(program.column(BlockId{0}, ColumnId{1}).entries, (std::vector<std::int64_t>{-6, 0}));
  EXPECT_TRUE(program.blocks().at(1).at_most);
  EXPECT_EQ(to_yaml(program), kShop);
}

TEST(ReadYaml, ReadsJsonWithAndWithoutTheShortcut) {
  const std::string json = R"({"blocks": [{"columns": [{"entries": [8, 0], "cost": 3.0,
    "name": "lathe"}, {"entries": [-6, 0]}], "count": 5, "name": "day\u0020shift"},
    {"at_most": 2, "columns": []}], "sense": "Maximize",
    "rows": [{"name": "hours", "min": -2, "max": 40}, {"equals": 17}]})";
  EXPECT_EQ(to_yaml(read_yaml("# A comment.\n\n" + json)), kShop);
  EXPECT_EQ(to_yaml(read_yaml("&anchor " + json)), kShop);
}

// An anchor at the end sends the same text through yaml-cpp.
TEST(ReadYaml, ReadsPlainYamlAsTheFullParserDoes) {
  for (const std::string name : {"a b", "a, [b]  # c", "a#b", "12:30", "null", "'null'", "'it''s'",
                                 R"("\u00e9\n\"\x41")", "a\n    b", "'a\n    b'", "\n    a", "-1",
                                 "- 1", "a?", "a\tb", "", "[a]", "{a: b}", "a: b"}) {
    for (const std::string& text :
         {"Blocks:\n- NAME: " + name + "\n  count: 0\n  columns: []\n",
          "blocks:\n  - {count: 0, columns: [], name: " + name + "\n    }\n"}) {
      EXPECT_EQ(refusal(text + "sense: max"), refusal(text + "sense: &s max")) << text;
    }
  }
  const Program program =
      read_yaml(R"({"Blocks": [{"name": "\ud83d\ude00\u20ac", "count": 0, "columns": []}]})");
  EXPECT_EQ(program.blocks().at(0).name, "😀€");
}

TEST(ReadYaml, ReadsAnyLineEndAndAByteOrderMark) {
  for (const char* line_end : {"\r", "\r\n"}) {
    std::string text = "\xEF\xBB\xBF---\n";
    for (const char c : std::string(kShop)) text += c == '\n' ? line_end : std::string(1, c);
    EXPECT_EQ(to_yaml(read_yaml(text)), kShop);
  }
}

TEST(ReadYaml, FollowsAliasesAndMerges) {
  EXPECT_EQ(to_yaml(read_yaml(R"(
rows: [{max: &n 4}]
blocks:
  - &day {count: *n, columns: &tools [&saw {cost: 1, entries: [2]}, {<<: *saw, cost: 7}]}
  - {at_most: 1, columns: *tools}
  - {count: 9, <<: [{name: night}, *day]}
)")),
            to_yaml(read_yaml(R"(
rows: [{max: 4}]
blocks:
  - {count: 4, columns: [{cost: 1, entries: [2]}, {cost: 7, entries: [2]}]}
  - {at_most: 1, columns: [{cost: 1, entries: [2]}, {cost: 7, entries: [2]}]}
  - {name: night, count: 9, columns: [{cost: 1, entries: [2]}, {cost: 7, entries: [2]}]}
)")));
}

TEST(ReadYaml, ReadsIntegersAsDecimalAndExactly) {
  const std::vector<std::pair<std::string, std::int64_t>> cases{
      {"010", 10},
      {"+7", 7},
      {"-3.0", -3},
      {"9007199254740993", 9007199254740993},
      {"-9223372036854775808", INT64_MIN}};
  for (const auto& [text, value] : cases) {
    EXPECT_EQ(read_yaml(with_cost(text)).column(BlockId{0}, ColumnId{0}).cost, value);
  }
  for (const std::string text : {"2.5", "1.000", "1e3", "0x10", "0o7", "1_000", "1 000", "+-1",
                                 ".0", "true", ".inf", "9223372036854775808"}) {
    EXPECT_TRUE(refusal(with_cost(text))
                    .starts_with("m.yaml:1: found '" + text + "' in 'cost'; expected an integer"))
        << refusal(with_cost(text));
  }
}

TEST(ReadYaml, NamesTheLineTheTextAndWhatWasExpected) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"# nothing\n", "1: the model is empty"},
      {"a,b\n1,2\n", "1: found 'a,b 1,2'; expected the model"},
      {"rows: []\n", "1: the model lacks the key 'blocks'"},
      {"blocks: []\nsense: up", "2: found 'up' in 'sense'; expected min or max"},
      {"blocks: []\nrow: []", "2: found 'row' as a key of the model; expected one of sense, rows"},
      {"blocks: []\nblocks: []", "2: found the key 'blocks' twice"},
      {"blocks: []\n\"\\e[2J\": 1", "2: found '\\x1b[2J' as a key"},
      {"blocks: []\n---\nblocks: []", "2: found more text after the model"},
      {"rows:\n- max:\n\n  min: 1", "2: found no value in 'max'; expected an integer"},
      {"rows:\n- name: a", "2: a row has no limit"},
      {"rows:\n- {min: 1, equals: 1}", "2: a row has both 'equals' and 'min'"},
      {"rows:\n- {max: 1,000}", "2: found '000' as a key of a row"},
      {"rows: {max: 1}", "1: found a map in 'rows'; expected a list"},
      {"blocks:\n- {count: 1, at_most: 1}", "2: a block has both 'count' and 'at_most'"},
      {"blocks:\n- {columns: []}", "2: a block has neither 'count' nor 'at_most'"},
      {"blocks:\n- {count: 1}", "2: a block lacks the key 'columns'"},
      {"blocks:\n- {count: -1}", "2: found '-1' in 'count'; expected 0 or more"},
      {"blocks:\n- {count: !half 2}", "2: found the tag '!half'"},
      {"blocks:\n- {count: 1, columns: [\n {entries: [1]}]}", "3: found a list of 1 in 'entries'"},
      {"blocks:\n- {count: 1, columns: [}\n", "2: expected valid YAML at '- {count: 1"},
      {"blocks:\n- count: 0\n  columns: []\n  name: \"a\n- count: 1\n", "5: expected valid YAML"},
      {"blocks:\n\t- count: 1", "2: expected valid YAML at '\\x09- count: 1': indent with spaces"},
      {"blocks:\n\u00a0 - count: 1", "2: found a no-break space; indent with plain spaces"},
      {"sense:\u00a0max\nblocks: []",
       "2: expected valid YAML at 'blocks: []': illegal map value (the file has a no-break"},
      {"blocks: [{count: 1\u00a0000}]", "1: found '1\\xa0000' in 'count'"},
      {"blocks: []\nBlocks: []", "2: found the key 'blocks' twice"},
      {"blocks: &a " + std::string(200'000, '['), "1: lists and maps nest more than 32 deep"},
      {"blocks: *none", "1: expected valid YAML"},
      {"blocks: &all [*all]", "1: an alias stands inside the value that it names"},
      {std::string("blocks: []\n\0x", 13), "2: found the control character '\\x00'"},
      {"blocks: " + std::string(1000, '['), "1: lists and maps nest more than 32 deep"},
      {"#\n{\"rows\": [\n{\"max\": 1},\n{\"max\": 2.5\n}]}", "4: found '2.5' in 'max'"},
      {R"({"blocks": [], "blocks": []})", "1: found the key 'blocks' twice"},
      {"blocks:\n- &b {count: 2, columns: [{cost: 2000000000000000000}]}\n"
       "- {count: 1, columns: []}\n- {<<: *b}\n- {<<: *b}",
       "4: the program is too large: the cost"},
  };
  for (const auto& [text, message] : cases) {
    EXPECT_TRUE(refusal(text).starts_with("m.yaml:" + message)) << text << "\n" << refusal(text);
  }
}

TEST(ReadYaml, NamesTheSlipAndItsMend) {
  const std::pair<std::string, std::string> cases[] = {
      {"rows: [{max: 1,000}]", "no comma within the number '1,000'"},
      {"rows:\n  - max: 1,000", "without separators, as in 1000"},
      {"rows: [{max: 1.000}]", "write 1000 if it groups thousands"},
      {"blocks: [{count:1, columns: []}]", "a space after the colon, as in 'count: 1'"},
      {"blocks:\n  - count:1\n    columns: []", "m.yaml:2: found 'count:1'; expected a space"},
      {"blocks:\n  - columns: []\n    count:1", "a space after the colon, as in 'count: 1'"},
      {"blocks:\n  - count:1", "a space after each colon"},
      {with_cost("2.50"), "scale the whole row or all costs"},
      {"blocks: [{at_most: .inf, columns: []}]", "give a number that is large enough"},
  };
  for (const auto& [text, mend] : cases) {
    EXPECT_NE(refusal(text).find(mend), std::string::npos) << refusal(text);
  }
}

TEST(ReadYaml, ReadsEscapedCharactersAsUtf8) {
  const Program program = read_yaml(R"({rows: [{name: "é\_b\N…", max: 1}], blocks: []})");
  EXPECT_EQ(program.rows().at(0).name, "é\u00a0b\xc2\x85…");
}

TEST(ReadYaml, RefusesAliasesThatMultiply) {
  std::string text = "- &n0 [1, 1]\n";
  for (int level = 1; level < 60; ++level) {
    const std::string below = "*n" + std::to_string(level - 1);
    text.append("- &n").append(std::to_string(level)).append(" [").append(below).append(", ");
    text.append(below).append("]\n");
  }
  EXPECT_NE(refusal(text).find("too large: its aliases"), std::string::npos);
}

TEST(WriteYaml, KeepsAnyName) {
  std::vector<std::string> names{"null",
                                 "~",
                                 "- a: [b] #c",
                                 " padded ",
                                 "*x",
                                 "Łódź 😀",
                                 "\xC2\x85\xC2\xA0\xE2\x80\xA8\xEF\xBB\xBF",
                                 "\\n\"'"};
  for (int byte = 0; byte < 256; ++byte) names.emplace_back(2, static_cast<char>(byte));
  for (const std::string& name : names) {
    const Block block{.name = name, .columns = {{.name = name, .entries = {1}}}};
    const Program copy = read_yaml(to_yaml({Sense::minimize, {{.name = name}}, {block}}));
    EXPECT_EQ(copy.rows().at(0).name, name);
    EXPECT_EQ(copy.blocks().at(0).name, name);
    EXPECT_EQ(copy.column(BlockId{0}, ColumnId{0}).name, name);
  }
}

TEST(WriteYaml, RoundTripsRandomPrograms) {
  const support::Shape shape{
      .rows = {0, 3}, .blocks = {0, 3}, .columns = {0, 3}, .count = {0, 3}, .huge = true};
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const std::string text = to_yaml(support::random_program(seed, shape));
    ASSERT_EQ(to_yaml(read_yaml(text)), text);
  }
}

TEST(WriteLp, SplitsTwoSidedRowsAndFillsEmptyOnes) {
  std::ostringstream text;
  write_lp(text, read_yaml(kShop));
  EXPECT_EQ(text.str(), R"(Maximize
 cost: + 3 x1_1_day_shift_lathe
Subject To
 r1min_hours: + 8 x1_1_day_shift_lathe - 6 x1_2_day_shift >= -2
 r1max_hours: + 8 x1_1_day_shift_lathe - 6 x1_2_day_shift <= 40
 r2: + 0 x2_0 = 17
 b1_day_shift: + 1 x1_1_day_shift_lathe + 1 x1_2_day_shift = 5
 b2: + 1 x2_0 <= 2
Bounds
 0 <= x1_1_day_shift_lathe <= 5
 0 <= x1_2_day_shift <= 5
 0 <= x2_0 <= 0
Generals
 x1_1_day_shift_lathe
 x1_2_day_shift
 x2_0
End
)");
}

TEST(WriteMps, KeepsOnlyLettersAndDigitsOfNames) {
  const Block block{.name = "é\nENDATA",
                    .count = 4,
                    .at_most = true,
                    .columns = {{.name = std::string(99, 'a'), .cost = 2, .entries = {-3}}}};
  std::ostringstream text;
  write_mps(text, {Sense::minimize, {{.name = "* a:b", .min = -7}}, {block}});
  EXPECT_EQ(text.str(), R"(NAME nfold FREE
ROWS
 N cost
 G r1_a_b
 L b1_ENDATA
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x1_1_ENDATA_aaaaaaaaaaaaaaaaaaaaaaa cost 2
 x1_1_ENDATA_aaaaaaaaaaaaaaaaaaaaaaa r1_a_b -3
 x1_1_ENDATA_aaaaaaaaaaaaaaaaaaaaaaa b1_ENDATA 1
 MARKER 'MARKER' 'INTEND'
RHS
 RHS r1_a_b -7
 RHS b1_ENDATA 4
BOUNDS
 UP BOUND x1_1_ENDATA_aaaaaaaaaaaaaaaaaaaaaaa 4
ENDATA
)");
}

}  // namespace
}  // namespace nfold
