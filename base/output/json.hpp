// Writes one JSON value as it goes, on one line. A tree of values would hold a million-entry answer
// twice, and could not carry an exact decimal.
//
// The caller pairs each begin with its end, and gives a key before each value in an object. The
// text reaches the stream in large pieces, the last when the outermost object or array ends.
#pragma once

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace nfold::base {

// units * 10^-decimals.
struct Decimal {
  std::int64_t units = 0;
  int decimals = 0;
};

class JsonWriter {
 public:
  explicit JsonWriter(std::ostream& out) : out_(out) {}

  JsonWriter& begin_object() { return open('{'); }
  JsonWriter& end_object() { return close('}'); }
  JsonWriter& begin_array() { return open('['); }
  JsonWriter& end_array() { return close(']'); }
  JsonWriter& key(std::string_view name);

  // A byte that is not part of valid UTF-8 becomes U+FFFD.
  JsonWriter& value(std::string_view text);
  JsonWriter& value(const char* text) { return value(std::string_view(text)); }
  JsonWriter& value(std::nullptr_t) { return token("null"); }
  JsonWriter& value(Decimal number);
  template <std::integral Integer>
  JsonWriter& value(Integer number) {
    if constexpr (std::same_as<Integer, bool>) {
      return token(number ? "true" : "false");
    } else {
      return token(std::to_string(number));
    }
  }
  template <class Value>
  JsonWriter& value(const std::optional<Value>& maybe) {
    return maybe ? value(*maybe) : value(nullptr);
  }
  template <class Value>
  JsonWriter& value(const std::vector<Value>& list) {
    begin_array();
    for (const Value& item : list) value(item);
    return end_array();
  }

  template <class Value>
  JsonWriter& member(std::string_view name, const Value& content) {
    return key(name).value(content);
  }

 private:
  JsonWriter& token(std::string_view text);
  JsonWriter& open(char bracket);
  JsonWriter& close(char bracket);
  void flush();

  std::ostream& out_;
  std::string buffer_;
  int depth_ = 0;
  bool after_value_ = false;
};

}  // namespace nfold::base
