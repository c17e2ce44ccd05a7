// Why a model is infeasible, where one block or one row shows it. That is mostly a slip in the
// model.
#pragma once

#include <optional>
#include <string>

#include "nfold/program.hpp"

namespace nfold::models {

// A printable sentence, or nothing if each block and each row could be met alone by this test.
[[nodiscard]] std::optional<std::string> plain_obstacle(const nfold::Program& program);

}  // namespace nfold::models
