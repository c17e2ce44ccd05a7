#include "strings/formats/lines.hpp"

#include <utility>

namespace strings {

void read_lines(const common::Input& input, Alignment& alignment, const Warn& /*warn*/) {
  const std::size_t before = alignment.size();
  for (common::Lines lines(input); lines.next_filled();) {
    if (lines.line().starts_with("# ")) continue;
    Sequence sequence;
    append_letters(sequence.letters, lines.line(), input);
    // The first word could be a name, so dropping the blanks would be a guess.
    if (sequence.letters.size() != lines.line().size()) {
      throw lines.unexpected(
          lines.line(), "one string a line without blanks, or an alignment format such as FASTA");
    }
    add_sequence(alignment, std::move(sequence), input, lines.number());
  }
  if (alignment.size() == before) throw input.empty_error("one string a line");
}

}  // namespace strings
