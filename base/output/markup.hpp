// Users' text for files that other programs open, written so that it stays text there.
#pragma once

#include <string>
#include <string_view>

namespace nfold::base {

// One cell, quoted if need be. A leading apostrophe keeps a spreadsheet from running it as a
// formula; a whole number such as -3 needs none.
[[nodiscard]] std::string csv_cell(std::string_view text);

// For an element's text or an attribute in either quote. A character that XML cannot hold at all
// becomes \xNN or \uNNNN.
[[nodiscard]] std::string xml_text(std::string_view text);

}  // namespace nfold::base
