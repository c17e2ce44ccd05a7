// Letter case beyond ASCII, and other slight differences in spelling, for names and words that
// users type.
#pragma once

#include <string>
#include <string_view>

namespace nfold::base {

[[nodiscard]] bool is_ascii(std::string_view text);

// Unicode's NFC, in which an accent is part of its letter.
[[nodiscard]] std::string compose_accents(std::string_view text);

// The same for texts that differ only in case, as "ŁÓDŹ" and "Łódź" or "STRASSE" and "Straße".
// An accent may be part of its letter or follow it, as macOS writes it.
[[nodiscard]] std::string fold_case(std::string_view text);

// The same for names that a reader would take for one. Besides case, they may differ in blanks, a
// final period, invisible characters, Unicode's compatibility forms such as a full-width digit, or
// the spelling of a whole number.
[[nodiscard]] std::string fold_spelling(std::string_view text);

}  // namespace nfold::base
