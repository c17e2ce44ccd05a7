// Answers a problem's question with a verified solution.
#pragma once

#include <optional>

#include "base/output/outcome.hpp"
#include "nfold/solve.hpp"
#include "strings/problem.hpp"
#include "strings/search/profile.hpp"

namespace nfold::strings {

struct Finding {
  base::Outcome outcome{};
  std::optional<Solution> solution{};  // Its value is the outcome's.
  nfold::Statistics statistics{};
};

// `profile` is that of the whole alignment. At a limit, the finding holds the best solution so far.
[[nodiscard]] Finding search(const Problem& problem, const Profile& profile,
                             nfold::Options options);

// Whether the question's program is known only once a search has chosen among many.
[[nodiscard]] bool needs_search_for_program(const Question& question);

// The question's one program. If that needs a search, the program of `solution`: its window, the
// sequences that it keeps, its widest cluster, or the sum within its radius.
[[nodiscard]] nfold::Program program_of(const Problem& problem, const Profile& profile,
                                        const std::optional<Solution>& solution = {});

}  // namespace nfold::strings
