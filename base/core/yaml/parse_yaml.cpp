#include <fmt/core.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <sstream>
#include <unordered_map>

#include "base/core/printable.hpp"
#include "base/core/utf8.hpp"
#include "base/core/yaml/parse.hpp"

namespace nfold::io {
namespace {

std::size_t line_of(const YAML::Mark& mark) {
  return std::max(mark.line, 0) + 1;
}

// "?" and "!" are what yaml-cpp reports for a plain and a quoted value that has no tag.
void check_tag(const YAML::Mark& mark, const std::string& tag) {
  if (tag.size() <= 1) return;
  for (const char* known : {"int", "str", "seq", "map"}) {
    if (tag == std::string("tag:yaml.org,2002:") + known) return;
  }
  throw Fault{line_of(mark),
              fmt::format("found the tag {}; expected a plain value", base::quote(tag))};
}

// For the escapes \N and \_, yaml-cpp gives the characters' bytes in Latin-1.
std::string as_utf8(std::string_view text) {
  std::string mended;
  while (!text.empty()) {
    const std::size_t length = base::utf8_length(text);
    if (length == 0 && (text[0] == '\x85' || text[0] == '\xa0')) mended += '\xc2';
    const std::string_view character = text.substr(0, std::max<std::size_t>(length, 1));
    mended += character;
    text.remove_prefix(character.size());
  }
  return mended;
}

// The first line, up to this one, on which a key runs into its value. YAML takes both for one word,
// and fails only on a later line.
std::optional<Fault> missing_space(const std::string& text, std::size_t last_line) {
  std::istringstream lines(text);
  std::string line;
  for (std::size_t number = 1; number <= last_line && std::getline(lines, line); ++number) {
    line.erase(0, line.find_first_not_of(" -"));
    const std::size_t colon = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
    if (colon == 0 || colon + 1 >= line.size() || colon == std::string::npos || line[colon] != ':')
      continue;
    if (line[colon + 1] <= ' ' || line[colon + 1] > '~') continue;
    const std::string mended = line.substr(0, colon + 1) + ' ' + line.substr(colon + 1);
    return Fault{number, fmt::format("found {}; expected a space after the colon, as in {}",
                                     base::quote(line), base::quote(mended))};
  }
  return std::nullopt;
}

class Builder : public YAML::EventHandler {
 public:
  explicit Builder(Document& document) : document_(document) {}

  void OnDocumentStart(const YAML::Mark& mark) override {
    if (++documents_ > 1) {
      throw Fault{line_of(mark), "found more text after the model; expected one YAML document"};
    }
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    remember(anchor, document_.add_null(line_of(mark)));
  }
  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    document_.add_alias(line_of(mark), anchors_.at(anchor));
  }
  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    check_tag(mark, tag);
    remember(anchor, document_.add_scalar(line_of(mark), as_utf8(value)));
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    remember(anchor, document_.open(line_of(mark), Kind::list));
  }
  void OnSequenceEnd() override { document_.close(); }

  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value /*style*/) override {
    check_tag(mark, tag);
    remember(anchor, document_.open(line_of(mark), Kind::map));
  }
  void OnMapEnd() override { document_.close(); }

 private:
  void remember(YAML::anchor_t anchor, NodeId node) {
    if (anchor != YAML::NullAnchor) anchors_[anchor] = node;
  }

  Document& document_;
  std::unordered_map<YAML::anchor_t, NodeId> anchors_;
  int documents_ = 0;
};

// A fault at the end of the text is put on its last line.
Fault syntax_fault(const std::string& text, const YAML::Exception& error) {
  if (std::optional<Fault> slip = missing_space(text, line_of(error.mark))) return *slip;
  std::istringstream lines(text);
  std::string offending;
  std::size_t number = 0;
  for (std::string line; number < line_of(error.mark) && std::getline(lines, line); ++number) {
    offending = line;
  }
  offending.erase(0, offending.find_first_not_of(' '));
  std::string cause = base::printable(error.msg);
  if (offending.starts_with('\t')) cause = "indent with spaces, not tabs";
  if (error.msg == YAML::ErrorMsg::EOF_IN_SCALAR) cause = "a quote here or above is never closed";
  const std::size_t pasted = text.find(":\u00a0");
  if (pasted != std::string::npos) cause += " (the file has a no-break space after a colon)";
  return {number, fmt::format("expected valid YAML at {}: {}", base::quote(offending), cause)};
}

// yaml-cpp holds all tokens up to a bracket's end before it reports the first, so Document's limit
// would come late. This count ignores quotes and comments, hence the wide margin.
void refuse_endless_nesting(const std::string& text) {
  constexpr std::size_t kSurelyTooDeep = 10'000;
  constexpr std::string_view kBeforeValue = "[{,:";
  std::size_t depth = 0;
  std::size_t line = 1;
  char previous = ':';
  bool after_anchor = false;  // Or a tag.
  for (const char letter : text) {
    const bool starts_value = after_anchor || kBeforeValue.find(previous) != std::string::npos;
    if ((letter == '[' || letter == '{') && starts_value) ++depth;
    if ((letter == ']' || letter == '}') && depth > 0) --depth;
    if (depth > kSurelyTooDeep) throw Document::too_deep(line);
    if (letter == '\n') ++line;
    if (letter == ' ' || letter == '\n') continue;
    after_anchor = starts_value && kBeforeValue.find(letter) == std::string::npos &&
                   (after_anchor || letter == '&' || letter == '!');
    previous = letter;
  }
}

}  // namespace

Document parse_yaml(const std::string& text) {
  refuse_endless_nesting(text);
  // If the text ends in a line break, yaml-cpp lets an unclosed quote swallow the rest in silence.
  std::istringstream stream(text + "\n#");
  Document document;
  Builder builder(document);
  try {
    YAML::Parser parser(stream);
    while (parser.HandleNextDocument(builder)) {
    }
  } catch (const YAML::Exception& error) {
    throw syntax_fault(text, error);
  }
  return document;
}

}  // namespace nfold::io
