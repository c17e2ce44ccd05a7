// Columns as options and messages name them.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "coloring/formats/tables/table.hpp"

namespace nfold::coloring {

// Numbers are headings only if all of `names` are: pandas heads a column with another's number.
// Throws InputError, naming `option`, if one is no column.
[[nodiscard]] std::vector<std::size_t> find_columns(const Body& body, std::string_view option,
                                                    const std::vector<std::string>& names);

// What `find_columns` takes back to these columns, ready for a shell.
[[nodiscard]] std::string option_value(const Body& body, const std::vector<std::size_t>& columns);

// "'exam'" or "column 2".
[[nodiscard]] std::string column_title(const Body& body, std::size_t column);

}  // namespace nfold::coloring
