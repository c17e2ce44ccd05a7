// Users' text, made safe to write between double quotes in YAML.
#pragma once

#include <string>
#include <string_view>

namespace nfold::io {

// A YAML scalar that reads back as the same bytes.
[[nodiscard]] std::string double_quoted(std::string_view text);

}  // namespace nfold::io
