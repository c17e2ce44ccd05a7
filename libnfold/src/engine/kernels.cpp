#include "engine/kernels.hpp"

#include <algorithm>
#include <limits>

#include "base/core/vectorized.hpp"

namespace nfold::engine::kernels {

// Floating-point sums name their lanes, since the compiler may not reorder a single sum.
NFOLD_VECTORIZED double dot(const double* first, const double* second, int size) {
  using Four = double __attribute__((vector_size(32), aligned(8), may_alias));
  Four lanes{};
  int at = 0;
  for (; at + 4 <= size; at += 4) {
    lanes +=
        *reinterpret_cast<const Four*>(first + at) * *reinterpret_cast<const Four*>(second + at);
  }
  double sum = (lanes[0] + lanes[2]) + (lanes[1] + lanes[3]);
  for (; at < size; ++at) sum += first[at] * second[at];
  return sum;
}

NFOLD_VECTORIZED void add_multiple(double* __restrict target, double factor, const double* source,
                                   int size) {
  for (int at = 0; at < size; ++at) target[at] += factor * source[at];
}

NFOLD_VECTORIZED void add_four_multiples(double* __restrict target,
                                         const std::array<double, 4>& factors,
                                         const std::array<const float*, 4>& sources, int size) {
  for (int at = 0; at < size; ++at) {
    target[at] += (factors[0] * sources[0][at] + factors[1] * sources[1][at]) +
                  (factors[2] * sources[2][at] + factors[3] * sources[3][at]);
  }
}

NFOLD_VECTORIZED void recharge(std::int32_t* __restrict scores, const std::int16_t* amounts,
                               Charge before, Charge after, int size) {
  for (int at = 0; at < size; ++at) {
    const auto was = static_cast<std::int16_t>(std::max(amounts[at], before.slack) - before.slack);
    const auto is = static_cast<std::int16_t>(std::max(amounts[at], after.slack) - after.slack);
    scores[at] += is * after.weight - was * before.weight;
  }
}

NFOLD_VECTORIZED std::int32_t least_allowed(std::int32_t* __restrict allowed_scores,
                                            const std::int32_t* scores,
                                            const std::int32_t* ready_at, std::int32_t step,
                                            const std::int32_t* lengths, std::int32_t room,
                                            int size) {
  constexpr std::int32_t kBarred = std::numeric_limits<std::int32_t>::max();
  std::int32_t least = kBarred;
  for (int at = 0; at < size; ++at) {
    // Written with a mask, because GCC 12 does not vectorize the conditions.
    const std::int32_t barred = -((ready_at[at] > step ? 1 : 0) | (lengths[at] > room ? 1 : 0));
    const std::int32_t if_allowed = (scores[at] & ~barred) | (kBarred & barred);
    allowed_scores[at] = if_allowed;
    least = if_allowed < least ? if_allowed : least;
  }
  return least;
}

NFOLD_VECTORIZED int find(const std::int32_t* values, std::int32_t value, int size) {
  constexpr int kStretch = 64;
  int at = 0;
  for (; at + kStretch <= size; at += kStretch) {
    int hits = 0;
    for (int lane = 0; lane < kStretch; ++lane) hits += values[at + lane] == value ? 1 : 0;
    if (hits != 0) break;
  }
  while (at < size && values[at] != value) ++at;
  return at;
}

using Eight = float __attribute__((vector_size(32), aligned(4), may_alias));

NFOLD_VECTORIZED void add_multiple(float* __restrict target, float factor, const float* source,
                                   int size) {
  for (int at = 0; at < size; at += kLanes) {
    *reinterpret_cast<Eight*>(target + at) += factor * *reinterpret_cast<const Eight*>(source + at);
  }
}

NFOLD_VECTORIZED void project(float* __restrict products, const float* vectors,
                              const float* direction, int size, int count) {
  for (int vector = 0; vector < count; ++vector, vectors += size) {
    Eight lanes{};
    for (int at = 0; at < size; at += kLanes) {
      lanes += *reinterpret_cast<const Eight*>(vectors + at) *
               *reinterpret_cast<const Eight*>(direction + at);
    }
    products[vector] = ((lanes[0] + lanes[4]) + (lanes[2] + lanes[6])) +
                       ((lanes[1] + lanes[5]) + (lanes[3] + lanes[7]));
  }
}

NFOLD_VECTORIZED void add_item(std::int32_t* __restrict after, const std::int32_t* before,
                               int weight, std::int32_t profit, int size) {
  std::copy_n(before, weight, after);
  for (int at = weight; at < size; ++at) {
    after[at] = std::max(before[at], before[at - weight] + profit);
  }
}

NFOLD_VECTORIZED std::int32_t best_split(const std::int32_t* first, const std::int32_t* second,
                                         int size) {
  std::int32_t best = 0;
  for (int at = 0; at < size; ++at) best = std::max(best, first[at] + second[size - 1 - at]);
  return best;
}

}  // namespace nfold::engine::kernels
