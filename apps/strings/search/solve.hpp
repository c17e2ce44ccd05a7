// The public `solve` on a problem that has been checked already, and the program behind an answer.
#pragma once

#include "strings/problem.hpp"

namespace nfold::strings {

// Every solution has been verified. Never throws Stopped. The warnings lack `notes_on_letters`,
// which a program shows before a long search.
[[nodiscard]] Answer solve(const Problem& problem, const Options& options);

// Whether the question's program is known only once a search has chosen among many.
[[nodiscard]] bool needs_search_for_program(const Question& question);

// The question's one program. If that needs a search, the program of `solution`: its window or
// sites, the sequences that it keeps, its widest cluster, or the sum within its radius.
[[nodiscard]] nfold::Program program_of(const Problem& problem, const Solution* solution = nullptr);

}  // namespace nfold::strings
