// Solves one model with each technique of the engine switched off in turn, on one thread.
//
//     technique_bench MODEL.yaml SECONDS
//
// Prints a line for each run: its name, whether it was proved, its seconds, and its bound.
#include <chrono>
#include <fstream>
#include <iostream>
#include <sstream>

#include "nfold/io.hpp"
#include "support/configurations.hpp"

int main(int argc, char** argv) try {
  using Clock = std::chrono::steady_clock;
  if (argc != 3) throw std::invalid_argument("usage: technique_bench MODEL.yaml SECONDS");
  std::ostringstream text;
  text << std::ifstream(argv[1]).rdbuf();
  const nfold::Program program = nfold::read_yaml(text.str(), argv[1]);
  const std::chrono::duration<double> allowed(std::stod(argv[2]));
  for (auto& [name, options] : support::engine_configurations()) {
    // A short run is repeated, or the first would pay for warming the memory up for the others.
    nfold::Result result;
    auto taken = std::chrono::duration<double>::max();
    for (int repeat = 0; repeat < 3 && (repeat == 0 || taken.count() < 0.05); ++repeat) {
      const Clock::time_point start = Clock::now();
      options.limits.deadline = start + std::chrono::duration_cast<Clock::duration>(allowed);
      result = nfold::solve(program, options);
      taken = std::min<std::chrono::duration<double>>(taken, Clock::now() - start);
    }
    std::cout << name << (result.stopped ? " open " : " proved ") << taken.count() << ' '
              << (result.bound ? std::to_string(*result.bound) : "none") << '\n';
  }
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
