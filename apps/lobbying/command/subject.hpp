// What a checkpoint of nfold-lobbying is about: all that bears on the search, and no name.
//
// Stored checkpoints must keep their digests, so a new option may count only when it is given.
#pragma once

#include "base/tool/checkpoint.hpp"
#include "lobbying/election.hpp"

namespace nfold::lobbying {

[[nodiscard]] base::Subject subject_of(const ElectionData& election, const Question& question);

}  // namespace nfold::lobbying
