// Lobbying as an n-fold program: Section 5.1 of "A Simple Algorithm for Combinatorial n-Fold ILPs
// Using the Steinitz Lemma", with weights, prices and issues that may be given up.
//
// A row is a gap. A block is a kind of voter, with one column. If not every gap must be closed,
// each has one more block, whose column gives it up, and a further row counts those.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "lobbying/search/kinds.hpp"
#include "nfold/limits.hpp"
#include "nfold/program.hpp"

namespace nfold::lobbying {

class Formulation {
 public:
  // The program closes `to_close` of the gaps, which ascend by `least_price` unless that is all.
  // Throws Stopped at a limit.
  Formulation(const Kinds& kinds, std::span<const Gap> gaps, std::size_t to_close,
              const nfold::Limits& limits);

  [[nodiscard]] const nfold::Program& program() const { return program_; }

  // The blocks that give up a gap.
  [[nodiscard]] std::vector<nfold::BlockId> switches() const;

  // For a selection that closes the first `to_close` gaps.
  [[nodiscard]] std::vector<nfold::Pick> encode(const Selection& selection) const;
  [[nodiscard]] Selection decode(const nfold::Solution& solution) const;

 private:
  std::size_t kinds_;
  std::size_t to_close_;
  nfold::Program program_;
};

// The whole question as one program for other solvers: with names, and with the budget as a row.
[[nodiscard]] nfold::Program program_for_export(const Election& election, const Question& question);

}  // namespace nfold::lobbying
