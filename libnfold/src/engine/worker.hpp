// One thread's side of a solve, handed to every technique.
#pragma once

#include "base/core/random.hpp"
#include "engine/incumbent.hpp"

namespace nfold::engine {

// Effort is shared out by counted work and never by the clock, so that a run can be repeated. Each
// technique counts its loops in units of very roughly a nanosecond.
//
// The engine's thresholds and shares are rounded judgements, not fitted optima. The comment on each
// says what it trades, and `bench/run.py --mode engine` shows the effect of a change.
using Work = Int;

// Aligned, so that the counters of two threads never share a cache line.
struct alignas(64) Worker {
  Incumbent* incumbent;
  const Options* options;
  base::Random random;
  int team_size = 1;
  Statistics statistics{};
  Work work = 0;
  // The greatest value that the search at hand looks for, apart from the incumbent's cutoff.
  Int trial_cutoff = kMagnitudeLimit;

  [[nodiscard]] const Techniques& techniques() const { return options->techniques; }
  // The greatest cost of the model that is still wanted; -1 if none is.
  [[nodiscard]] Int cutoff(const Model& model) const {
    return model.cost_within(std::min(trial_cutoff, incumbent->cutoff()));
  }
  // The caller has proved that no solution of the whole model within the cutoff costs less.
  void raise_bound(const Model& model, Int least_cost) const {
    incumbent->raise_bound(model.value_of(std::min(least_cost, cutoff(model) + 1)));
  }
  // Whether each thread could take so many bytes more. Small amounts are not worth asking about.
  [[nodiscard]] bool has_room_for(Int bytes) const {
    return bytes < 1 << 18 || options->limits.has_room_for(bytes * team_size);
  }
  [[nodiscard]] bool may_work_until(Work end) const { return work < end && !incumbent->finished(); }
};

}  // namespace nfold::engine
