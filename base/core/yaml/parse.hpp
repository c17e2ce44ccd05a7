// Text to Document. Only `parse` takes line ends other than LF.
#pragma once

#include <optional>
#include <string>

#include "base/core/yaml/document.hpp"

namespace nfold::io {

// Throws Fault unless the text is at most one well-formed document.
[[nodiscard]] Document parse(std::string_view text);

// All of YAML, through yaml-cpp.
[[nodiscard]] Document parse_yaml(const std::string& text);

// Scripts write large models as JSON, or as YAML without anchors, tags or text of several lines.
// This reads those many times faster than yaml-cpp, to the same document. For any other text it
// returns nothing, which leaves the messages to `parse_yaml`.
[[nodiscard]] std::optional<Document> parse_plain(std::string_view text);

}  // namespace nfold::io
