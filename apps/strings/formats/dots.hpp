// What '.' means: a gap, or the letter that the first sequence has in that column.
#pragma once

#include "strings/formats/draft.hpp"

namespace nfold::strings {

// The file's own word comes first, then --dots, the format's habit, and the content. Afterwards
// every dot that is left is a gap. Throws InputError if the content speaks for both.
void settle_dots(Draft& draft);

}  // namespace nfold::strings
