// What all sequence readers share: which characters are letters, and equal lengths.
//
// Letters are the visible ASCII characters but , ; " and >, which would mean that a table or a
// header was taken for a sequence. A reader collects them as they are written, since case and dots
// may mean something to it. `add_sequence` then puts them in upper case, with '-' for '.'.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "base/input/input.hpp"
#include "strings/alignment.hpp"

namespace nfold::strings {

using Warn = std::function<void(std::string_view)>;

// Appends a part of the input's text without its blanks. Throws InputError at what is no letter.
// If `text` is a copy, `place` is where it stands in the input.
void append_letters(std::string& letters, std::string_view text, const base::Input& input,
                    std::string_view place = {});

// A list of letters, which commas or blanks may separate, as in an Alignment. Nothing if it is
// empty or holds anything else.
[[nodiscard]] std::optional<std::string> parse_letters(std::string_view text);

// Replaces each `mark` with the letter that `first` has there.
void copy_matches(std::string& letters, std::string_view first, char mark);

// Names a sequence that has no name. Throws InputError, at this line of the input, unless it is as
// long as those before it.
void add_sequence(Alignment& alignment, Sequence sequence, const base::Input& input,
                  std::size_t line);

[[nodiscard]] bool is_number(std::string_view word);

}  // namespace nfold::strings
