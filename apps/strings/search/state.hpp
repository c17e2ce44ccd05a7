// What the searches share: the limits, the best answer so far, and the one way to the solver.
//
// A limit ends a search by throwing Stopped, so a search keeps `best` true at all times.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "nfold/solve.hpp"
#include "strings/search/formulation.hpp"
#include "strings/search/profile.hpp"

namespace nfold::strings {

// A center that is spelled out, and the column at which it starts.
struct Window {
  std::size_t position = 0;
  std::string center{};
};

// Until there is a solution, it has neither centers nor windows.
struct Best {
  std::vector<Mix> centers{};           // In terms of the whole alignment's profile.
  std::vector<Window> windows{};        // In their place, for a question with a length.
  std::optional<std::int64_t> bound{};  // Proved.
  bool has_open_tie = false;            // See ties.hpp.
};

class State {
 public:
  explicit State(nfold::Options options) : options_(std::move(options)) {}

  Best best;

  // The user's method, limits, threads, seed and progress line.
  [[nodiscard]] const nfold::Options& options() const { return options_; }
  [[nodiscard]] const nfold::Statistics& statistics() const { return statistics_; }

  // Throws Stopped if a limit has been reached.
  void poll() const;
  // Shows this value, and the bound of `best`, on the progress line.
  void show(std::int64_t value) const;

  // Counts the solver's work. A limit shows in the result, which may still hold a solution.
  [[nodiscard]] nfold::Result solve(const Formulation& formulation, nfold::Options options);
  void count(const nfold::Statistics& work);

 private:
  nfold::Options options_;
  nfold::Statistics statistics_;
};

}  // namespace nfold::strings
