// From a Program to a Model, and from the engine's points back to picks.
#pragma once

#include <functional>
#include <vector>

#include "engine/model/model.hpp"
#include "nfold/program.hpp"

namespace nfold::engine {

// An `at_most` block gets one more column, of zeros, for the picks that it leaves.
// `limit_check` is called about once a millisecond, and may throw.
[[nodiscard]] Model to_model(
    const Program& program, const std::vector<BlockId>& branch_first,
    const std::function<void()>& limit_check = [] {});

// `point` is the result of Origin::lift.
[[nodiscard]] std::vector<Pick> to_picks(const Program& program, const Point& point);
// The reverse. The columns of zeros stay at 0.
[[nodiscard]] Point to_point(const Program& program, const std::vector<Pick>& picks);

}  // namespace nfold::engine
