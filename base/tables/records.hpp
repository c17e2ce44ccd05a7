// A cursor over delimited text that gives each record as trimmed, unquoted cells.
//
// Double quotes hide delimiters and line ends, and `""` is one quote. Single quotes do the same
// within a line. A quote that does not enclose a whole cell is an ordinary character.
#pragma once

#include <cstddef>
#include <deque>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace nfold::base {

using Cells = std::span<const std::string_view>;

struct Dialect {
  static constexpr char kBlanks = ' ';  // Any run of spaces and tabs.

  char delimiter = ',';
  bool spread_last = false;   // Each character of the last cell is a cell, as in 01101.
  bool backslashes = false;   // Within quotes, a backslash protects the next character.
  bool single_quotes = true;  // If false, an apostrophe is an ordinary character.
};

class Records {
 public:
  Records(std::string_view text, Dialect dialect, std::size_t first_line = 1)
      : rest_(text), dialect_(dialect), next_line_(first_line) {}
  Records(const Records&) = delete;
  Records& operator=(const Records&) = delete;
  ~Records() = default;

  // Moves to the next record, which may have no filled cell; false at the end.
  bool next();
  // Moves to the next record with a filled cell.
  bool next_filled();

  // They last until the next move.
  [[nodiscard]] Cells cells() const { return cells_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  // The record's first cell whose opening double quote does not enclose it; mostly empty.
  [[nodiscard]] std::string_view stray_quote() const { return stray_quote_; }
  // The text from the start of this record on, and from its end on.
  [[nodiscard]] std::string_view from_here() const { return from_here_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }

 private:
  [[nodiscard]] bool ends_cell(char letter) const;
  const char* skip_padding(const char* at, const char* end) const;
  const char* read_plain(const char* at, const char* end);
  const char* read_stray(const char* at, const char* end);
  const char* read_quoted(const char* at, const char* end);
  void spread_last_cell();

  std::string_view rest_;
  std::string_view from_here_;
  std::string_view stray_quote_;
  Dialect dialect_;
  std::size_t line_ = 0;
  std::size_t next_line_;
  std::vector<std::string_view> cells_;
  std::deque<std::string> unescaped_;
};

[[nodiscard]] std::size_t count_filled(Cells cells);

// The entries of options such as `--yes a,b --yes '"c,d"'`.
[[nodiscard]] std::vector<std::string> split_lists(const std::vector<std::string>& lists);

}  // namespace nfold::base
