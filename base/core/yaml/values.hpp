// Typed reading of a Document's nodes. Whatever is not of the kind asked for throws a Fault that
// quotes what was found and says what was expected.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/core/yaml/document.hpp"

namespace nfold::io {

// A node with the key that it stands under. The document and the key's text must outlive it.
class Value {
 public:
  Value(const Document& document, NodeId node, std::string_view key, std::size_t line)
      : document_(&document), node_(node), key_(key), line_(line) {}
  // The root of a document that is not empty.
  explicit Value(const Document& document)
      : Value(document, Document::kRoot, "", document.line(Document::kRoot)) {}

  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] std::string_view key() const { return key_; }
  [[nodiscard]] bool is_list() const { return document_->kind(node_) == Kind::list; }
  [[nodiscard]] bool is_map() const { return document_->kind(node_) == Kind::map; }
  // Whether it is this lower-case word, in any case.
  [[nodiscard]] bool is(std::string_view word) const;

  [[nodiscard]] std::string text() const;
  // Decimal digits with an optional sign, and perhaps ".0". A leading zero does not mean octal.
  [[nodiscard]] std::int64_t integer() const;
  [[nodiscard]] std::vector<Value> list() const;
  // The values of a map whose keys are the user's own text, each with its `key`. None may repeat.
  [[nodiscard]] std::vector<Value> members() const;

  [[noreturn]] void refuse(std::string_view expected) const;

 private:
  friend class Fields;

  const Document* document_;
  NodeId node_;
  std::string_view key_;
  std::size_t line_;
};

// A map whose keys are all known and distinct. `<<` merges other maps in, under its own keys.
class Fields {
 public:
  using Keys = std::initializer_list<std::string_view>;

  // `what` names the map in messages, as in "a row". `keys` are in lower case, and match any.
  Fields(const Value& map, std::string_view what, Keys keys);

  [[nodiscard]] std::optional<Value> find(std::string_view key) const;
  [[nodiscard]] Value require(std::string_view key) const;

  // `problem` continues a sentence that starts with `what`.
  [[noreturn]] void refuse(std::string_view problem) const;

 private:
  void merge(const Value& sources, Keys keys);

  std::string_view what_;
  std::size_t line_;
  std::vector<Value> values_;
};

}  // namespace nfold::io
