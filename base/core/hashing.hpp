// Bit mixing for hash tables and digests.
#pragma once

#include <cstdint>

namespace nfold::base {

// 2^64 over the golden ratio, as in Knuth's multiplicative hashing.
inline constexpr std::uint64_t kGoldenRatio = 0x9e3779b97f4a7c15U;

// The finalizer of SplitMix64 (Steele, Lea and Flood, 2014): every bit affects every other.
constexpr std::uint64_t mix(std::uint64_t bits) {
  bits += kGoldenRatio;
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31U);
}

// Folds one more word into a hash. Weaker than `mix` at half its cost, for loops over the input.
constexpr std::uint64_t mix_hash(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * kGoldenRatio;
  return hash ^ (hash >> 32U);
}

}  // namespace nfold::base
