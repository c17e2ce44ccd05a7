// Weighs the shapes that a delimited table can have: a row for each voter, for each issue, or for
// each vote.
#pragma once

#include <vector>

#include "base/tables/inspection.hpp"
#include "lobbying/formats/read.hpp"

namespace nfold::lobbying {

// Sets the reading's `format` to "table" or "long". If the options' `format` is one of those, the
// shape is not in question. Throws InputError on a tie, with the options for each reading.
[[nodiscard]] ElectionData read_delimited(const base::Input& input, const ReadOptions& options);

// For --inspect: the other readings that fit.
[[nodiscard]] std::vector<base::Inspection::Alternative> other_shapes(const base::Input& input,
                                                                      const ReadOptions& options);

}  // namespace nfold::lobbying
