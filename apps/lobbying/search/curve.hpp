// The least cost of winning 1, 2, ... all goals.
//
// The points share one count of the votes and one set of kinds. The curve never falls, so a bound
// holds for all later points, and a plan serves each point up to the number of goals that it wins.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "lobbying/search/search.hpp"

namespace nfold::lobbying {

// Holds references to the election, the question and the tallies.
class Curve {
 public:
  // Brackets each point without the solver. Throws Stopped if a limit comes before the kinds.
  Curve(const ElectionData& election, const Question& question, std::span<const Tally> tallies,
        const Limits& limits);

  // Takes over what another search found about so many wins.
  void learn(std::size_t wins, const Bracket& bracket);

  // Settles all points, or returns the limit that came first. Under a time limit each open point
  // gets an equal share of what is left, so that a hard one does not starve the others.
  [[nodiscard]] std::optional<Limit> prove(Options options);

  // From 1.
  [[nodiscard]] const Bracket& at(std::size_t wins) const { return points_[wins - 1]; }
  [[nodiscard]] std::vector<CurvePoint> points() &&;

 private:
  [[nodiscard]] Shortfall shortfall_for(std::size_t wins) const {
    return whole_.lowered(points_.size() - wins);
  }

  const Question& question_;
  std::span<const Tally> tallies_;
  Shortfall whole_;
  std::vector<Bracket> points_;
};

}  // namespace nfold::lobbying
