// The inner loops of the dense annealing, on 16-bit costs, compiled for vector instructions.
#pragma once

#include <cstddef>
#include <cstdint>

namespace nfold::coloring {

using Cost = std::int16_t;

// Moves are judged so many at a time: four 256-bit registers for each test and jump.
inline constexpr std::size_t kMovesAtOnce = 64;

// The moves into one class: that of vertex i changes the cost by joining[i] + leaving[i] + offset.
// No such sum, less the allowed change, may overflow.
struct MoveColumn {
  const Cost* joining;
  const Cost* leaving;
  const Cost* allowed;
  Cost offset;
};

// The first move from `start` on whose change is allowed, or else `length`. It reads up to
// kMovesAtOnce entries beyond the length.
[[nodiscard]] std::size_t find_allowed_move(const MoveColumn& moves, std::size_t start,
                                            std::size_t length);

// Takes `amounts` from one array, and adds them to another.
void shift_amounts(const std::int8_t* amounts, Cost* from, Cost* to, std::size_t length);

}  // namespace nfold::coloring
