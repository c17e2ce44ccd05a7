#include "nfold/limits.hpp"

#include "base/core/memory.hpp"

namespace nfold {
namespace {

constexpr std::chrono::milliseconds kMemorySampleInterval{5};

}  // namespace

std::optional<Limit> Limits::reached() const {
  if (cancel != nullptr && cancel->load(std::memory_order_relaxed)) return Limit::interrupt;
  if (!deadline && !memory_bytes) return std::nullopt;
  const auto now = std::chrono::steady_clock::now();
  if (deadline && now >= *deadline) return Limit::time;
  if (memory_bytes) {
    thread_local std::chrono::steady_clock::time_point next_sample;
    thread_local std::size_t resident = 0;
    if (now >= next_sample) {
      resident = base::resident_bytes();
      next_sample = now + kMemorySampleInterval;
    }
    if (resident > *memory_bytes) return Limit::memory;
  }
  return std::nullopt;
}

bool Limits::has_room_for(std::size_t bytes) const {
  return !memory_bytes ||
         (bytes <= *memory_bytes && base::resident_bytes() <= *memory_bytes - bytes);
}

}  // namespace nfold
