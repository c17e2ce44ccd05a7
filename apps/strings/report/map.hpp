// The pictures of answers that have places. Each needs a solution.
#pragma once

#include <iosfwd>

#include "strings/report/report.hpp"

namespace nfold::strings {

// For --top: where each window lies, and how many sequences are at each distance from its string.
void write_window_map(std::ostream& out, const Report& report);
// For `substring`: where the motif stands in each sequence.
void write_site_map(std::ostream& out, const Report& report);

}  // namespace nfold::strings
