// The workers of one solve.
#pragma once

#include <functional>
#include <vector>

#include "engine/worker.hpp"

namespace nfold::engine {

class Team {
 public:
  Team(Incumbent& incumbent, const Options& options);

  [[nodiscard]] int size() const { return size_of(workers_); }
  // The worker of the calling thread.
  [[nodiscard]] Worker& leader() { return workers_.front(); }

  void set_cutoff(Int value);
  // Gives the workers other random numbers than those of any team with another salt.
  void reseed(std::uint64_t salt);

  // Runs the job once for each worker, with its number, and waits for all. A job of little effort
  // is not worth starting threads for, and goes to the leader alone.
  void run(Work effort, const std::function<void(Worker&, int)>& job);

  [[nodiscard]] Statistics statistics() const;

 private:
  std::vector<Worker> workers_;
};

void add_statistics(Statistics& total, const Statistics& more);

}  // namespace nfold::engine
