#include "strings/formats/tidy.hpp"

#include <fmt/core.h>

#include <string>
#include <utility>

#include "common/text.hpp"
#include "strings/formats/phylip_reading.hpp"

namespace strings {
namespace {

constexpr std::string_view kNoBreakSpace = "\u00a0";
constexpr int kMostTitleLines = 10;
constexpr std::size_t kLongestTitle = 500;

bool announces_format(std::string_view line) {
  return line[0] == '>' || common::starts_with_ignoring_case(line, "#nexus") ||
         common::starts_with_ignoring_case(line, "# stockholm") ||
         common::starts_with_ignoring_case(line, "clustal") || phylip::parse_header(line);
}

// A cursor on the announcing line, if a title stands above it. One word could be a sequence, so a
// title has several, or is a comment.
std::optional<common::Lines> after_title(const common::Input& input, const Warn& warn) {
  common::Lines lines(input);
  std::optional<common::Lines> words;
  for (int seen = 0; seen <= kMostTitleLines && lines.next_filled(); ++seen) {
    const std::string_view line = lines.line();
    const bool comment = line[0] == '#' || line[0] == ';';
    if (announces_format(line)) {
      if (words) {
        warn(fmt::format("{}:{}: {} is skipped as a title", input.name(), words->number(),
                         common::quote(words->line())));
      }
      // FASTA's own reader skips comments, which saves a copy of the text.
      return words || (seen > 0 && line[0] != '>') ? std::optional(lines) : std::nullopt;
    }
    if (comment) continue;
    if (words || line.size() > kLongestTitle || line.find(' ') == line.npos) break;
    words = lines;
  }
  return std::nullopt;
}

}  // namespace

std::optional<common::Input> tidied(const common::Input& input, const Warn& warn) {
  const std::optional<common::Lines> start = after_title(input, warn);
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
  return common::Input(input.name(), std::move(text));
}

}  // namespace strings
