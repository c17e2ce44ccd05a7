// What every tool says first: what was found, and whether it is proved.
//
// `feasible` without `stopped` is the yes to a yes/no question.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <string_view>

#include "common/json.hpp"
#include "nfold/solve.hpp"

namespace common {

inline constexpr int kExitSettled = 0;
inline constexpr int kExitFault = 1;
inline constexpr int kExitBadInput = 2;
inline constexpr int kExitStopped = 3;

struct Outcome {
  nfold::Status status = nfold::Status::unknown;
  std::optional<std::int64_t> value{};
  std::optional<std::int64_t> bound{};
  std::optional<nfold::Limit> stopped{};
  int decimals = 0;  // `value` and `bound` count units of 10^-decimals.
};

[[nodiscard]] Outcome outcome_of(const nfold::Result& result);

[[nodiscard]] int exit_code(const Outcome& outcome);

// status, value, bound and stopped, into an open object.
void write_members(JsonWriter& json, const Outcome& outcome);

// One of these, and then a line on the limit and the bound if the run was stopped:
//   Optimal (proved): FINDING    Yes: FINDING    Best so far (not proved): FINDING
//   Infeasible (proved): FINDING    Unknown: FINDING
void write_headline(std::ostream& out, const Outcome& outcome, std::string_view finding);

}  // namespace common
