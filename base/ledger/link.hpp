// One rank's way to the ledger. A run on one machine is a single rank. Every member is thread-safe.
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <string>

namespace nfold::base {

// Long against a message's round trip, and short against the patience of a rank without parts.
inline constexpr std::chrono::nanoseconds kUsualSlice = std::chrono::milliseconds(50);

class Link {
 public:
  // `salt` differs between ranks and between runs, so that none repeats another's random choices.
  // `slice` is how long a borrower keeps its parts.
  Link(const std::atomic<std::uint64_t>& bell, std::uint64_t salt, std::chrono::nanoseconds slice)
      : bell_(bell), salt_(salt), slice_(slice) {}
  Link(const Link&) = delete;
  Link& operator=(const Link&) = delete;
  virtual ~Link() = default;

  // The ledger serves a rank's requests in the order in which they were made.
  [[nodiscard]] virtual std::string ask(const std::string& request) = 0;
  // For a request that has no reply.
  virtual void post(const std::string& request) = 0;

  // See Ledger::bell.
  [[nodiscard]] std::uint64_t rings() const { return bell_.load(std::memory_order_relaxed); }
  [[nodiscard]] std::uint64_t salt() const { return salt_; }
  [[nodiscard]] std::chrono::nanoseconds slice() const { return slice_; }

 private:
  const std::atomic<std::uint64_t>& bell_;
  std::uint64_t salt_;
  std::chrono::nanoseconds slice_;
};

}  // namespace nfold::base
