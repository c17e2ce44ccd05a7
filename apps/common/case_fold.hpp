// Letter case beyond ASCII, for names and words that users type.
#pragma once

#include <string>
#include <string_view>

namespace common {

[[nodiscard]] bool is_ascii(std::string_view text);

// The same for texts that differ only in case, as "ŁÓDŹ" and "Łódź" or "STRASSE" and "Straße".
// It uses the system's C.UTF-8 locale, whatever the user's is; without that, only ASCII folds.
[[nodiscard]] std::string fold_case(std::string_view text);

}  // namespace common
