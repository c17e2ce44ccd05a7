#include "strings/formats/stockholm.hpp"

#include <fmt/core.h>

#include "base/text/text.hpp"
#include "strings/formats/blocks.hpp"

namespace nfold::strings {

bool is_stockholm(const base::Input& input) {
  base::Lines lines(input);
  while (lines.next_filled() && lines.line()[0] == '#') {
    const std::string_view rest = base::trim(lines.line().substr(1));
    if (base::starts_with_ignoring_case(rest, "stockholm 1")) return true;
  }
  return false;
}

void read_stockholm(const base::Input& input, Alignment& alignment, const Warn& warn) {
  Blocks blocks;
  base::Lines lines(input);
  bool ended = false;
  while (!ended && lines.next_filled()) {
    std::string_view rest = lines.line();
    ended = rest == "//";
    if (ended || rest[0] == '#') continue;
    const std::string_view name = base::take_word(rest);
    const std::string_view letters = base::take_word(rest);
    if (letters.empty() || !rest.empty()) {
      throw lines.unexpected(lines.line(), "a name and then letters, each without blanks");
    }
    append_letters(blocks.row(name, lines.number()).sequence.letters, letters, input);
  }
  blocks.move_to(alignment, input);
  if (!ended) {
    warn(fmt::format("{}: the closing // is missing, so the file may be cut short", input.name()));
  } else if (lines.next_filled()) {
    warn(fmt::format("{}:{}: only the alignment before this line is read", input.name(),
                     lines.number()));
  }
}

}  // namespace nfold::strings
