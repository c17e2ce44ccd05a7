// GraphML: the ids of `node` elements and the ends of `edge` elements, nested graphs included.
//
// Expat parses the XML, without recursion. Boost.Graph's reader is not used: it drops the ids,
// which are the vertices' names.

#include <expat.h>
#include <fmt/core.h>

#include <exception>
#include <memory>

#include "base/input/input_limits.hpp"
#include "base/text/text.hpp"
#include "coloring/formats/readers.hpp"

namespace nfold::coloring {
namespace {

class GraphmlReader {
 public:
  // The input is UTF-8 by now, whatever its declaration says.
  explicit GraphmlReader(const base::Input& input)
      : input_(input),
        text_(base::trim(input.text())),
        nodes_(input, "GraphML"),
        parser_(XML_ParserCreate("UTF-8"), XML_ParserFree) {
    if (!parser_) throw std::bad_alloc();
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(parser_.get(), handler<&GraphmlReader::open>,
                          handler<&GraphmlReader::close>);
    XML_SetEntityDeclHandler(parser_.get(), on_entity);
  }

  Listing read() && {
    constexpr std::size_t kPiece = 1 << 20;
    for (std::size_t at = 0; at < text_.size(); at += kPiece) {
      base::heed_reading_limits();
      const std::string_view piece = text_.substr(at, kPiece);
      const auto status = XML_Parse(parser_.get(), piece.data(), static_cast<int>(piece.size()),
                                    at + kPiece >= text_.size() ? 1 : 0);
      if (failure_) std::rethrow_exception(failure_);
      if (status == XML_STATUS_OK) continue;
      throw unexpected(
          place().substr(0, place().find('\n')),
          fmt::format("well-formed XML ({})", XML_ErrorString(XML_GetErrorCode(parser_.get()))));
    }
    return std::move(nodes_).finish();
  }

 private:
  // An exception must not pass through Expat's C frames.
  template <auto Method, typename... Arguments>
  static void handler(void* data, Arguments... arguments) {
    auto& reader = *static_cast<GraphmlReader*>(data);
    if (reader.failure_) return;
    try {
      (reader.*Method)(arguments...);
    } catch (...) {
      reader.failure_ = std::current_exception();
      XML_StopParser(reader.parser_.get(), XML_FALSE);
    }
  }

  template <typename... Details>
  static void on_entity(void* data, const char* name, Details... /*details*/) {
    handler<&GraphmlReader::refuse_entity>(data, name);
  }

  // Entities can multiply without end, and no graph needs them.
  void refuse_entity(const char* name) const {
    throw unexpected(name, "no declarations of entities");
  }

  void open(const char* full_name, const char** attributes) {
    if (++depth_ > base::kMostNesting) {
      throw input_.error(input_.line_of(place()),
                         fmt::format("elements are nested too deeply; expected at most {} levels",
                                     base::kMostNesting));
    }
    if (skipped_from_ > 0) return;
    std::string_view local = full_name;
    local.remove_prefix(local.find(':') + 1);
    const std::string name = base::to_lower(local);
    if (depth_ == 1) {
      if (name != "graphml") throw unexpected(full_name, "GraphML, whose root is 'graphml'");
    } else if (name == "graph") {
      if (depth_ == 2 && std::exchange(has_graph_, true)) throw unexpected(name, "only one graph");
    } else if (name == "node") {
      nodes_.add_node(attribute(name, attributes, "id"), place());
    } else if (name == "edge") {
      nodes_.add_edge(attribute(name, attributes, "source"), attribute(name, attributes, "target"),
                      place());
    } else if (name == "hyperedge") {
      throw unexpected(name, "edges with two ends");
    } else {
      skipped_from_ = depth_;
    }
  }

  void close(const char* /*name*/) {
    if (depth_-- == skipped_from_) skipped_from_ = 0;
  }

  std::string_view attribute(std::string_view element, const char** attributes,
                             std::string_view name) const {
    for (; *attributes != nullptr; attributes += 2) {
      if (base::equals_ignoring_case(attributes[0], name)) return attributes[1];
    }
    throw unexpected(element, fmt::format("it to have the attribute '{}'", name));
  }

  // The text from the parser's position on.
  [[nodiscard]] std::string_view place() const {
#if XML_MAJOR_VERSION * 100 + XML_MINOR_VERSION >= 209
    const auto at = static_cast<std::size_t>(XML_GetCurrentByteIndex64(parser_.get()));
#else
    const auto at = static_cast<std::size_t>(XML_GetCurrentByteIndex(parser_.get()));
#endif
    return text_.substr(std::min(at, text_.size()));
  }

  [[nodiscard]] nfold::InputError unexpected(std::string_view found, std::string_view what) const {
    return input_.error(
        input_.line_of(place()),
        fmt::format("found {}; expected {}",
                    found.empty() ? "the end of the file" : base::quote(found), what));
  }

  const base::Input& input_;
  std::string_view text_;
  DeclaredNodes nodes_;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> parser_;
  std::exception_ptr failure_;
  std::size_t depth_ = 0;
  std::size_t skipped_from_ = 0;  // The depth of the `data` or `key` that is open, or 0.
  bool has_graph_ = false;
};

}  // namespace

Listing read_graphml(const base::Input& input) {
  return GraphmlReader(input).read();
}

}  // namespace nfold::coloring
