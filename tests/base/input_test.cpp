#include "base/input/input.hpp"

#include <gmock/gmock.h>
#include <zlib.h>

#include "base/input/gzip.hpp"
#include "base/input/input_limits.hpp"
#include "base/input/yaml.hpp"
#include "base/tables/records.hpp"
#include "base/text/text.hpp"
#include "base/tool/settings.hpp"
#include "support/fixtures.hpp"
#include "support/random.hpp"

namespace nfold::base {
namespace {

using namespace std::string_literals;
using support::refusal;
using testing::ElementsAre;
using testing::HasSubstr;

std::string decoded(const std::string& bytes) {
  return std::string(Input("f", bytes).text());
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit & 0xff);
    bytes += static_cast<char>(big_endian ? unit & 0xff : unit >> 8);
  }
  return bytes;
}

std::string gzipped(const std::string& text) {
  const support::Scratch scratch;
  gzFile file = gzopen(scratch.path("z").c_str(), "wb");
  gzwrite(file, text.data(), static_cast<unsigned>(text.size()));
  gzclose(file);
  return scratch.read("z");
}

TEST(Input, WarnsOfAGuessedEncodingAndKeepsUtf8BesideAStrayByte) {
  EXPECT_EQ(Input("f", "Zoë\n").warning(), "");
  const Input mixed("f", "Łódź\nZo\xeb\n");
  EXPECT_EQ(mixed.text(), "Łódź\nZoë\n");
  EXPECT_THAT(mixed.warning(), HasSubstr("f:2: the byte 0xeb is not UTF-8"));
  // The first two bytes are UTF-8 by accident.
  const Input old("f", "\xdf\x93 \xfc \xe4");
  EXPECT_EQ(old.text(), "ß“ ü ä");
  EXPECT_THAT(old.warning(), HasSubstr("the file was read as Windows-1252"));
}

TEST(Input, ReadsEveryEncodingAsUtf8) {
  const std::string text = "name,price\nZoë,5 €\n";
  EXPECT_EQ(decoded(text), text);
  EXPECT_EQ(decoded("\xef\xbb\xbf" + text), text);
  EXPECT_EQ(decoded("name,price\r\nZo\xeb,5 \x80\r\n"), text);
  for (const bool big_endian : {false, true}) {
    EXPECT_EQ(decoded(utf16(u"\ufeffname,price\r\nZoë,5 €\r\n", big_endian)), text);
    EXPECT_EQ(decoded(utf16(u"name,price\nZoë,5 €\n", big_endian)), text);
    EXPECT_EQ(decoded(utf16(u"\ufeff𝛿Ł", big_endian)), "𝛿Ł");
  }
}

TEST(Input, FindsALegacyByteAtAnyOffset) {
  for (std::size_t offset = 0; offset < 80; ++offset) {
    EXPECT_EQ(decoded(std::string(80, 'a').insert(offset, "\xe9")),
              std::string(80, 'a').insert(offset, "é"));
  }
}

TEST(Input, UnifiesMixedLineEnds) {
  EXPECT_EQ(decoded("a\r\nb\rc\n\r\rd\r"), "a\nb\nc\n\n\nd\n");
  EXPECT_EQ(decoded("a\r\n\r\nb\0"s), "a\n\nb");
}

TEST(Input, RefusesWhatIsNoText) {
  for (const std::string& bytes : {""s, " \r\n\t\n"s, "\xef\xbb\xbf"s, "\xff\xfe"s}) {
    EXPECT_EQ(refusal([&] { decoded(bytes); }), "f: the file is empty");
  }
  EXPECT_THAT(refusal([] { decoded("first line\nab\0cd"s); }), HasSubstr("f:2: found a NUL"));
  EXPECT_THAT(refusal([] { decoded("PK\x03\x04..."); }), HasSubstr("workbook"));
  EXPECT_THAT(refusal([] { decoded("\xff\xfex\0y"s); }), HasSubstr("UTF-16"));
  EXPECT_THAT(refusal([] { decoded("\xff\xfe\x35\xd8"); }), HasSubstr("UTF-16"));
}

TEST(Input, NamesAFileThatItCannotRead) {
  const support::Scratch scratch;
  EXPECT_THAT(refusal([&] { std::ignore = Input::read(Source::file(scratch.path("absent"))); }),
              HasSubstr("absent: No such file"));
  EXPECT_THAT(refusal([&] { std::ignore = Input::read(Source::file(scratch.path())); }),
              HasSubstr("directory"));
}

TEST(Input, UnpacksAllGzipMembersWhateverTheName) {
  support::Random random(1);
  std::string large(1'500'000, ' ');
  for (char& c : large) c = "ACGT"[random.index(4)];
  const support::Scratch scratch;
  const std::string bytes = gzipped(large) + gzipped("") + gzipped("end\r\n") + "\0\0"s;
  EXPECT_TRUE(Input::read(Source::file(scratch.write("plain.txt", bytes))).text() ==
              large + "end\n");
}

TEST(Input, RefusesGzipCutAnywhereOrDamaged) {
  std::string bytes = gzipped("one\ntwo\nthree\n");
  const auto unpack = [](const std::string& packed) {
    return refusal([&] { std::ignore = gunzip(packed, "f"); });
  };
  for (std::size_t size = 2; size < bytes.size(); ++size) {
    EXPECT_EQ(unpack(bytes.substr(0, size)), "f: the gzip data is truncated");
    EXPECT_EQ(unpack(bytes + bytes.substr(0, size)), "f: the gzip data is truncated");
  }
  EXPECT_EQ(unpack(bytes + "more"), "f: the gzip data is damaged");
  bytes[bytes.size() - 6] ^= 1;
  EXPECT_EQ(unpack(bytes), "f: the gzip data is damaged");
}

TEST(Lines, CountsBlankLinesAndNeedsNoLastLineEnd) {
  const Input input("f", "a\n\n  b \nc");
  Lines lines(input);
  std::vector<std::string_view> all;
  for (Lines ahead = lines; ahead.next();) all.push_back(ahead.line());
  EXPECT_THAT(all, ElementsAre("a", "", "  b ", "c"));

  ASSERT_TRUE(lines.next_filled() && lines.next_filled());
  EXPECT_EQ(input.line_of(lines.line()), 3);
  EXPECT_STREQ(lines.unexpected(lines.line(), "a vote").what(), "f:3: found 'b'; expected a vote");
}

TEST(Text, SplitsAndParses) {
  EXPECT_THAT(split(",a,,b,", ','), ElementsAre("", "a", "", "b", ""));
  EXPECT_THAT(split_words(" a\t b "), ElementsAre("a", "b"));
  EXPECT_EQ(extension_of("Dir.d/Votes.CSV.gz"), ".csv");
  EXPECT_EQ(parse_integer("010"), 10);
  EXPECT_EQ(parse_integer("+7"), 7);
  EXPECT_EQ(parse_integer("-9223372036854775808"), INT64_MIN);
  for (const char* text : {"", "+", "+-1", "1.0", "1e3", "0x10", " 1", "9223372036854775808"}) {
    EXPECT_EQ(parse_integer(text), std::nullopt) << text;
  }
}

TEST(Settings, ReadsLimitsOrRefusesThem) {
  EXPECT_EQ(parse_memory_limit("500M"), 500UL << 20);
  EXPECT_EQ(parse_memory_limit("1.5 GiB"), 3UL << 29);
  EXPECT_EQ(parse_memory_limit("2000000"), 2'000'000);
  EXPECT_EQ(parse_time_limit("0.5"), 0.5);
  for (const char* text : {"", "500", "0G", "-1G", "4X", "G", "nanG"}) {
    EXPECT_THAT(refusal([&] { std::ignore = parse_memory_limit(text); }), HasSubstr("500M"))
        << text;
  }
  for (const char* text : {"", "-1", "nan", "inf", "5m", "1,5"}) {
    EXPECT_THAT(refusal([&] { std::ignore = parse_time_limit(text); }), HasSubstr("seconds"))
        << text;
  }
}

TEST(Input, DropsWhatCopyingAndJoiningLeaveBehind) {
  EXPECT_EQ(decoded("\ufeff\ufeffa\r\ufeffb\ufeff\n\ufeff"), "a\nb\ufeff\n");
  EXPECT_EQ(decoded("a,b\r\n\x1a"), "a,b\n");
  EXPECT_EQ(decoded("\n```csv\r\na,b\r\n```\r\n\r\n"), "\n\na,b\n");
  EXPECT_EQ(decoded("```\na"), "```\na");
  EXPECT_THAT(refusal([] { decoded("```\n```"); }), HasSubstr("empty"));
}

TEST(Input, NamesOtherKindsOfFile) {
  const std::string tar = std::string(257, '\0') + "ustar" + std::string(300, '\0');
  EXPECT_THAT(refusal([&] { decoded(tar); }), HasSubstr("tar archive"));
  EXPECT_THAT(refusal([] { decoded(gzipped("a")); }), HasSubstr("gzipped twice"));
  EXPECT_THAT(refusal([] { decoded("\xff\xfe\0\0a\0\0\0"s); }), HasSubstr("UTF-32"));
}

TEST(Input, RefusesAnOversizedFileAndGzipWithoutEnd) {
  const support::Scratch scratch;
  const std::string sparse = scratch.write("sparse", "a");
  std::filesystem::resize_file(sparse, kMostInputBytes + 1);
  EXPECT_THAT(refusal([&] { static_cast<void>(read_bytes(Source::file(sparse))); }),
              HasSubstr("too large"));

  const std::string member = gzipped(std::string(1'000'000, 'y'));
  EXPECT_EQ(gunzip(member, "f").size(), 1'000'000);
  std::string endless;
  for (int copy = 0; copy < 3000; ++copy) endless += member;
  EXPECT_THAT(refusal([&] { static_cast<void>(gunzip(endless, "f")); }),
              HasSubstr("f: too large: the gzip data unpacks to more than 100 times"));
}

TEST(Text, IgnoresCaseInEveryScript) {
  EXPECT_TRUE(equals_ignoring_case("ŁÓDŹ", "Łódź"));
  EXPECT_TRUE(equals_ignoring_case("ΟΔΟΣ", "οδος"));
  EXPECT_TRUE(equals_ignoring_case("STRASSE", "Straße"));
  EXPECT_FALSE(equals_ignoring_case("Lodz", "Łódź"));
  EXPECT_FALSE(equals_ignoring_case("\xe9", "\xc9"));
}

TEST(Records, TellsOfAStrayQuote) {
  Records records("'a,b',\"c\"\n\"d\"e,f\n", {.single_quotes = false});
  ASSERT_TRUE(records.next());
  EXPECT_THAT(records.cells(), ElementsAre("'a", "b'", "c"));
  EXPECT_EQ(records.stray_quote(), "");
  ASSERT_TRUE(records.next());
  EXPECT_EQ(records.stray_quote(), "\"d\"e");
}

TEST(Yaml, GivesAToolItsOwnKeysAndRefusals) {
  const auto read = [](const std::string& text) {
    return read_yaml(Input("f", text), "a table", [](const YamlValue& root) {
      std::string all;
      for (const YamlValue& value : root.members()) all.append(value.key()).append(value.text());
      return all;
    });
  };
  EXPECT_EQ(read("A: 1\na: 2"), "A1a2");
  EXPECT_EQ(refusal([&] { read("a: 1\na: 2"); }), "f:2: found 'a'; expected each key once");
  EXPECT_EQ(refusal([&] { read("# a"); }), "f: the file is empty; expected a table");
}

}  // namespace
}  // namespace nfold::base
