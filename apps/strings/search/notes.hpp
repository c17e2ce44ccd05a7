// What the user should hear when an answer is right, but perhaps not to the question that was
// meant.
#pragma once

#include <vector>

#include "strings/problem.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// On letters that count as they stand, though they often mean something else.
[[nodiscard]] std::vector<Warning> notes_on_letters(const Problem& problem);

void add_notes_on_answer(const Problem& problem, const Best& best, Answer& answer);

}  // namespace nfold::strings
