// All that a long run has achieved: for each search its best solution, its bound and its open
// parts.
//
// One structure serves both resuming and many machines, as in ParaSCIP (Shinano, Achterberg,
// Berthold, Heinz and Koch, 2012). Ranks borrow parts from it, and a checkpoint is a copy of it. It
// is true at every moment, and knows nothing of any problem. Every member is thread-safe.
#pragma once

#include <atomic>
#include <chrono>
#include <iosfwd>
#include <map>
#include <mutex>
#include <string_view>
#include <thread>

#include "base/ledger/account.hpp"
#include "base/ledger/link.hpp"
#include "base/ledger/packing.hpp"

namespace nfold::base {

class Ledger {
 public:
  // Throws InputError if a record is senseless.
  Ledger(int ranks, std::vector<SearchRecord> records);

  // Answers a request of messages.hpp.
  std::string serve(int rank, std::string_view request);
  // The rank will not come back.
  void dismiss(int rank);

  // It rises whenever one of the rank's searches has news.
  [[nodiscard]] const std::atomic<std::uint64_t>& bell(int rank) const { return bells_[rank]; }
  // It rises with every change.
  [[nodiscard]] std::uint64_t revision() const { return revision_; }
  [[nodiscard]] std::vector<SearchRecord> records() const;

  // From now on it lends one part at a time, and writes a line for each step, for bench/replay.py.
  void trace_to(std::ostream& out) { trace_ = &out; }

 private:
  std::string act(int rank, int verb, Account& account, Unpacker& arguments);
  std::optional<Loan> lend(int rank, Account& account, TreeId id);
  template <class... Words>
  void trace(const Words&... words);

  mutable std::mutex mutex_;
  std::map<std::string, Account> accounts_;
  std::vector<std::atomic<std::uint64_t>> bells_;
  std::atomic<std::uint64_t> revision_ = 0;
  std::int64_t last_id_ = 0;  // Of a tree or a loan.
  std::ostream* trace_ = nullptr;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

// For a rank in the ledger's own process.
class LocalLink final : public Link {
 public:
  // Tests give it a lag, lest it finish a tiny search before a distant rank has had any of it.
  LocalLink(Ledger& ledger, int rank, std::uint64_t salt, std::chrono::nanoseconds slice,
            std::chrono::nanoseconds lag = {})
      : Link(ledger.bell(rank), salt, slice), ledger_(ledger), rank_(rank), lag_(lag) {}

  std::string ask(const std::string& request) override {
    std::this_thread::sleep_for(lag_);
    return ledger_.serve(rank_, request);
  }
  void post(const std::string& request) override { ledger_.serve(rank_, request); }

 private:
  Ledger& ledger_;
  int rank_;
  std::chrono::nanoseconds lag_;
};

}  // namespace nfold::base
