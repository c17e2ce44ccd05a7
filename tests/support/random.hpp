// Seeded random numbers that are the same on every platform, unlike the standard distributions.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <random>
#include <string>
#include <utility>
#include <vector>

namespace support {

// How many seeds a property test tries: so many, times the environment's NFOLD_TEST_SCALE.
inline std::uint64_t seed_count(std::uint64_t usual) {
  const char* const scale = std::getenv("NFOLD_TEST_SCALE");
  return usual * (scale == nullptr ? 1 : std::stoull(scale));
}

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  // Both ends are included, and must be less than 2^63 apart.
  std::int64_t between(std::int64_t low, std::int64_t high) {
    return low +
           static_cast<std::int64_t>(engine_() % (static_cast<std::uint64_t>(high - low) + 1));
  }

  std::size_t index(std::size_t size) { return engine_() % size; }

  bool chance(int percent) { return between(0, 99) < percent; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t size = items.size(); size > 1; --size) {
      std::swap(items[size - 1], items[index(size)]);
    }
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace support
