// What every tool says first: what was found, and whether it is proved.
//
// `feasible` without `stopped` is the yes to a yes/no question.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string_view>

#include "base/output/json.hpp"
#include "nfold/solve.hpp"

namespace nfold::base {

struct Outcome {
  nfold::Status status = nfold::Status::unknown;
  std::optional<std::int64_t> value{};
  std::optional<std::int64_t> bound{};
  std::optional<nfold::Limit> stopped{};
  int decimals = 0;  // `value` and `bound` count units of 10^-decimals.
};

[[nodiscard]] Outcome outcome_of(const nfold::Result& result);

// status, value, bound and stopped, into an open object.
void write_members(JsonWriter& json, const Outcome& outcome);

// One of these, and then a line on the limit and the bound if the run was stopped:
//   Optimal (proved): FINDING    Yes: FINDING    Best so far (not proved): FINDING
//   Infeasible (proved): FINDING    Unknown: FINDING
// `bound` words the outcome's bound with its unit, as in "no coloring has fewer than 16 colors".
void write_headline(std::ostream& out, const Outcome& outcome, std::string_view finding,
                    std::string_view bound);

}  // namespace nfold::base
