// The tokens of a NEXUS or MEGA file. Comments in [ ] nest and may stand anywhere but inside
// quotes.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/input/input.hpp"

namespace nfold::strings {

class NexusScanner {
 public:
  explicit NexusScanner(const base::Input& input) : input_(input), rest_(input.text()) {}

  // Skips blanks and comments, and gives the next character: 0 at the end of the file, and with
  // `within_line` also at the end of a line. Throws InputError if comments nest too deeply.
  char peek(bool within_line = false);

  // The next word without its quotes, or one of ; and =. Empty at the end of the file.
  std::string word();
  // After `peek`: all up to a blank, a comment or a semicolon, as a part of the input's text.
  std::string_view run();
  // The rest of a command as `key=value` and bare keys, in order, with the keys in lower case.
  std::vector<std::pair<std::string, std::string>> settings();
  // A setting's value that must be one character. Throws InputError.
  [[nodiscard]] char sign(std::string_view key, std::string_view value) const;
  // Up to and including the next semicolon.
  void skip_command();

  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] const base::Input& input() const { return input_; }
  // To be thrown: "NAME:LINE: found 'TEXT'; expected WHAT".
  [[nodiscard]] nfold::InputError unexpected(std::string_view text, std::string_view what) const;

 private:
  char take();
  void skip_comment();
  std::string quoted();

  const base::Input& input_;
  std::string_view rest_;
  std::size_t line_ = 1;
};

}  // namespace nfold::strings
