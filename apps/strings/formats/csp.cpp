// The .csp files of closest-string benchmarks. One item a line: the alphabet's size, the number of
// strings, their length, the letters, the strings.

#include <fmt/core.h>

#include <array>

#include "base/text/text.hpp"
#include "strings/formats/letters.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

struct Header {
  std::size_t count = 0;
  std::size_t length = 0;
  std::string letters;
};

std::string_view next_item(base::Lines& lines) {
  return lines.next_filled() ? lines.line() : std::string_view();
}

std::size_t read_number(base::Lines& lines, std::string_view what) {
  const std::string_view item = next_item(lines);
  const auto number = base::parse_integer(item);
  if (!number || *number < 1) throw lines.unexpected(item, what);
  return *number;
}

Header read_header(base::Lines& lines) {
  const std::size_t letters = read_number(lines, "the size of the alphabet");
  Header header;
  header.count = read_number(lines, "the number of strings");
  header.length = read_number(lines, "the length of the strings");
  while (header.letters.size() < letters) {
    const std::string_view item = next_item(lines);
    const auto letter = item.size() == 1 ? parse_letters(item) : std::nullopt;
    if (!letter) throw lines.unexpected(item, "one letter of the alphabet");
    header.letters += *letter;
  }
  return header;
}

}  // namespace

bool is_csp(const base::Input& input) {
  base::Lines lines(input);
  std::array<std::int64_t, 3> numbers{};
  for (std::int64_t& number : numbers) {
    number = base::parse_integer(next_item(lines)).value_or(0);
    if (number < 1) return false;
  }
  for (std::int64_t letter = 0; letter < numbers[0]; ++letter) {
    if (next_item(lines).size() != 1) return false;
  }
  return true;
}

void read_csp(Draft& draft) {
  draft.has_only_sequences = true;
  draft.usual_dots = Dots::gap;
  base::Lines lines(draft.input);
  const Header header = read_header(lines);
  std::array<bool, kLetterRange> known{};
  for (const char letter : header.letters) known[letter] = true;

  std::size_t count = 0;
  for (; lines.next_filled(); ++count) {
    Record& record = draft.add("", lines.number());
    draft.append(record, lines.line());
    if (record.letters.size() != header.length) {
      throw lines.error(fmt::format("{} has {}; expected {}, as the .csp header says",
                                    base::quote(lines.line()),
                                    base::counted(record.letters.size(), "letter"), header.length));
    }
    for (const char written : record.letters) {
      const char letter = normal_form(written);
      if (known[letter]) continue;
      known[letter] = true;
      draft.warn(
          lines.number(),
          fmt::format("'{}' is not in the declared alphabet; it is kept as a letter", letter));
    }
  }
  if (count != header.count) {
    throw lines.error(fmt::format(
        "found {}; expected {}, as the .csp header says (if it is no header, use --format lines)",
        base::counted(count, "string"), header.count));
  }
}

}  // namespace nfold::strings
