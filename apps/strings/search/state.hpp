// What the searches share: the limits, the best answer so far, and the one way to the solver.
//
// A limit ends a search by throwing Stopped, so a search keeps `best` true at all times.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "nfold/solve.hpp"
#include "strings/search/formulation.hpp"
#include "strings/search/profile.hpp"

namespace nfold::strings {

struct Best {
  std::vector<Mix> centers{};  // None until there is a solution.
  // For `mismatch`: the center is in terms of this window, which starts at this column.
  std::optional<Profile> window{};
  std::size_t position = 0;
  std::optional<std::int64_t> bound{};  // Proved.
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

 private:
  nfold::Options options_;
  nfold::Statistics statistics_;
};

}  // namespace nfold::strings
