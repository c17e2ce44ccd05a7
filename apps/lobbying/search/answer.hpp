// Answers a question about an election, and checks the answer by a recount.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "lobbying/tally.hpp"
#include "nfold/solve.hpp"

namespace nfold::lobbying {

struct IssueOutcome {
  Tally before{};
  Tally after{};  // As `before` if there is no plan.
  // Proved: winning this issue alone costs at least so much. Not set if nobody can win it.
  std::optional<std::int64_t> least_price = 0;
  // It passes, and would fail without some one of the lobbied voters.
  bool tight = false;
};

// Whether the issue cannot be won even alone: within the budget, if there is one.
[[nodiscard]] inline bool is_out_of_reach(const IssueOutcome& issue, const Question& question) {
  return !issue.least_price || (question.budget && issue.least_price > question.budget);
}

// Prices are in the units of Election::prices. With a budget, a plan within it is `feasible`.
struct Answer {
  nfold::Status status = nfold::Status::unknown;
  std::optional<std::int64_t> value{};  // The plan's price, if there is a plan.
  std::optional<std::int64_t> bound{};  // Proved: no plan costs less. Not set if infeasible.
  std::optional<nfold::Limit> stopped{};
  Plan plan{};
  std::vector<IssueOutcome> issues{};             // One for each goal.
  std::optional<nfold::Statistics> statistics{};  // Set if it took the solver.

  // Whether the issue's own price is what the best plan costs.
  [[nodiscard]] bool is_forced_by(const IssueOutcome& issue) const {
    return value > 0 && value == bound && issue.least_price == value;
  }
};

// Sets the cutoff, start and branching order of `options` itself. It heeds the limits only after a
// first pass over the voters, at whose end it calls `on_search`; from there on it finds a plan.
// Throws Stopped if by then too little time is left to print one.
[[nodiscard]] Answer find_answer(const Election& election, const Question& question,
                                 nfold::Options options,
                                 const std::function<void()>& on_search = {});

}  // namespace nfold::lobbying
