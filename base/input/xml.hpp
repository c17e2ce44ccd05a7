// XML as a stream of events, through Expat, which needs no recursion and holds no tree.
#pragma once

#include <cstddef>
#include <exception>
#include <optional>
#include <string>
#include <string_view>

#include "nfold/program.hpp"

struct XML_ParserStruct;

namespace nfold::base {

class XmlAttributes {
 public:
  explicit XmlAttributes(const char** pairs) : pairs_(pairs) {}

  // By its name without a prefix, in any case.
  [[nodiscard]] std::optional<std::string_view> find(std::string_view name) const;

 private:
  const char** pairs_;
};

// Derive a reader from it. Elements come by their names without a prefix.
class XmlReader {
 public:
  XmlReader(const XmlReader&) = delete;
  XmlReader& operator=(const XmlReader&) = delete;
  virtual ~XmlReader();

 protected:
  // `text` is UTF-8, whatever its declaration says. `name` starts each message.
  XmlReader(std::string name, std::string_view text);

  // Throws InputError if the text is not well formed, is nested too deeply or declares entities.
  // Passes on what the handlers throw.
  void parse();

  virtual void open(std::string_view element, const XmlAttributes& attributes) = 0;
  virtual void close(std::string_view /*element*/) {}
  // One text may come in several pieces.
  virtual void characters(std::string_view /*piece*/) {}

  // Of the element that is opened or closed; the root's is 1.
  [[nodiscard]] std::size_t depth() const { return depth_; }
  // The text from the parser's position on.
  [[nodiscard]] std::string_view place() const;
  // To be thrown: "NAME:LINE: MESSAGE" and "NAME:LINE: found 'TEXT'; expected WHAT".
  [[nodiscard]] InputError error(std::string_view message) const;
  [[nodiscard]] InputError unexpected(std::string_view found, std::string_view what) const;

 private:
  template <auto Method, class... Arguments>
  static void handle(void* reader, Arguments... arguments);
  void on_open(const char* element, const char** attributes);
  void on_close(const char* element);
  void on_characters(const char* piece, int size);
  void on_entity(const char* entity);

  std::string name_;
  std::string_view text_;
  std::size_t start_;  // Blanks may not precede the declaration, so Expat gets the text from here.
  XML_ParserStruct* parser_;
  std::exception_ptr failure_;
  std::size_t depth_ = 0;
};

}  // namespace nfold::base
