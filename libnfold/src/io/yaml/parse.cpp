#include "yaml/parse.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "yaml/quoting.hpp"

namespace nfold::io {
namespace {

// Ends every line in LF. Refuses control characters, some of which the parsers take for the end.
std::string normalized(std::string_view text) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  std::string clean;
  clean.reserve(text.size());
  char previous = 0;
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\r' && c != '\t') {
      throw Fault{static_cast<std::size_t>(std::count(clean.begin(), clean.end(), '\n')) + 1,
                  fmt::format("found the control character {}; expected text", excerpt({&c, 1}))};
    }
    if (c != '\n' || previous != '\r') clean += c == '\r' ? '\n' : c;
    previous = c;
  }
  return clean;
}

}  // namespace

Document parse(std::string_view text) {
  const std::string clean = normalized(text);
  if (std::optional<Document> document = parse_json(clean)) return std::move(*document);
  return parse_yaml(clean);
}

}  // namespace nfold::io
