// Stockholm, as in Pfam and Rfam: blocks of lines that hold a name and letters, up to `//`. All
// markup starts with '#'.

#include "base/text/text.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {

bool is_stockholm(const base::Input& input) {
  base::Lines lines(input);
  while (lines.next_filled() && lines.line()[0] == '#') {
    const std::string_view rest = base::trim(lines.line().substr(1));
    if (base::starts_with_ignoring_case(rest, "stockholm 1")) return true;
  }
  return false;
}

void read_stockholm(Draft& draft) {
  Blocks blocks(draft);
  base::Lines lines(draft.input);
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
    draft.append(blocks.record(name, lines.number()), letters);
  }
  draft.dots = Dots::gap;
  if (!ended) {
    draft.warn(0, "the closing // is missing, so the file may be cut short");
  } else if (lines.next_filled()) {
    draft.warn(lines.number(), "only the alignment before this line is read");
  }
}

}  // namespace nfold::strings
