// What a question asks of each sequence, and whether it makes sense.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "nfold/strings.hpp"

namespace nfold::strings {

// The subcommand.
[[nodiscard]] std::string_view name_of(Task task);

// Whether any solution will do.
[[nodiscard]] bool is_decision(const Question& question);
// Whether a greater value is better.
[[nodiscard]] bool maximizes(const Question& question);
// Whether the value is the sum of the distances.
[[nodiscard]] bool sums(const Question& question);
// Whether it chooses among the windows of the alignment.
[[nodiscard]] bool has_windows(const Question& question);
// Whether the solution should keep away from this sequence.
[[nodiscard]] bool is_far(const Question& question, std::size_t sequence);
// What every solution must meet.
[[nodiscard]] Bounds bounds_of(const Question& question, std::size_t sequence);

constexpr bool admit(const Bounds& bounds, std::int64_t distance) {
  return bounds.min <= distance && distance <= bounds.max;
}

// Each throws InputError, in terms of the options. The first needs no input, so a program can call
// it before it reads any.
void check_options(const Question& question);
void check_against(const Question& question, const Alignment& alignment);

}  // namespace nfold::strings
