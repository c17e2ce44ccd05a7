#include "base/core/yaml/parse.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "base/core/printable.hpp"

namespace nfold::io {
namespace {

std::size_t line_at(std::string_view text, std::size_t at) {
  return std::count(text.data(), text.data() + at, '\n') + 1;
}

// Or CR. Without branches, so that a pass over the text is vectorized.
constexpr bool is_odd_control(char letter) {
  return (static_cast<unsigned char>(letter) < ' ') & (letter != '\n') & (letter != '\t');
}

bool has_odd_controls(std::string_view text) {
  unsigned char found = 0;
  for (const char letter : text) found |= static_cast<unsigned char>(is_odd_control(letter));
  return found != 0;
}

// Ends every line in LF. Refuses control characters, some of which the parsers take for the end.
std::string normalized(std::string_view text) {
  std::string clean;
  clean.reserve(text.size());
  char previous = 0;
  for (const char c : text) {
    if (is_odd_control(c) && c != '\r') {
      throw Fault{
          line_at(clean, clean.size()),
          fmt::format("found the control character {}; expected text", base::quote({&c, 1}))};
    }
    if (c != '\n' || previous != '\r') clean += c == '\r' ? '\n' : c;
    previous = c;
  }
  return clean;
}

// Text pasted from the web has these where spaces belong. YAML takes them for letters, and then
// fails elsewhere for a reason that nobody can see.
void refuse_no_break_spaces(std::string_view text) {
  constexpr std::string_view kNoBreakSpace = "\u00a0";
  for (std::size_t at = text.find(kNoBreakSpace); at != std::string_view::npos;
       at = text.find(kNoBreakSpace, at + 1)) {
    const std::size_t before = text.substr(0, at).find_last_not_of(' ');
    if (before == std::string_view::npos || text[before] == '\n') {
      throw Fault{line_at(text, at), "found a no-break space; indent with plain spaces"};
    }
  }
}

Document parse_lines(std::string_view text) {
  refuse_no_break_spaces(text);
  if (std::optional<Document> document = parse_plain(text)) return std::move(*document);
  return parse_yaml(std::string(text));
}

}  // namespace

Document parse(std::string_view text) {
  if (text.size() > Document::kMostBytes) throw Fault{1, "too large: the text has more than 1 GB"};
  while (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  return has_odd_controls(text) ? parse_lines(normalized(text)) : parse_lines(text);
}

}  // namespace nfold::io
