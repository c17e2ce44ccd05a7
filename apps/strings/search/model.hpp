// The program behind a question, for --export and --certificate.
#pragma once

#include <string_view>

#include "strings/problem.hpp"

namespace nfold::strings {

// Whether the question's program is known only once a search has chosen among many.
[[nodiscard]] bool needs_search_for_program(const Question& question);

// The question's one program. If that needs a search, the program of `solution`: its window or
// sites, the sequences that it keeps, its widest cluster, or the sum within its radius.
[[nodiscard]] nfold::Program program_of(const Problem& problem, const Solution* solution = nullptr);

// Why no program proves the question's answer, to follow "since"; empty if one does.
[[nodiscard]] std::string_view obstacle_to_certificate(const Question& question);

// The public `model_of` on a problem that has been checked already.
[[nodiscard]] Model model_of(const Problem& problem, const Answer& answer);

}  // namespace nfold::strings
