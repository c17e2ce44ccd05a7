// Undoes what typing and pasting add to a sequence file, before any reader sees it.
#pragma once

#include <optional>

#include "base/input/input.hpp"
#include "strings/formats/read.hpp"

namespace nfold::strings {

// The input with spaces for no-break spaces, and without a title above the line that announces its
// format, of which it warns. Lines keep their numbers. Nothing if there is nothing to change.
[[nodiscard]] std::optional<base::Input> tidied(const base::Input& input, const Context& context);

}  // namespace nfold::strings
