#include "strings/search/sharing.hpp"

#include <stdexcept>

#include "strings/verify.hpp"

namespace nfold::strings {

SharedStrings::News SharedStrings::hear_solution(std::int64_t cutoff) {
  const base::Standing standing = hear(cutoff);
  if (!standing.best) return {standing.bound};
  base::Unpacker in(standing.best->solution);
  const auto position = in.next<std::int64_t>();
  auto centers = in.next<std::vector<std::string>>();
  const std::size_t last =
      has_windows(problem_.question()) ? problem_.alignment().length() - problem_.length() : 0;
  base::require_intact(static_cast<std::size_t>(position) <= last, "its window is out of range");
  try {
    return {standing.bound, standing.best->value, measure(problem_, std::move(centers), position)};
  } catch (const std::logic_error& fault) {
    base::throw_damaged(fault.what());
  }
}

void SharedStrings::offer(std::int64_t value, const std::vector<std::string>& centers,
                          std::size_t position) {
  tell({.best = base::Found{value, base::pack(position, centers)}});
}

RowNames::RowNames(const Problem& problem, const Profile& profile)
    : profile_(profile),
      sequences_(std::ssize(problem.alignment().sequences)),
      first_sequences_(profile.size()) {
  for (std::int64_t h = sequences_; h-- > 0;) first_sequences_[profile.row_of(h)] = h;
}

std::size_t RowNames::row_of(const base::Restriction& decision,
                             const std::vector<bool>& decided) const {
  base::require_intact(0 <= decision.variable && decision.variable < sequences_ &&
                           !decided[profile_.row_of(decision.variable)],
                       "a part names no open sequence");
  return profile_.row_of(decision.variable);
}

}  // namespace nfold::strings
