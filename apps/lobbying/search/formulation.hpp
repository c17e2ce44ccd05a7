// Lobbying as an n-fold program: Section 5.1 of "A Simple Algorithm for Combinatorial n-Fold ILPs
// Using the Steinitz Lemma", with weights, prices and issues that may be given up.
//
// A row is a gap. A block is a kind of voter, with one column. If not every gap must be closed,
// each has one more block, whose column gives it up, and a further row counts those.
#pragma once

#include <cstddef>
#include <vector>

#include "lobbying/search/shortfall.hpp"

namespace nfold::lobbying {

// A further demand on a plan: to leave out some voter in each of at least so many of these kinds.
// The last voter of each such kind gets a block of its own, and a row counts those.
struct Sparing {
  std::vector<std::size_t> kinds{};
  std::size_t at_least = 0;
};

class Formulation {
 public:
  // Throws Stopped at a limit.
  Formulation(const Shortfall& shortfall, const Sparing& sparing, const Limits& limits);

  [[nodiscard]] const Program& program() const { return program_; }

  // The blocks that give up a gap.
  [[nodiscard]] std::vector<BlockId> switches() const;

  // For a selection that closes enough gaps, in a program that spares nobody.
  [[nodiscard]] std::vector<Pick> encode(const Shortfall& shortfall,
                                         const Selection& selection) const;
  [[nodiscard]] Selection decode(const Solution& solution) const;

 private:
  // The blocks come in this order.
  std::size_t kinds_;
  std::size_t switches_;
  std::vector<std::size_t> spared_kinds_;
  Program program_;
};

// Builds the program if it fits the limits, and keeps back in them the time that it will take to
// check and free. Throws Stopped otherwise.
[[nodiscard]] Formulation formulate(const Shortfall& shortfall, const Sparing& sparing,
                                    Limits& limits);

}  // namespace nfold::lobbying
