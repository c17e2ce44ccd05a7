// The questions that the tool answers, and what counts as a solution to each. Nothing here knows
// of programs or of the search.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "strings/alignment.hpp"
#include "strings/metric.hpp"

namespace nfold::strings {

enum class Task {
  closest,
  farthest,
  consensus,
  neighbor,
  distinguish,
  closest_to_most,
  mismatch,
  cluster,
  general,
};

// The subcommand.
[[nodiscard]] std::string_view name_of(Task task);

// On the distance to one sequence. Both are natural numbers.
struct Bounds {
  static constexpr std::int64_t kOpen = std::numeric_limits<std::int64_t>::max();

  std::int64_t min = 0;
  std::int64_t max = kOpen;

  [[nodiscard]] bool admit(std::int64_t distance) const {
    return min <= distance && distance <= max;
  }
};

// The optional members are the options of the same names. Only those of the task are set.
struct Question {
  Task task = Task::closest;
  std::optional<std::int64_t> radius{};
  std::optional<std::int64_t> apart{};
  std::optional<std::int64_t> outliers{};  // Fewer than there are sequences.
  std::optional<std::int64_t> length{};    // From 1 to the alignment's.
  std::optional<std::int64_t> clusters{};
  std::vector<Bounds> bounds{};  // For `neighbor` and `general`: one for each sequence.
  std::size_t close = 0;         // For `distinguish`: so many sequences come from the first file.
  bool minimize_sum = true;      // For `general`: the paper's β.

  // Whether any solution will do.
  [[nodiscard]] bool is_decision() const;
  // Whether the solution should keep away from this sequence.
  [[nodiscard]] bool is_far(std::size_t sequence) const;
  // What every solution must meet.
  [[nodiscard]] Bounds bounds_of(std::size_t sequence) const;
};

struct Problem {
  Alignment alignment;
  Metric metric;
  Question question;
};

enum class Standing : std::uint8_t {
  slack,
  tight,    // At its bound, or at the distance that decides the value.
  outlier,  // Left out by `closest-to-most`.
};

struct Solution {
  std::vector<std::string> centers{};  // One, but for `cluster`.
  std::size_t position = 0;            // The column at which they start, from 0.
  std::int64_t value = 0;
  // The largest distance to a sequence that is neither far nor left out, and the least to a far
  // one. Each is 0 if there is no such sequence.
  std::int64_t radius = 0;
  std::int64_t clearance = 0;
  // For each sequence, in order.
  std::vector<std::int64_t> distances{};
  std::vector<std::size_t> nearest_center{};
  std::vector<Standing> standings{};
};

// Measures the centers against the input itself, so that a wrong formulation cannot pass. Drops
// those that are nearest to no sequence. Throws std::logic_error if they are no solution.
[[nodiscard]] Solution verify(const Problem& problem, std::vector<std::string> centers,
                              std::size_t position = 0);

}  // namespace nfold::strings
