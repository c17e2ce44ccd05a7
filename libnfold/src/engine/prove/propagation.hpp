// Activity-based bound propagation: column limits from one row at a time.
//
// If every block gives a row its least, the room that is left limits how often a column with a
// greater entry can be picked. The relaxation knows that too, but not that the limit rounds down.
#pragma once

#include <vector>

#include "engine/model/domain.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

class Propagator {
 public:
  enum class Effect { none, narrowed, refuted };

  // One pass over the rows, and over the cost with the worker's cutoff as its limit. A refuted
  // domain is of no further use.
  Effect narrow(Domain& domain, Worker& worker);

 private:
  // The least and greatest entry among one block's free columns. The cost is the last row.
  struct Spread {
    int block;
    int row;
    Range entries;
    int columns;  // Those with an entry here.
  };

  void measure_block(const Domain& domain, int block);
  static Effect narrow_block(Domain& domain, const Spread& spread, Int room_above, Int room_below,
                             Worker& worker);

  std::vector<Spread> spreads_;
  std::vector<int> latest_spread_;  // Of each row.
  std::vector<Range> reach_;
  Work work_ = 0;
};

}  // namespace nfold::engine
