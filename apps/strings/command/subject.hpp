// What a checkpoint of nfold-strings is about: all that bears on the search, and no name.
//
// Stored checkpoints must keep their digests, so a new option may count only when it is given.
#pragma once

#include "base/tool/checkpoint.hpp"
#include "nfold/strings.hpp"

namespace nfold::strings {

[[nodiscard]] base::Subject subject_of(const Alignment& alignment, const Question& question);

}  // namespace nfold::strings
