// Rows that can only move in steps, by themselves or once another row is fixed.
//
// Such a row, less a multiple of the fixed one, is divided by its step, and its ends are rounded: a
// Chvátal-Gomory cut modulo k (Caprara, Fischetti and Letchford, 2000) that replaces the row. In a
// binary closest string, for one, fixing any distance fixes the parity of all the others.
#pragma once

#include <optional>
#include <span>

#include "proof/core.hpp"

namespace nfold::proof {

// Among the free columns of any one block, "row - multiple · pivot" has one remainder.
struct Congruence {
  Int modulus = 1;
  int pivot = 0;  // A fixed row.
  Int multiple = 0;
};

// One for each row; none at all if every modulus would be 1.
[[nodiscard]] std::vector<Congruence> find_congruences(const Node& node);

// "row - multiple · pivot" over the modulus, with each coefficient rounded down.
[[nodiscard]] Form divided_row(const Core& core, int row, const Congruence& congruence);

// The row of the greatest multiplier, if the gap leaves it few values, and fixing it would give
// many of the tight rows a modulus.
[[nodiscard]] std::optional<int> row_worth_fixing(const Node& node,
                                                  std::span<const double> multipliers, double gap);

}  // namespace nfold::proof
