// The home of a run's ledger: it comes from the checkpoint, if there is one, and a thread of its
// own writes it back at intervals.
//
// Three variables of the environment serve tests and benchmarks. NFOLD_SLICE and NFOLD_LAG set the
// slice and the lag of rank 0's link, in nanoseconds. NFOLD_TRACE names a file for the ledger's
// trace.
#pragma once

#include <condition_variable>
#include <fstream>
#include <functional>
#include <thread>

#include "base/ledger/ledger.hpp"
#include "base/tool/checkpoint.hpp"
#include "base/tool/settings.hpp"

namespace nfold::base {

// Throws InputError if the other options do not go with --checkpoint or --mpi.
void check_long_run(const Settings& settings);

// See Link.
[[nodiscard]] std::uint64_t salt_of(std::int64_t run, int rank);

class LongRun {
 public:
  using Warn = std::function<void(const std::string&)>;

  // Without a path nothing is stored. Throws InputError if the file is refused, and OutputError if
  // a new one cannot be written. `warn` hears, once, of a later write that failed.
  LongRun(std::string path, const Subject& subject, int ranks, Warn warn);

  [[nodiscard]] Ledger& ledger() { return ledger_; }
  // That of rank 0.
  [[nodiscard]] Link& link() { return link_; }
  // From 0.
  [[nodiscard]] std::int64_t run() const { return head_.runs - 1; }

  void stop_saving() { keeper_ = {}; }
  // Stops saving at intervals, and writes what has changed since. Returns why that failed, if
  // it did; the last good file is then still there.
  [[nodiscard]] std::string save_last();

 private:
  [[nodiscard]] std::string save();
  void write() const;
  void keep_saving(const std::stop_token& stop);

  std::string path_;
  Warn warn_;
  Checkpoint head_;  // Without its searches.
  std::ofstream trace_;
  Ledger ledger_;
  LocalLink link_;
  std::uint64_t saved_revision_ = 0;
  std::jthread keeper_;
};

}  // namespace nfold::base
