// One file's rows as they are written, which is all that a format's reader has to find.
//
// Case and dots may mean something, and some rows may be no sequences. `finish` settles that for
// all formats alike.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "strings/formats/read.hpp"

namespace nfold::strings {

struct Record {
  std::string name{};
  std::string letters{};
  std::size_t line = 0;  // Where it starts; 0 if it comes from memory.
};

struct Draft {
  const base::Input& input;
  const Context& context;
  std::vector<Record> records{};

  // What the file declares.
  std::optional<Dots> dots{};
  std::optional<Dots> usual_dots{};  // The format's habit, which --dots overrides.
  std::string wildcards{};
  StateSets sets{};
  bool has_only_sequences = false;

  base::Inspection inspection{};
  bool has_stray_marks =
      false;  // Whether `append` let pass signs that only an annotation may hold.

  Record& add(std::string_view name, std::size_t line);
  // Appends a part of the input's text without its blanks. Throws InputError at what is no letter.
  // If `text` is a copy, `line` is where it stands.
  void append(Record& record, std::string_view text, std::size_t line = 0);

  // Each goes to the user, and into the inspection. A line of 0 is the whole file.
  void warn(std::size_t line, std::string_view message) { tell(line, message, false); }
  void note(std::size_t line, std::string_view message) { tell(line, message, true); }
  void tell(std::size_t line, std::string_view message, bool is_note);

  // A file's own signs for a gap and for a missing letter become '-' and a wildcard.
  void declare_signs(char gap, char missing);
  // Replaces each `mark` with the letter that the first record has there.
  void copy_matches(char mark);
  // Takes out the records that pass the test, and says that they are `what`.
  void drop(const std::function<bool(const Record&)>& test, std::string_view what);
};

// Joins the records of formats that write an alignment in blocks of `name letters` lines.
class Blocks {
 public:
  explicit Blocks(Draft& draft) : draft_(draft) {}

  // The record of this name, which is added if it is new. Those that share a name differ in `copy`.
  // The reference lasts until the next call.
  Record& record(std::string_view name, std::size_t line, std::size_t copy = 0);
  [[nodiscard]] std::size_t copies_of(std::string_view name) const;

 private:
  Draft& draft_;
  std::unordered_map<std::string, std::vector<std::size_t>> numbers_;
};

// Adds the draft's sequences in normal form, and completes its inspection. Throws InputError.
void finish(Draft& draft, Alignment& alignment);

}  // namespace nfold::strings
