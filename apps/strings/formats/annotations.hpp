// Rows that stand among the sequences and are none: a structure in brackets, conservation marks, a
// ruler. Their content tells, since a row named CONSENSUS_B may be a real sequence.
#pragma once

#include <string_view>

#include "strings/formats/draft.hpp"

namespace nfold::strings {

// Whether signs outnumber the letters and digits.
[[nodiscard]] bool is_mostly_marks(std::string_view text);

// Only among rows of letters: other strings may hold any sign.
void drop_annotations(Draft& draft);

}  // namespace nfold::strings
