// The matrix of a NEXUS file's data or characters block (Maddison, Swofford and Maddison, 1997).
// Other blocks are skipped.

#include <fmt/core.h>

#include <optional>
#include <string>

#include "base/text/text.hpp"
#include "strings/formats/nexus_symbols.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

class NexusReader {
 public:
  explicit NexusReader(Draft& draft)
      : draft_(draft), input_(draft.input), scanner_(input_), symbols_(draft, scanner_) {}

  void read() {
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
        return draft_.warn(scanner_.line(), "only the matrix before this one is read");
      } else if (command == "matrix" && in_data) {
        read_matrix();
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
  void read_dimensions() {
    for (const auto& [key, text] : scanner_.settings()) {
      if (key != "ntax" && key != "nchar") continue;
      const auto number = base::parse_integer(text);
      if (!number || *number < 1 || *number > std::ssize(input_.text())) {
        throw scanner_.unexpected(text, fmt::format("a number for {} that the file can hold", key));
      }
      (key == "nchar" ? length_ : in_taxa_ ? taxa_ : count_) = *number;
    }
  }

  void read_format() {
    for (const auto& [key, text] : scanner_.settings()) {
      const std::string value = base::to_lower(text);
      const bool on = value != "no" && value != "false";
      if (key.starts_with("interleave")) interleaved_ = on;
      if (key == "matchchar") match_ = base::to_upper(scanner_.sign(key, text));
      if (key == "gap") symbols_.gap = scanner_.sign(key, text);
      if (key == "missing") symbols_.missing = scanner_.sign(key, text);
      if (key == "equate") symbols_.equate(text);
      if ((on &&
           (key == "transpose" || key == "nolabels" || key == "tokens" || key == "respectcase")) ||
          (key == "labels" && (!on || value == "right")) ||
          (key == "datatype" && value == "continuous")) {
        throw scanner_.unexpected(text.empty() ? key : fmt::format("{}={}", key, text),
                                  "a matrix of named rows of single letters in either case");
      }
    }
  }

  [[nodiscard]] nfold::InputError wrong_length(const Record& row, std::size_t letters) const {
    return input_.error(
        row.line, fmt::format("{} has {}; expected {}, as nchar says (if the lengths differ, align "
                              "the sequences first{})",
                              base::quote(row.name), base::counted(letters, "letter"), *length_,
                              interleaved_ ? "" : "; blocks need 'format interleave'"));
  }

  // An interleaved row ends with its line. Any other may wrap, and ends at the declared length.
  void read_row(Blocks& blocks) {
    const char first = scanner_.peek();
    const std::size_t line = scanner_.line();
    const std::string name =
        first == '\'' || first == '"' ? scanner_.word() : std::string(scanner_.run());
    Record& row = interleaved_ ? blocks.record(name, line) : draft_.add(name, line);
    const std::string& letters = row.letters;
    const auto goes_on = [&](bool within_line) {
      const char next = scanner_.peek(within_line);
      return next != 0 && next != ';';
    };
    const auto read_line = [&] {
      while (goes_on(true) && (interleaved_ || letters.size() < *length_))
        symbols_.read_states(row);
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

  void read_matrix() {
    if (!length_) throw scanner_.unexpected("matrix", "'dimensions nchar=...' before it");
    Blocks blocks(draft_);
    while (scanner_.peek() != ';') {
      if (scanner_.peek() == 0) throw scanner_.unexpected("", "a ; to end the matrix");
      read_row(blocks);
    }
    const std::vector<Record>& rows = draft_.records;
    for (const Record& row : rows) {
      if (row.letters.size() != *length_) throw wrong_length(row, row.letters.size());
    }
    if (match_ && !rows.empty()) {
      if (holds(rows[0].letters, *match_)) {
        throw input_.error(rows[0].line,
                           fmt::format("{} has the match character {}; expected letters "
                                       "in the first sequence",
                                       base::quote(rows[0].name), base::quote({&*match_, 1})));
      }
      draft_.copy_matches(*match_);
      draft_.dots = Dots::gap;
    }
    if (const auto count = count_ ? count_ : taxa_; count && rows.size() != *count) {
      throw input_.error(scanner_.line(),
                         fmt::format("found {}; expected {}, as ntax says",
                                     base::counted(rows.size(), "sequence"), *count));
    }
    draft_.declare_signs(symbols_.gap, symbols_.missing);
    draft_.has_only_sequences = true;
  }

  Draft& draft_;
  const base::Input& input_;
  NexusScanner scanner_;
  NexusSymbols symbols_;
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

void read_nexus(Draft& draft) {
  NexusReader(draft).read();
}

}  // namespace nfold::strings
