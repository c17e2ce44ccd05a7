// A lower and an upper bound on the cost of every window at once (see Probe::cost).
//
// Sliding one consensus along the alignment gives both: its own cost, and its mean distances, which
// no string beats. What is later proved of one window also bounds those that overlap it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "strings/problem.hpp"
#include "strings/search/state.hpp"

namespace nfold::strings {

// All members throw Stopped at a limit.
class WindowBounds {
 public:
  // `profile` is that of the whole alignment.
  WindowBounds(const Problem& problem, const Profile& profile, const State& state);

  // The consensus within a window.
  [[nodiscard]] std::string_view guess(std::size_t position) const {
    return std::string_view(consensus_).substr(position, length_);
  }
  // From the guess to each sequence. It slides there if the last call's window was a little
  // earlier.
  [[nodiscard]] const std::vector<std::int64_t>& distances_at(std::size_t position);
  // A lower bound for any window.
  [[nodiscard]] std::int64_t floor() const { return floor_; }

  // Fills `lower` and `upper`, in time linear in the size of the alignment.
  void slide_consensus();
  // Takes note of a window's lower bound, and of what follows for its neighbors.
  void raise(std::size_t position, std::int64_t bound);
  // Weights on sequences that put one window above `limit` mostly do so for its neighbors too.
  void slide_weights(std::size_t position,
                     const std::vector<std::pair<std::size_t, std::int64_t>>& weights,
                     std::int64_t limit);

  std::vector<std::int64_t> lower;
  std::vector<std::int64_t> upper;

 private:
  template <class Use>
  void slide(const std::vector<std::int64_t>& of_kind, Use use) const;

  const Problem& problem_;
  const Profile& profile_;
  const State& state_;
  std::size_t length_;
  std::vector<Demand> demands_;
  std::vector<std::int64_t> weights_;  // For each row, so that each side adds up to `side_weight_`.
  std::int64_t side_weight_ = 0;
  std::int64_t floor_ = 0;
  Mix mix_;
  std::string consensus_;
  std::vector<std::int64_t> distances_;  // In the window at `slid_to_`; empty at first.
  std::size_t slid_to_ = 0;
  std::vector<std::int64_t> steps_;  // For each kind, the consensus letter's largest distance.
};

}  // namespace nfold::strings
