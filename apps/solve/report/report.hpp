// The answer in the model's own names: what each block picks, and where that leaves each row.
#pragma once

#include "base/output/reply.hpp"
#include "nfold/solve.hpp"

namespace nfold::models {

// The answer refers to both arguments. Without `whole`, long tables are cut to fit a screen.
[[nodiscard]] base::Reply reply_to(const nfold::Program& program, const nfold::Result& result,
                                   bool whole);

}  // namespace nfold::models
