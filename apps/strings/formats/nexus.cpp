#include "strings/formats/nexus.hpp"

#include <fmt/core.h>

#include <map>
#include <optional>
#include <string>

#include "base/text/text.hpp"
#include "strings/formats/blocks.hpp"
#include "strings/formats/nexus_scanner.hpp"

namespace nfold::strings {
namespace {

class NexusReader {
 public:
  explicit NexusReader(const base::Input& input) : input_(input), scanner_(input) {}

  void read(Alignment& alignment, const Warn& warn) {
    if (scanner_.peek() == '#') scanner_.run();
    bool in_data = false;
    bool done = false;
    while (scanner_.peek() != 0) {
      const std::string command = base::to_lower(scanner_.word());
      if (command == "begin") {
        const std::string block = base::to_lower(scanner_.word());
        in_data = block == "data" || block == "characters";
        in_taxa_ = block == "taxa";
      } else if (command == "end" || command == "endblock") {
        in_data = in_taxa_ = false;
      } else if (command == "matrix" && in_data && done) {
        return warn(fmt::format("{}:{}: only the matrix before this one is read", input_.name(),
                                scanner_.line()));
      } else if (command == "matrix" && in_data) {
        read_matrix(alignment);
        done = true;
      } else if (command == "dimensions" && (in_data || in_taxa_) && !done) {
        read_dimensions();
      } else if (command == "format" && in_data && !done) {
        read_format();
      }
      if (command != ";") scanner_.skip_command();
    }
    if (!done) throw input_.error("found no matrix; expected one in a data or characters block");
  }

 private:
  // The rest of a command as `key=value` and bare keys, with the keys in lower case.
  std::map<std::string, std::string> read_settings() {
    std::map<std::string, std::string> settings;
    while (scanner_.peek() != 0 && scanner_.peek() != ';') {
      std::string& value = settings[base::to_lower(scanner_.word())];
      if (scanner_.peek() != '=') continue;
      scanner_.word();
      if (scanner_.peek() != ';') value = scanner_.word();
    }
    return settings;
  }

  void read_dimensions() {
    for (const auto& [key, text] : read_settings()) {
      if (key != "ntax" && key != "nchar") continue;
      const auto number = base::parse_integer(text);
      if (!number || *number < 1 || *number > std::ssize(input_.text())) {
        throw scanner_.unexpected(text, fmt::format("a number for {} that the file can hold", key));
      }
      (key == "nchar" ? length_ : in_taxa_ ? taxa_ : count_) = *number;
    }
  }

  void read_format() {
    for (const auto& [key, text] : read_settings()) {
      const std::string value = base::to_lower(text);
      const bool on = value != "no" && value != "false";
      if (key.starts_with("interleave")) interleaved_ = on;
      if (key == "matchchar") {
        if (text.size() != 1) throw scanner_.unexpected(text, "one character for matchchar");
        match_ = text[0];
      }
      if ((on &&
           (key == "transpose" || key == "nolabels" || key == "tokens" || key == "respectcase")) ||
          (key == "labels" && (!on || value == "right")) ||
          (key == "datatype" && value == "continuous")) {
        throw scanner_.unexpected(text.empty() ? key : fmt::format("{}={}", key, text),
                                  "a matrix of named rows of single letters in either case");
      }
    }
  }

  void read_letters(Sequence& sequence) {
    const std::string_view letters = scanner_.run();
    if (letters.find('{') != letters.npos || letters.find('(') != letters.npos) {
      throw input_.error(scanner_.line(),
                         fmt::format("{} has a set of states in {}; expected one letter, such as "
                                     "an IUPAC code or ?",
                                     base::quote(sequence.name),
                                     base::quote(letters.substr(letters.find_first_of("{(")))));
    }
    append_letters(sequence.letters, letters, input_);
  }

  [[nodiscard]] nfold::InputError wrong_length(const Blocks::Row& row, std::size_t letters) const {
    return input_.error(
        row.line, fmt::format("{} has {}; expected {}, as nchar says (if the lengths differ, align "
                              "the sequences first{})",
                              base::quote(row.sequence.name), base::counted(letters, "letter"),
                              *length_, interleaved_ ? "" : "; blocks need 'format interleave'"));
  }

  // An interleaved row ends with its line. Any other may wrap, and ends at the declared length.
  void read_row(Blocks& blocks) {
    const char first = scanner_.peek();
    const std::size_t line = scanner_.line();
    const std::string name =
        first == '\'' || first == '"' ? scanner_.word() : std::string(scanner_.run());
    Blocks::Row& row = interleaved_ ? blocks.row(name, line) : blocks.add(name, line);
    const std::string& letters = row.sequence.letters;
    const auto goes_on = [&](bool within_line) {
      const char next = scanner_.peek(within_line);
      return next != 0 && next != ';';
    };
    const auto read_line = [&] {
      while (goes_on(true) && (interleaved_ || letters.size() < *length_))
        read_letters(row.sequence);
    };
    read_line();
    while (!interleaved_ && letters.size() < *length_ && goes_on(false)) {
      const std::size_t before = letters.size();
      read_line();
      // A line that overshoots, or has a name's underscore, is the next row.
      if (letters.size() > *length_ || letters.find('_', before) != std::string::npos) {
        throw wrong_length(row, before);
      }
    }
    if (!interleaved_ && letters.size() != *length_) throw wrong_length(row, letters.size());
  }

  void read_matrix(Alignment& alignment) {
    if (!length_) throw scanner_.unexpected("matrix", "'dimensions nchar=...' before it");
    Blocks blocks;
    while (scanner_.peek() != ';') {
      if (scanner_.peek() == 0) throw scanner_.unexpected("", "a ; to end the matrix");
      read_row(blocks);
    }
    std::vector<Blocks::Row>& rows = blocks.rows();
    for (Blocks::Row& row : rows) {
      std::string& letters = row.sequence.letters;
      if (letters.size() != *length_) throw wrong_length(row, letters.size());
      if (!match_) continue;
      copy_matches(letters, rows[0].sequence.letters, *match_);
      if (letters.find(*match_) == std::string::npos) continue;
      throw input_.error(row.line,
                         fmt::format("{} has the match character {}; expected letters "
                                     "in the first sequence",
                                     base::quote(row.sequence.name), base::quote({&*match_, 1})));
    }
    if (const auto count = count_ ? count_ : taxa_; count && rows.size() != *count) {
      throw input_.error(scanner_.line(),
                         fmt::format("found {}; expected {}, as ntax says",
                                     base::counted(rows.size(), "sequence"), *count));
    }
    blocks.move_to(alignment, input_);
  }

  const base::Input& input_;
  NexusScanner scanner_;
  bool in_taxa_ = false;
  std::optional<std::size_t> taxa_;
  std::optional<std::size_t> count_;
  std::optional<std::size_t> length_;
  bool interleaved_ = false;
  std::optional<char> match_;
};

}  // namespace

bool is_nexus(const base::Input& input) {
  return base::starts_with_ignoring_case(base::trim(input.text()), "#nexus");
}

void read_nexus(const base::Input& input, Alignment& alignment, const Warn& warn) {
  NexusReader(input).read(alignment, warn);
}

}  // namespace nfold::strings
