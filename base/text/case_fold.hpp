// Letter case beyond ASCII, for names and words that users type.
#pragma once

#include <string>
#include <string_view>

namespace nfold::base {

[[nodiscard]] bool is_ascii(std::string_view text);

// The same for texts that differ only in case, as "ŁÓDŹ" and "Łódź" or "STRASSE" and "Straße".
// An accent may be part of its letter or follow it, as macOS writes it.
[[nodiscard]] std::string fold_case(std::string_view text);

}  // namespace nfold::base
