// Branch and bound under a trial cutoff, restarted on the core that reduced-cost fixing leaves.
//
// The closer the cutoff is to the bound, the more columns are fixed, and the smaller the core. In a
// long run its trees are a forest of the ledger, which all ranks work on.
#pragma once

#include "engine/search/subproblem.hpp"

namespace nfold::engine {

class CutoffSearch {
 public:
  CutoffSearch(const Subproblem& whole, Int cutoff, Team& team);
  // Takes up a forest that another rank or an earlier run has planted.
  CutoffSearch(const base::ForestView& forest, Team& team);

  [[nodiscard]] Int cutoff() const { return cutoff_; }
  // Whether every solution within the cutoff has been found or ruled out, or the ledger has put
  // another forest in its place.
  [[nodiscard]] bool is_over() const { return parts_.empty(); }

  // Spends about this effort on each thread, and tells the incumbent what that has proved.
  void advance(Work effort);

 private:
  void advance_part(std::unique_ptr<Subproblem>& part, Work effort);
  void restart(std::unique_ptr<Subproblem>& part);
  void plant();
  [[nodiscard]] bool follow_ledger();
  void settle();

  Int cutoff_;
  Int beyond_cutoff_;  // The next value that a solution can have.
  Team* team_;
  base::SharedSearch* shared_;  // Null outside a long run.
  Subproblems parts_;
};

}  // namespace nfold::engine
