#include "strings/formats/letters.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"

namespace nfold::strings {

void append_letters(std::string& letters, std::string_view text, const base::Input& input,
                    std::string_view place) {
  const std::size_t start = letters.size();
  letters += text;
  unsigned char others = 0;
  for (const char c : text) others |= objections_to(c);
  if (others == 0) return;

  for (std::size_t i = 0; i < text.size(); ++i) {
    if (is_letter(text[i]) || base::is_blank(text[i])) continue;
    throw input.error(
        input.line_of(place.empty() ? text : place),
        fmt::format("found {} in {}; expected letters, digits or signs such as - and ?, in ASCII",
                    base::quote(text.substr(i, base::utf8_length(text.substr(i)))),
                    base::quote(text)));
  }
  letters.erase(std::remove_if(letters.begin() + start, letters.end(), base::is_blank),
                letters.end());
}

std::optional<std::string> parse_letters(std::string_view text) {
  std::string letters(text);
  std::erase_if(letters, [](char c) { return c == ',' || base::is_blank(c); });
  if (letters.empty() || !std::all_of(letters.begin(), letters.end(), is_letter)) {
    return std::nullopt;
  }
  normalize(letters);
  return letters;
}

void copy_matches(std::string& letters, std::string_view first, char mark) {
  for (std::size_t j = 0; j < std::min(letters.size(), first.size()); ++j) {
    if (letters[j] == mark) letters[j] = first[j];
  }
}

void add_sequence(Alignment& alignment, Sequence sequence, const base::Input& input,
                  std::size_t line) {
  if (sequence.name.empty()) sequence.name = fmt::format("string {}", alignment.size() + 1);
  if (sequence.letters.empty()) {
    throw input.error(line, fmt::format("{} is empty; expected letters after its name",
                                        base::quote(sequence.name)));
  }
  if (alignment.size() > 0 && sequence.letters.size() != alignment.length()) {
    throw input.error(
        line, fmt::format(
                  "{} has {}, but {} has {}; expected equal lengths, so align the sequences first",
                  base::quote(sequence.name), base::counted(sequence.letters.size(), "letter"),
                  base::quote(alignment.sequences.front().name),
                  base::counted(alignment.length(), "letter")));
  }
  normalize(sequence.letters, alignment.state_sets);
  alignment.sequences.push_back(std::move(sequence));
}

bool is_number(std::string_view word) {
  return !word.empty() && std::all_of(word.begin(), word.end(), base::is_digit);
}

}  // namespace nfold::strings
