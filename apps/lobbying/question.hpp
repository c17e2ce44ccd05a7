// What a question means for one election. All code behind `solve` takes a completed question.
#pragma once

#include <cstddef>

#include "lobbying/election.hpp"

namespace nfold::lobbying {

// With its goals listed, and its unbribable rows distinct and ascending. Throws InputError if the
// question makes no sense for the election.
[[nodiscard]] Question completed(const ElectionData& election, Question question);

[[nodiscard]] inline std::size_t wins_needed(const Question& question) {
  return question.to_win.value_or(question.goals.size());
}

}  // namespace nfold::lobbying
