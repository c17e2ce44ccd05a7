// An input file, whole and in memory, and a cursor over its lines.
//
// Every reader sees the same thing however the file was saved: unpacked, valid UTF-8, LF line ends,
// no byte order mark, no NUL. Views into an Input last until it is moved or destroyed.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "base/input/reading_limits.hpp"
#include "nfold/program.hpp"
#include "nfold/source.hpp"

namespace nfold::base {

// The path, or "standard input".
[[nodiscard]] std::string name_of(const Source& source);
// The source's bytes, with gzip unpacked. Throws InputError.
[[nodiscard]] std::string read_bytes(const Source& source);

// The path in lower case, from its last dot, after dropping a final ".gz": ".csv", or empty.
[[nodiscard]] std::string extension_of(std::string_view path);

class Input {
 public:
  // Decodes `bytes`. Throws InputError if they are no text, or only blanks ("empty").
  Input(std::string name, std::string bytes)
      : Input(Source::file(std::move(name)), std::move(bytes)) {}
  // For the bytes of this source. A workbook's sheet becomes comma-separated text with a line for
  // each row. The rows that the source skips become empty lines, so the others keep their numbers.
  Input(const Source& source, std::string bytes);
  [[nodiscard]] static Input read(const Source& source) { return {source, read_bytes(source)}; }

  // The path, or "standard input".
  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::string_view text() const { return text_; }
  // The name of the workbook's sheet that this text is; empty for any other file.
  [[nodiscard]] const std::string& sheet() const { return sheet_; }
  // For the user, if the encoding or the sheet is a guess; otherwise empty.
  [[nodiscard]] const std::string& warning() const { return warning_; }

  // The line, from 1, on which a view into text() starts. It counts from the top: keep it for
  // messages.
  [[nodiscard]] std::size_t line_of(std::string_view part) const;

  // To be thrown: "NAME: MESSAGE" and "NAME:LINE: MESSAGE". Put users' text through `quote`.
  [[nodiscard]] nfold::InputError error(std::string_view message) const;
  [[nodiscard]] nfold::InputError error(std::size_t line, std::string_view message) const;
  // "NAME: the file is empty; expected WHAT", also for a file of nothing but comments or headers.
  [[nodiscard]] nfold::InputError empty_error(std::string_view what) const;

 private:
  void skip_rows(std::size_t rows);
  [[nodiscard]] std::string advice() const;

  std::string name_;
  std::string text_;
  std::string sheet_;
  std::string warning_;
};

// Copy a cursor to look ahead.
//
//   for (Lines lines(input); lines.next();) use(lines.line());
class Lines {
 public:
  explicit Lines(const Input& input) : input_(&input), rest_(input.text()) {}

  // Moves to the next line; false at the end.
  bool next() {
    if (rest_.empty()) return false;
    line_ = rest_.substr(0, rest_.find('\n'));
    rest_.remove_prefix(line_.size() == rest_.size() ? line_.size() : line_.size() + 1);
    if (++number_ % kLinesBetweenLimitChecks == 0 || line_.size() > kLongLine)
      heed_reading_limits();
    return true;
  }
  // Moves to the next line that is not blank, and trims it.
  bool next_filled();

  // Without its line end.
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t number() const { return number_; }
  // All that follows the current line.
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] const Input& input() const { return *input_; }

  // To be thrown: "NAME:LINE: MESSAGE" and "NAME:LINE: found 'TEXT'; expected WHAT".
  [[nodiscard]] nfold::InputError error(std::string_view message) const;
  [[nodiscard]] nfold::InputError unexpected(std::string_view text, std::string_view what) const;

 private:
  const Input* input_;
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

}  // namespace nfold::base
