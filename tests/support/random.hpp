// The draws that tests need, from the project's seeded generator.
#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>
#include <vector>

#include "base/core/random.hpp"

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
           static_cast<std::int64_t>(engine_.bits() % (static_cast<std::uint64_t>(high - low) + 1));
  }

  std::size_t index(std::size_t size) { return engine_.bits() % size; }

  bool chance(int percent) { return between(0, 99) < percent; }

  template <class T>
  void shuffle(std::vector<T>& items) {
    engine_.shuffle(items);
  }

 private:
  nfold::base::Random engine_;
};

}  // namespace support
