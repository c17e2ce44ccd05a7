// The voters whom every cheapest plan lobbies: the backbone of the optimal solutions.
//
// Voters of one kind can stand in for each other, so only a kind that the known plan takes whole is
// a candidate. One program asks for an equally cheap plan that spares a voter in many candidates at
// once. Each plan found strikes those out, and each refusal lowers the demand. When not even one
// can be spared, a single proof covers all that are left.
#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "lobbying/search/shortfall.hpp"

namespace nfold::lobbying {

// The rows, ascending. `cheapest` must be optimal. `check` sees each plan that clears a voter.
// Throws Stopped at a limit.
[[nodiscard]] std::vector<std::size_t> find_essential(
    const Shortfall& shortfall, const Plan& cheapest, Options options,
    const std::function<void(const Plan&)>& check);

}  // namespace nfold::lobbying
