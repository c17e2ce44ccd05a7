// The engine's hot loops, in vector instructions.
//
// On x86-64 each is compiled for AVX2 and for the baseline, and the loader picks one for the
// processor at hand. On ARM the baseline has NEON. Every version adds in the same order, so a run
// takes the same path on each. Arrays passed to one call must not overlap.
#pragma once

#include <array>
#include <cstdint>

namespace nfold::engine::kernels {

[[nodiscard]] double dot(const double* first, const double* second, int size);

// target += factor * source
void add_multiple(double* target, double factor, const double* source, int size);

// The same for four rows at once, which saves three passes over the target.
void add_four_multiples(double* target, const std::array<double, 4>& factors,
                        const std::array<const float*, 4>& sources, int size);

// What a constraint charges a move that uses `amount` of it: weight * max(0, amount - slack).
struct Charge {
  std::int16_t weight = 0;
  std::int16_t slack = 0;

  friend bool operator==(const Charge&, const Charge&) = default;
};

// Replaces one constraint's charge in each move's score. `amount - slack` must fit in 16 bits.
void recharge(std::int32_t* scores, const std::int16_t* amounts, Charge before, Charge after,
              int size);

// The least score among the moves with ready_at <= step and length <= room; INT32_MAX if there is
// none. `allowed_scores` receives each score, or INT32_MAX for a move that is not allowed.
[[nodiscard]] std::int32_t least_allowed(std::int32_t* allowed_scores, const std::int32_t* scores,
                                         const std::int32_t* ready_at, std::int32_t step,
                                         const std::int32_t* lengths, std::int32_t room, int size);

// The first position of `value`, or `size`.
[[nodiscard]] int find(const std::int32_t* values, std::int32_t value, int size);

// In the next two, `size` must be a multiple of this.
inline constexpr int kLanes = 8;

void add_multiple(float* target, float factor, const float* source, int size);

// The dot products of `direction` with `count` vectors that lie end to end.
void project(float* products, const float* vectors, const float* direction, int size, int count);

// One item of a knapsack: after[c] = max(before[c], before[c - weight] + profit), for each capacity
// c below `size`. The weight must be less than that.
void add_item(std::int32_t* after, const std::int32_t* before, int weight, std::int32_t profit,
              int size);

// The greatest first[c] + second[size - 1 - c], for values that are not negative.
[[nodiscard]] std::int32_t best_split(const std::int32_t* first, const std::int32_t* second,
                                      int size);

}  // namespace nfold::engine::kernels
