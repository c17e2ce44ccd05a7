// Reliability branching (Achterberg, Koch and Martin, 2005): pseudo-costs that start from trial
// solves. A proof must close both sides, so no side is favored for holding solutions.
#pragma once

#include <array>

#include "proof/guide.hpp"

namespace nfold::proof {

struct Branch {
  Split split;
  int easier_side = 0;  // 0 is below, and 1 above.
};

class Brancher {
 public:
  explicit Brancher(const Core& core) : history_(core.column_count() + core.rows.size()) {}

  // After a solve of the guide. Nothing is returned if no column is free.
  [[nodiscard]] std::optional<Branch> choose(Guide& guide);
  // The relaxation's value rose by `gain` on that side.
  void record(const Split& split, int side, double gain);

 private:
  struct Mean {
    double total = 0;
    double count = 0;
  };

  [[nodiscard]] std::array<double, 2> expected_gains(const Split& split) const;

  std::vector<std::array<Mean, 2>> history_;
  std::array<Mean, 2> overall_{};
  Guide::Basis basis_;
};

}  // namespace nfold::proof
