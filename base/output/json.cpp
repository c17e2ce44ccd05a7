#include "base/output/json.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>

#include "base/core/utf8.hpp"
#include "base/text/text.hpp"

namespace nfold::base {
namespace {

bool is_plain(char c) {
  return c >= ' ' && c <= '~' && c != '"' && c != '\\';
}

// Appends the character at the front of `text`, and returns its length in bytes.
std::size_t append_escaped(std::string& out, std::string_view text) {
  const std::size_t length = utf8_length(text);
  if (length == 0) {
    out += "\\ufffd";
  } else if (text[0] == '"' || text[0] == '\\') {
    out += {'\\', text[0]};
  } else if (is_control(text.substr(0, length))) {
    out += fmt::format("\\u{:04x}", static_cast<unsigned char>(text[length - 1]));
  } else {
    out += text.substr(0, length);
  }
  return std::max<std::size_t>(length, 1);
}

}  // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
  value(name);
  buffer_ += ": ";
  after_value_ = false;
  return *this;
}

JsonWriter& JsonWriter::value(std::string_view text) {
  token("\"");
  while (true) {
    const auto plain = std::find_if_not(text.begin(), text.end(), is_plain) - text.begin();
    buffer_ += text.substr(0, plain);
    text.remove_prefix(plain);
    if (text.empty()) break;
    text.remove_prefix(append_escaped(buffer_, text));
  }
  buffer_ += '"';
  return *this;
}

JsonWriter& JsonWriter::value(Decimal number) {
  return token(format_decimal(number.units, number.decimals));
}

JsonWriter& JsonWriter::token(std::string_view text) {
  constexpr std::size_t kPiece = std::size_t{1} << 16;
  if (buffer_.size() >= kPiece) flush();
  if (after_value_) buffer_ += ", ";
  buffer_ += text;
  after_value_ = true;
  return *this;
}

JsonWriter& JsonWriter::open(char bracket) {
  token({&bracket, 1});
  after_value_ = false;
  ++depth_;
  return *this;
}

JsonWriter& JsonWriter::close(char bracket) {
  buffer_ += bracket;
  after_value_ = true;
  if (--depth_ == 0) {
    buffer_ += '\n';
    flush();
  }
  return *this;
}

void JsonWriter::flush() {
  out_ << buffer_;
  buffer_.clear();
}

}  // namespace nfold::base
