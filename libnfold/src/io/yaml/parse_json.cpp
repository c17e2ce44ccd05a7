#include <fmt/format.h>

#include <algorithm>
#include <istream>
#include <nlohmann/json.hpp>
#include <streambuf>

#include "yaml/parse.hpp"

namespace nfold::io {
namespace {

// The JSON parser reports no positions, so the line comes from how much it has read.
class LineCountingBuffer : public std::streambuf {
 public:
  LineCountingBuffer(const std::string& text, std::size_t start) : counted_(text.data()) {
    char* const begin = const_cast<char*>(text.data());  // A get area is only read.
    setg(begin, begin + start, begin + text.size());
  }

  // Leaves out the last character read: after a number the parser has looked one ahead.
  std::size_t line() {
    const char* const last = gptr() - 1;
    line_ += std::count(counted_, last, '\n');
    counted_ = last;
    return line_;
  }

 private:
  const char* counted_;
  std::size_t line_ = 1;
};

class Builder final : public nlohmann::json::json_sax_t {
 public:
  Builder(Document& document, LineCountingBuffer& source) : document_(document), source_(source) {}

  bool null() override {
    document_.add_null(source_.line());
    return true;
  }
  bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
  bool number_integer(number_integer_t value) override { return integer(value); }
  bool number_unsigned(number_unsigned_t value) override { return integer(value); }
  bool number_float(number_float_t /*value*/, const string_t& text) override {
    return scalar(text);
  }
  bool string(string_t& text) override { return scalar(text); }
  bool key(string_t& text) override { return scalar(text); }
  bool binary(binary_t& /*bytes*/) override { return false; }

  bool start_object(std::size_t /*size*/) override { return open(Kind::map); }
  bool end_object() override { return close(); }
  bool start_array(std::size_t /*size*/) override { return open(Kind::list); }
  bool end_array() override { return close(); }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const nlohmann::json::exception& /*error*/) override {
    return false;
  }

 private:
  bool scalar(std::string_view text) {
    document_.add_scalar(source_.line(), text);
    return true;
  }
  template <class Integer>
  bool integer(Integer value) {
    const fmt::format_int digits(value);
    return scalar({digits.data(), digits.size()});
  }
  bool open(Kind kind) {
    document_.open(source_.line(), kind);
    return true;
  }
  bool close() {
    document_.close();
    return true;
  }

  Document& document_;
  LineCountingBuffer& source_;
};

std::size_t skip_comment_lines(const std::string& text) {
  std::size_t start = text.find_first_not_of(" \n");
  while (start != std::string::npos && text[start] == '#') {
    start = text.find_first_not_of(" \n", text.find('\n', start));
  }
  return std::min(start, text.size());
}

}  // namespace

std::optional<Document> parse_json(const std::string& text) {
  LineCountingBuffer source(text, skip_comment_lines(text));
  std::istream stream(&source);
  Document document;
  Builder builder(document, source);
  if (!nlohmann::json::sax_parse(stream, &builder)) return std::nullopt;
  return document;
}

}  // namespace nfold::io
