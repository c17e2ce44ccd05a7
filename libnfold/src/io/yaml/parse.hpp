// Text to Document. Only `parse` takes line ends other than LF.
#pragma once

#include <optional>
#include <string>

#include "yaml/document.hpp"

namespace nfold::io {

// Throws Fault unless the text is at most one well-formed document.
[[nodiscard]] Document parse(std::string_view text);

// All of YAML, through yaml-cpp.
[[nodiscard]] Document parse_yaml(const std::string& text);

// Scripts mostly write large models as JSON, a subset of YAML that can be read many times faster.
// Comment lines may come first. Returns nothing for any other text.
[[nodiscard]] std::optional<Document> parse_json(const std::string& text);

}  // namespace nfold::io
