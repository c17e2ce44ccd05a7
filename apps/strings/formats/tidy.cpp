#include "strings/formats/tidy.hpp"

#include <fmt/core.h>

#include <string>
#include <utility>

#include "base/text/text.hpp"
#include "strings/formats/phylip_reading.hpp"

namespace nfold::strings {
namespace {

constexpr std::string_view kNoBreakSpace = "\u00a0";
constexpr int kMostTitleLines = 10;
constexpr std::size_t kLongestTitle = 500;

bool announces_format(std::string_view line) {
  return line[0] == '>' || base::starts_with_ignoring_case(line, "#nexus") ||
         base::starts_with_ignoring_case(line, "# stockholm") ||
         base::starts_with_ignoring_case(line, "clustal") ||
         base::equals_ignoring_case(line, "#mega") || phylip::parse_header(line);
}

// A cursor on the announcing line, if a title stands above it. One word could be a sequence, so a
// title has several, or is a comment.
std::optional<base::Lines> after_title(const base::Input& input, const Context& context) {
  base::Lines lines(input);
  std::optional<base::Lines> words;
  for (int seen = 0; seen <= kMostTitleLines && lines.next_filled(); ++seen) {
    const std::string_view line = lines.line();
    const bool comment = line[0] == '#' || line[0] == ';' || line.starts_with("C;");
    if (announces_format(line)) {
      if (words) {
        context.tell({fmt::format("{}:{}: {} is skipped as a title", input.name(), words->number(),
                                  base::quote(words->line()))});
      }
      // FASTA's own reader skips comments, which saves a copy of the text.
      return words || (seen > 0 && line[0] != '>') ? std::optional(lines) : std::nullopt;
    }
    if (comment) continue;
    if (words || line.size() > kLongestTitle || line.find(' ') == line.npos) break;
    // Above `12<tab>0110`, it is the first row of a table.
    if (line.find('\t') != line.npos && base::is_digit(line.back())) break;
    words = lines;
  }
  return std::nullopt;
}

}  // namespace

std::optional<base::Input> tidied(const base::Input& input, const Context& context) {
  if (!input.sheet().empty()) return std::nullopt;
  const std::optional<base::Lines> start = after_title(input, context);
  std::string_view rest = input.text();
  if (!start && rest.find(kNoBreakSpace) == rest.npos) return std::nullopt;

  std::string text;
  text.reserve(rest.size());
  if (start) {
    text.assign(start->number() - 1, '\n');
    rest.remove_prefix(start->line().data() - rest.data());
  }
  for (std::size_t at = 0; (at = rest.find(kNoBreakSpace)) != rest.npos;) {
    text.append(rest.substr(0, at)) += ' ';
    rest.remove_prefix(at + kNoBreakSpace.size());
  }
  text += rest;
  return base::Input(input.name(), std::move(text));
}

}  // namespace nfold::strings
