// The sentences that the report and the picture share. Users' text in them is not yet escaped.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "lobbying/report/report.hpp"

namespace nfold::lobbying {

// Whether the issue cannot be won even alone: within the budget, if there is one.
[[nodiscard]] inline bool is_out_of_reach(const IssueOutcome& issue, const Question& question) {
  return !issue.least_price || (question.budget && issue.least_price > question.budget);
}

// Whether the issue's own price is what the best plan costs.
[[nodiscard]] inline bool forces(const IssueOutcome& issue, const Answer& answer) {
  return answer.value > 0 && answer.value == answer.bound && issue.least_price == answer.value;
}

[[nodiscard]] inline bool is_essential(const Answer& answer, std::size_t row) {
  return answer.essential && std::ranges::binary_search(*answer.essential, row);
}

// "more than half of those eligible"
[[nodiscard]] std::string describe_rule(const Findings& findings);

// "12", "10 to 12", "at least 10" or "no plan".
[[nodiscard]] std::string describe_point(const Findings& findings, const CurvePoint& point);

// Who is essential, and who cannot be lobbied, within about so many characters. Each is empty
// unless the question has that part.
[[nodiscard]] std::string describe_essential(const Findings& findings, std::size_t width);
[[nodiscard]] std::string describe_unbribable(const Findings& findings, std::size_t width);

// The goal's issue, marked if the lobby wants it voted down.
[[nodiscard]] std::string goal_title(const Findings& findings, std::size_t goal, std::size_t width);

// Which issues force the number, or which cannot be won. Empty if there is nothing to say.
[[nodiscard]] std::string explain(const Findings& findings);

// "a, b and 3 more": as many as fit the width, and at least one.
[[nodiscard]] std::string join_some(const std::vector<std::string>& items, std::size_t total,
                                    std::size_t width);

}  // namespace nfold::lobbying
