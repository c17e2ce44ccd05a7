// One window of an alignment, solved by row generation.
//
// Of a thousand sequences a few decide: the close ones that are farthest from a guess, and the far
// ones that are nearest. They are the core. What is impossible for the core is impossible for all;
// a string that suits the core but not all adds its worst sequences to it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "strings/problem.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// A string for the window, measured against all sequences.
struct Probe {
  std::string letters{};
  std::int64_t radius = 0;
  std::int64_t clearance = 0;  // 0 without far sequences.

  // What the search for windows minimizes: the radius, or the gap with its sign turned.
  [[nodiscard]] std::int64_t cost() const { return radius - clearance; }
};

// Rounded up. The divisor is positive.
constexpr std::int64_t divide_up(__int128 sum, std::int64_t divisor) {
  return static_cast<std::int64_t>(sum / divisor + (sum % divisor > 0 ? 1 : 0));
}

// All members throw Stopped at a limit.
class Core {
 public:
  // Of each side, at first. More give stronger bounds, and make each of many windows dearer.
  static constexpr std::size_t kFirstSize = 32;

  Core(const Problem& problem, std::size_t position, std::string_view guess, State& state);
  // With the guess's distance to each sequence in its place.
  Core(const Problem& problem, std::size_t position, std::vector<std::int64_t> distances,
       State& state);

  Probe measure(std::string center);

  // A lower bound on the cost, from means over the 1, 2, 4, ... first sequences of each side. It
  // ends early above `limit`.
  [[nodiscard]] std::int64_t bound_by_means(std::int64_t limit) const;

  struct Estimated {
    std::int64_t lower = 0;
    Probe probe{};
    std::vector<std::pair<std::size_t, std::int64_t>> weights{};  // Of sequences; see weighing.hpp.
  };
  // Only without far sequences. See `estimate_radius`.
  [[nodiscard]] Estimated estimate(std::int64_t limit);

  // Each gives such a string, or proves that there is none.
  [[nodiscard]] std::optional<Probe> with_cost_within(std::int64_t limit);
  [[nodiscard]] std::optional<Probe> within_the_bounds();
  [[nodiscard]] std::optional<Probe> nearer_with_the_gap_of(const Probe& probe);

 private:
  [[nodiscard]] std::string_view letters(std::size_t sequence) const {
    return problem_.strand(sequence, false).substr(position_, problem_.length());
  }
  [[nodiscard]] Profile profile() const;
  void grow(std::size_t count);
  std::optional<Probe> find(Objective objective, std::optional<std::int64_t> gap,
                            std::optional<std::int64_t> cutoff,
                            const std::function<bool(const Probe&)>& suits);

  const Problem& problem_;
  std::size_t position_;
  State& state_;
  std::size_t close_;                    // So many sequences come before the far ones.
  std::vector<std::int64_t> distances_;  // From the string that was measured last.
  std::vector<std::size_t> near_;        // In the order in which they joined.
  std::vector<std::size_t> far_;
};

}  // namespace nfold::strings
