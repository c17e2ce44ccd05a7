#include "base/core/yaml/parse.hpp"
#include "base/core/yaml/scanner.hpp"

namespace nfold::io {
namespace {

void expect(bool holds) {
  if (!holds) throw NotPlain{};
}

// Recursive descent; Document limits the depth. Each function starts on the first letter of its
// value, and ends on the first letter of what follows.
class Parser {
 public:
  explicit Parser(std::string_view text) : in_(text) { document_.reserve(text.size()); }

  Document read() && {
    in_.skip_document_start();
    indented_value();
    expect(at_end());
    return std::move(document_);
  }

 private:
  [[nodiscard]] bool at_end() const { return in_.peek() == '\0'; }
  [[nodiscard]] bool at_dash() const { return in_.peek() == '-' && in_.is_gap(1); }
  [[nodiscard]] bool at_bracket() const { return in_.peek() == '[' || in_.peek() == '{'; }
  [[nodiscard]] bool at_column(std::size_t column) const {
    return !at_end() && in_.column() == column;
  }

  void add(Scalar scalar) {
    const std::string_view text = scalar.text;
    if (!scalar.quoted && (text == "null" || text == "Null" || text == "NULL")) {
      document_.add_null(in_.line());
    } else {
      document_.add_scalar(in_.line(), text);
    }
  }

  bool take_colon() {
    while (in_.take(' ')) continue;
    return in_.is_gap(1) && in_.take(':');
  }

  void end_line() {
    const std::size_t line = in_.line();
    in_.skip_blanks(false);
    expect(at_end() || in_.line() > line);
  }

  void one_line_value() {
    if (at_bracket()) {
      bracketed_value();
    } else {
      add(in_.scalar(false));
    }
    end_line();
  }

  void indented_value() {
    if (at_dash()) return indented_list();
    if (at_bracket()) return one_line_value();
    const std::size_t column = in_.column();
    const Scalar first = in_.scalar(false);
    if (take_colon()) return indented_map(column, first);
    add(first);
    end_line();
  }

  void indented_list() {
    const std::size_t column = in_.column();
    document_.open(in_.line(), Kind::list);
    while (at_column(column) && at_dash()) {
      in_.take('-');
      in_.skip_blanks(false);
      expect(in_.column() > column);
      indented_value();
    }
    expect(at_end() || in_.column() <= column);
    document_.close();
  }

  // Starts after the first key's colon.
  void indented_map(std::size_t column, Scalar key) {
    document_.open(in_.line(), Kind::map);
    while (true) {
      add(key);
      const std::size_t line = in_.line();
      in_.skip_blanks(false);
      if (in_.line() == line) {
        one_line_value();
      } else {
        expect(in_.column() > column || (at_column(column) && at_dash()));
        indented_value();
      }
      if (!at_column(column)) break;
      key = in_.scalar(false);
      expect(take_colon());
    }
    expect(at_end() || in_.column() < column);
    document_.close();
  }

  // Ends just after the value.
  void bracketed_value() {
    if (!at_bracket()) return add(in_.scalar(true));
    const bool is_map = in_.peek() == '{';
    const char closing = is_map ? '}' : ']';
    document_.open(in_.line(), is_map ? Kind::map : Kind::list);
    in_.take(in_.peek());
    for (in_.skip_blanks(true); !in_.take(closing); in_.skip_blanks(true)) {
      if (is_map) bracketed_key();
      bracketed_value();
      in_.skip_blanks(true);
      expect(in_.take(',') || in_.peek() == closing);
    }
    document_.close();
  }

  void bracketed_key() {
    const Scalar key = in_.scalar(true);
    add(key);
    if (key.quoted) in_.skip_blanks(true);
    expect(key.quoted ? in_.take(':') : take_colon());
    in_.skip_blanks(true);
  }

  Scanner in_;
  Document document_;
};

}  // namespace

std::optional<Document> parse_plain(std::string_view text) {
  try {
    return Parser(text).read();
  } catch (const NotPlain&) {
    return std::nullopt;
  }
}

}  // namespace nfold::io
