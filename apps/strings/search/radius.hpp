// The least radius of some rows of a profile, for the searches that choose among many such groups.
//
// They seldom need it exactly: only whether it is within the limit that the best value so far sets.
// So it is narrowed in steps of rising cost, and most groups are settled by an early one.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "base/core/limit_check.hpp"
#include "strings/search/profile.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// The least radius lies from `lower` to `upper`, which is the radius of `center`.
struct Estimate {
  std::int64_t lower = 0;
  std::int64_t upper = 0;
  Mix center{};
  std::vector<std::int64_t> distances{};  // From the center to every row of the profile.
  // On the group's rows: the best that were found for bounding the radius by a mean.
  std::vector<std::int64_t> weights{};
};

// Takes about as long as the relaxation, and less if it can show early that `lower` exceeds
// `limit`. The rows are one or more.
[[nodiscard]] Estimate estimate_radius(const Profile& profile, const Rows& rows, std::int64_t limit,
                                       State& state);

// Whether the radius is within `limit`. Afterwards `upper` is, or `lower` is not.
bool settle_radius(const Profile& profile, const Rows& rows, std::int64_t limit, Estimate& estimate,
                   State& state);

// Up to so many rows, settling takes hardly longer than estimating. Beyond, it can take very long,
// so a search first tries whether more rows push the estimate over the limit.
inline constexpr std::size_t kQuicklySettled = 8;

// Lower bounds on the radius of two rows: half the least sum of the distances to both.
class PairBounds {
 public:
  // All members throw Stopped at a limit.
  PairBounds(const Profile& profile, const Limits& limits);

  // With each row of the profile, itself included. It lasts until the next call.
  const std::vector<std::int64_t>& of(std::size_t row);
  // Raises each row's entry in `reach` to its bound with `row`.
  void raise(std::vector<std::int64_t>& reach, std::size_t row);

 private:
  const Profile& profile_;
  base::LimitCheck check_;
  // By two input letters, the least sum of the distances from one letter to both.
  std::vector<std::int32_t> sums_ = std::vector<std::int32_t>(kLetterRange * kLetterRange);
  std::unordered_map<std::size_t, std::vector<std::int64_t>> known_;
};

}  // namespace nfold::strings
