#include "engine/team.hpp"

#include <exception>
#include <system_error>
#include <thread>

namespace nfold::engine {
namespace {

// About a millisecond, which dwarfs the start of a thread.
constexpr Work kLeastSharedEffort = 1'000'000;
// Keeps a mistyped number from exhausting the system.
constexpr unsigned kMostThreads = 1024;

}  // namespace

Team::Team(Incumbent& incumbent, const Options& options) {
  const unsigned wanted =
      options.threads > 0 ? options.threads : std::thread::hardware_concurrency();
  const auto size = static_cast<int>(std::clamp(wanted, 1U, kMostThreads));
  for (const int number : indices(size)) {
    workers_.push_back(
        {&incumbent, &options, base::Random(base::mix(options.seed) + number), size});
  }
}

void Team::set_cutoff(Int value) {
  for (Worker& worker : workers_) worker.trial_cutoff = value;
}

void Team::reseed(std::uint64_t salt) {
  for (Worker& worker : workers_) worker.random = base::Random(worker.random.bits() ^ salt);
}

void Team::run(Work effort, const std::function<void(Worker&, int)>& job) {
  if (size() == 1 || effort < kLeastSharedEffort) return job(leader(), 0);
  std::vector<std::exception_ptr> failures(workers_.size());
  const auto guarded = [&](int number) {
    try {
      job(workers_[number], number);
    } catch (...) {
      failures[number] = std::current_exception();
      // This ends the other threads. The exception then takes over as the reason.
      leader().incumbent->stop(Limit::memory);
    }
  };
  {
    std::vector<std::jthread> threads;
    try {
      for (const int number : Indices{1, size()}) threads.emplace_back(guarded, number);
    } catch (const std::system_error&) {
      // The system gives no more threads, and the job is as correct on fewer.
    }
    guarded(0);
  }
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

Statistics Team::statistics() const {
  Statistics total;
  for (const Worker& worker : workers_) add_statistics(total, worker.statistics);
  return total;
}

void add_statistics(Statistics& total, const Statistics& more) {
  for (const auto count :
       {&Statistics::nodes, &Statistics::simplex_iterations, &Statistics::columns_fixed,
        &Statistics::repair_solutions, &Statistics::walk_solutions, &Statistics::residue_searches,
        &Statistics::congruence_classes, &Statistics::exact_paths, &Statistics::path_states,
        &Statistics::decompositions, &Statistics::components, &Statistics::symmetric_rows,
        &Statistics::cardinality_bounds, &Statistics::lattice_nodes,
        &Statistics::enumeration_solutions, &Statistics::pareto_states}) {
    total.*count += more.*count;
  }
}

}  // namespace nfold::engine
