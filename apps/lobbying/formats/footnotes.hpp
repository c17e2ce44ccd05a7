// Notes below a table, such as its source.
#pragma once

#include <string_view>

#include "lobbying/formats/layout.hpp"

namespace nfold::lobbying {

// The table's body without the notes at its end: lines with one cell of text, below an empty row.
// Without that row such a line could be a voter, or what is left of one in a cut file.
[[nodiscard]] std::string_view without_footnotes(const Layout& layout, const Vocabulary& words);

}  // namespace nfold::lobbying
