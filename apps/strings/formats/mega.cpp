// MEGA: '#mega', statements from '!' to ';', and each sequence after '#name', in one piece or in
// interleaved blocks. Comments are as in NEXUS. '!Format' may declare the signs for an identical
// letter, a gap and a missing letter, which are otherwise '.', '-' and '?'.

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "base/text/text.hpp"
#include "strings/formats/nexus_scanner.hpp"
#include "strings/formats/readers.hpp"

namespace nfold::strings {
namespace {

class MegaReader {
 public:
  explicit MegaReader(Draft& draft) : draft_(draft), scanner_(draft.input), blocks_(draft) {}

  void read() {
    if (scanner_.peek() != '#') throw scanner_.unexpected(scanner_.run(), "#mega");
    scanner_.run();
    Record* record = nullptr;
    for (char next = scanner_.peek(); next != 0; next = scanner_.peek()) {
      if (next == '!') {
        read_statement();
      } else if (next == '#') {
        record = &blocks_.record(name_in(scanner_.run()), scanner_.line());
      } else if (next == '"' || next == ';') {
        scanner_.word();  // Early versions put comments in quotes.
      } else if (record != nullptr) {
        draft_.append(*record, scanner_.run());
      } else {
        // And their title is no statement.
        while (scanner_.peek(true) != 0)
          scanner_.peek() == ';' ? (void)scanner_.word() : (void)scanner_.run();
      }
    }
    check_sizes();
    if (identical_ != gap_ && identical_ != missing_) {
      if (declares_identical_ || identical_ != '.') draft_.copy_matches(identical_);
      declares_identical_ ? draft_.dots = Dots::gap : draft_.usual_dots = Dots::same;
    }
    draft_.declare_signs(gap_, missing_);
  }

 private:
  // A group may follow the name in braces, and need not in later blocks.
  static std::string_view name_in(std::string_view word) {
    word.remove_prefix(1);
    const std::size_t brace = word.find('{');
    if (brace == word.npos) return word;
    return word.substr(0, brace - (brace > 0 && word[brace - 1] == '_' ? 1 : 0));
  }

  void read_statement() {
    if (!base::equals_ignoring_case(scanner_.run(), "!format")) {
      // Its text may hold a lone apostrophe, so it is not taken as words.
      while (scanner_.peek() != ';' && scanner_.peek() != 0) scanner_.run();
      return;
    }
    for (const auto& [key, value] : scanner_.settings()) {
      if (key == "datatype" && base::starts_with_ignoring_case(value, "dist")) {
        throw scanner_.unexpected(value, "sequences, not a matrix of distances");
      }
      if (key == "nseqs" || key == "ntaxa") count_ = base::parse_integer(value);
      if (key == "nsites") length_ = base::parse_integer(value);
      if (key == "indel") gap_ = scanner_.sign(key, value);
      if (key == "missing") missing_ = scanner_.sign(key, value);
      if (key == "identical" || key == "matchchar") {
        identical_ = scanner_.sign(key, value);
        declares_identical_ = true;
      }
    }
  }

  void check_sizes() const {
    if (count_ && *count_ != std::ssize(draft_.records)) {
      throw draft_.input.error(fmt::format("found {}; expected {}, as NSeqs says",
                                           base::counted(draft_.records.size(), "sequence"),
                                           *count_));
    }
    for (const Record& record : draft_.records) {
      if (!length_ || *length_ == std::ssize(record.letters)) continue;
      throw draft_.input.error(
          record.line,
          fmt::format("{} has {}; expected {}, as NSites says", base::quote(record.name),
                      base::counted(record.letters.size(), "letter"), *length_));
    }
  }

  Draft& draft_;
  NexusScanner scanner_;
  Blocks blocks_;
  std::optional<std::int64_t> count_;
  std::optional<std::int64_t> length_;
  char identical_ = '.';
  char gap_ = '-';
  char missing_ = '?';
  bool declares_identical_ = false;
};

}  // namespace

bool is_mega(const base::Input& input) {
  std::string_view start = base::trim(input.text()).substr(0, 6);
  return base::equals_ignoring_case(base::take_word(start), "#mega");
}

void read_mega(Draft& draft) {
  MegaReader(draft).read();
}

}  // namespace nfold::strings
