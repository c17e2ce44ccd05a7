// Recognizes a sequence file by its content and reads it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"
#include "strings/alignment.hpp"
#include "strings/formats/letters.hpp"

namespace nfold::strings {

// What --format takes.
[[nodiscard]] std::vector<std::string> format_names();

// Adds at least one sequence, or throws InputError. An empty `format` is detected.
void read_sequences(const base::Input& raw, std::string_view format, Alignment& alignment,
                    const Warn& warn);

}  // namespace nfold::strings
