// How votes were read, for --inspect.
#pragma once

#include "base/tables/inspection.hpp"
#include "lobbying/election.hpp"

namespace nfold::lobbying {

// All but the file's name and the other readings.
[[nodiscard]] base::Inspection inspection_of(const ElectionData& election);

}  // namespace nfold::lobbying
