// The columns near the relaxation's optimum, among which the heuristics look for a solution.
#pragma once

#include <vector>

#include "engine/relax/relaxation.hpp"

namespace nfold::engine {

// The relaxation must be solved over the whole model, so that no price is negative.
struct Neighborhood {
  struct Option {
    int column;
    double price;  // In units of cost.
  };

  // Takes the fractional columns, up to `size` others of low price, and the columns that hold the
  // picks of their blocks. Ties and near ties fall by chance.
  Neighborhood(const Domain& domain, const Relaxation& relaxation, Int target, int size,
               Worker& worker);

  Point start;  // The rounded relaxation.
  std::vector<Option> options;
  std::vector<Indices> blocks;  // Into `options`; the block with the cheapest change comes first.
  double bound;                 // Of the relaxation, less the target. So it is not positive.

  // The total price that a solution may have if it costs `below_target` less than the target.
  [[nodiscard]] double allowance(Int below_target = 0) const {
    // Rounding leaves tied columns with prices just above 0.
    constexpr double kTie = 1e-6;
    return kTie + std::max(0.0, -bound - static_cast<double>(below_target));
  }
};

}  // namespace nfold::engine
