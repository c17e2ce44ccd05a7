// Finds a table's columns by their headings.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/input/input.hpp"

namespace nfold::base {

// Case and the marks between words do not matter: "Cast code" is cast_code.
[[nodiscard]] std::optional<std::size_t> find_heading(const std::vector<std::string>& headings,
                                                      std::string_view heading);

// "party" for a column with that heading, else "column 3".
[[nodiscard]] std::string column_title(const std::vector<std::string>& headings,
                                       std::size_t column);

// The column with this heading, or else with this number from 1. Throws nfold::InputError, naming
// `option`, if there is none or more than one. `headings` may be empty.
[[nodiscard]] std::size_t find_column(const Input& input, std::string_view option,
                                      std::string_view name,
                                      const std::vector<std::string>& headings, std::size_t width);

}  // namespace nfold::base
