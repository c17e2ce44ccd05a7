// Looks for tiny programs that stall: up to 12 columns and 4 rows, of every magnitude.
//
//     stall_hunt FIRST_SEED COUNT SECONDS     lists those that take longer, or get a wrong answer
//     stall_hunt SEED                         prints that program as YAML
//
// Times are processor time. The exit status is 1 if any program is listed.
#include <chrono>
#include <ctime>
#include <iostream>

#include "nfold/io.hpp"
#include "nfold/solve.hpp"
#include "support/brute_force.hpp"
#include "support/wild_programs.hpp"

namespace {

bool contradicts(const support::WildProgram& wild, const nfold::Result& result) {
  if (!wild.planted_value) return false;
  return result.status == nfold::Status::infeasible ||
         (result.bound && support::beats(wild.program, *wild.planted_value, *result.bound));
}

int hunt(std::uint64_t first, std::uint64_t count, double allowed) {
  int listed = 0;
  double total = 0;
  std::pair<double, std::uint64_t> slowest;
  for (std::uint64_t seed = first; seed < first + count; ++seed) {
    const support::WildProgram wild = support::wild_program(seed);
    const auto patience = std::chrono::microseconds(static_cast<std::int64_t>(3e6 * allowed));
    const std::clock_t start = std::clock();
    const nfold::Result result = nfold::solve(
        wild.program, {.limits = {.deadline = std::chrono::steady_clock::now() + patience}});
    const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    total += seconds;
    slowest = std::max(slowest, {seconds, seed});
    const bool is_wrong = contradicts(wild, result);
    if (!is_wrong && !result.stopped && seconds <= allowed) continue;
    ++listed;
    std::cout << "seed " << seed
              << (is_wrong         ? ": wrong"
                  : result.stopped ? ": open"
                                   : ": slow")
              << " after " << seconds << " s and " << result.statistics.lattice_nodes
              << " lattice nodes\n"
              << std::flush;
  }
  std::cout << listed << " of " << count << " listed; " << total << " s in all; the slowest, seed "
            << slowest.second << ", took " << slowest.first << " s\n";
  return listed == 0 ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc == 4) return hunt(std::stoull(argv[1]), std::stoull(argv[2]), std::stod(argv[3]));
  if (argc != 2) throw std::invalid_argument("usage: stall_hunt FIRST_SEED [COUNT SECONDS]");
  nfold::write_yaml(std::cout, support::wild_program(std::stoull(argv[1])).program);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
