// What counts as a solution, judged on the sequences themselves, so that a wrong formulation cannot
// pass.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "strings/problem.hpp"

namespace nfold::strings {

// Works out all else from the centers, and drops those that are nearest to no sequence. Throws
// std::logic_error if they are no solution.
[[nodiscard]] Solution measure(const Problem& problem, std::vector<std::string> centers,
                               std::size_t position = 0);

// What a solution may show in a column of which no sequence says anything, in place of an invented
// letter. Nothing for any other column, or if the question dictates the solution's letters.
[[nodiscard]] std::optional<char> sign_of_unknown_column(const Problem& problem,
                                                         std::size_t column);

}  // namespace nfold::strings
