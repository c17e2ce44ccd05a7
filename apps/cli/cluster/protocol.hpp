// What rank 0, the head, and the other ranks, its crew, say to each other.
//
// All ranks run the same tool on the same files, and meet only in the head's ledger. The head alone
// reads, prints and keeps the time limit. No rank ever waits for another's search, so ranks that
// take different ways through a problem race, and those that take the same way share its trees.
#pragma once

#include <algorithm>
#include <chrono>
#include <thread>
#include <vector>

#include "base/tool/checkpoint.hpp"

namespace nfold::cli {

// The first byte of a message on the channel `mail`.
enum Mail : char {
  kStart = 's',      // From the head. A broadcast of the Briefing follows.
  kRing = 'r',       // From the head; see Ledger::bell.
  kEnd = 'e',        // From the head, and its last.
  kAsk = 'a',        // To the head, with a request to the ledger.
  kPost = 'p',       // Likewise, without a reply.
  kInterrupt = 'i',  // To the head: this rank got a signal.
  kLeave = 'l',      // To the head: this rank searches no more. If it failed, the reason follows.
  kGoodbye = 'g',    // To the head, in answer to kEnd.
};

struct KnownFile {
  std::string path{};
  std::string identity{};  // See Session::identity_of.
  std::optional<std::string> bytes{};

  static auto fields(auto& self) { return std::tie(self.path, self.identity, self.bytes); }
};

struct Briefing {
  base::Subject subject{};
  std::int64_t run = 0;
  std::int64_t slice_nanoseconds = 0;
  std::vector<KnownFile> files{};

  static auto fields(auto& self) {
    return std::tie(self.subject, self.run, self.slice_nanoseconds, self.files);
  }
};

// Sleeps between polls, and the longer the less happens.
class Backoff {
 public:
  explicit Backoff(std::chrono::microseconds longest) : longest_(longest) {}

  void reset() { next_ = kShortest; }
  void sleep() {
    std::this_thread::sleep_for(next_);
    next_ = std::min(longest_, next_ + next_ / 2);
  }

 private:
  static constexpr std::chrono::microseconds kShortest{20};

  std::chrono::microseconds longest_;
  std::chrono::microseconds next_ = kShortest;
};

}  // namespace nfold::cli
