#include "strings/formats/nexus_scanner.hpp"

#include <fmt/core.h>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"
#include "strings/alignment.hpp"

namespace nfold::strings {
namespace {

constexpr bool ends_run(char c) {
  return base::is_blank(c) || c == '[' || c == ';';
}

}  // namespace

char NexusScanner::take() {
  const char c = rest_.front();
  rest_.remove_prefix(1);
  if (c == '\n' && ++line_ % base::kLinesBetweenLimitChecks == 0) base::heed_reading_limits();
  return c;
}

void NexusScanner::skip_comment() {
  std::size_t depth = 0;
  do {
    const char c = take();
    if (c == ']') --depth;
    if (c == '[' && ++depth > base::kMostNesting) {
      throw input_.error(line_, fmt::format("comments nest more than {} deep", base::kMostNesting));
    }
  } while (depth > 0 && !rest_.empty());
}

char NexusScanner::peek(bool within_line) {
  while (!rest_.empty() && !(within_line && rest_.front() == '\n')) {
    if (rest_.front() == '[') {
      skip_comment();
    } else if (base::is_blank(rest_.front())) {
      take();
    } else {
      return rest_.front();
    }
  }
  return 0;
}

// Two quotes in a row are one that belongs to the text.
std::string NexusScanner::quoted() {
  const char mark = take();
  std::string text;
  while (!rest_.empty()) {
    const char c = take();
    if (c == mark && !rest_.starts_with(mark)) break;
    text += c == mark ? take() : c;
  }
  return text;
}

std::string NexusScanner::word() {
  const char first = peek();
  if (first == 0) return {};
  if (first == '\'' || first == '"') return quoted();
  std::string text(1, take());
  if (first == ';' || first == '=') return text;
  while (!rest_.empty() && !ends_run(rest_.front()) && rest_.front() != '=') text += take();
  return text;
}

std::string_view NexusScanner::run() {
  std::size_t size = 0;
  while (size < rest_.size() && !ends_run(rest_[size])) ++size;
  const std::string_view text = rest_.substr(0, size);
  rest_.remove_prefix(size);
  if (size > base::kLongLine) base::heed_reading_limits();
  return text;
}

std::vector<std::pair<std::string, std::string>> NexusScanner::settings() {
  std::vector<std::pair<std::string, std::string>> settings;
  while (peek() != 0 && peek() != ';') {
    settings.emplace_back(base::to_lower(word()), "");
    if (peek() != '=') continue;
    word();
    if (peek() != ';') settings.back().second = word();
  }
  return settings;
}

char NexusScanner::sign(std::string_view key, std::string_view value) const {
  if (value.size() == 1 && is_letter(value[0])) return value[0];
  throw unexpected(value, fmt::format("one character for {}", key));
}

void NexusScanner::skip_command() {
  for (char next = peek(); next != 0; next = peek()) {
    word();
    if (next == ';') return;
  }
}

nfold::InputError NexusScanner::unexpected(std::string_view text, std::string_view what) const {
  return input_.error(line_, fmt::format("found {}; expected {}",
                                         text.empty() ? "nothing more" : base::quote(text), what));
}

}  // namespace nfold::strings
