// A primal simplex in exact arithmetic, with fraction-free pivots (Edmonds, 1967), over the part of
// a lattice's real span that lies in a box.
//
// The variables are the forms, and then the coordinates in the lattice's basis. Each row of the
// tableau gives a basic variable in terms of the others, which stand at integers. All its numbers
// share one denominator and are minors of the lattice's matrix, so they do not grow from pivot to
// pivot. A dense tableau of such numbers is only for a few dozen variables.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/lattice/lattice.hpp"
#include "engine/worker.hpp"

namespace nfold::engine {

// Its members throw Overflow.
class ExactSimplex {
 public:
  ExactSimplex(const Lattice& lattice, std::span<const Range> box);

  [[nodiscard]] int coordinate(int k) const { return forms_ + k; }
  [[nodiscard]] Range range(int form) const {
    return {static_cast<Int>(variables_[form].low), static_cast<Int>(variables_[form].high)};
  }

  // Narrows a variable's range, and finds a point. Returns false if that proves that there is none.
  [[nodiscard]] bool narrow(int variable, Wide low, Wide high, Worker& worker);

  // The next three need a point from `narrow`.
  // The variable's greatest value rounded down, for direction 1, or its least rounded up, for -1.
  [[nodiscard]] Wide extreme(int variable, int direction, Worker& worker);
  // The integer nearest to its value at the current point.
  [[nodiscard]] Wide nearest(int variable);
  // The box around the forms' integer values. A range is empty if a form has none.
  [[nodiscard]] std::vector<Range> tight_box(Worker& worker);

 private:
  struct Variable {
    Wide low;
    Wide high;
    Wide value = 0;  // Unless it is basic.
    int row = -1;    // If it is basic.
    bool is_bounded = true;

    [[nodiscard]] Wide end(int direction) const { return direction > 0 ? high : low; }
    [[nodiscard]] bool can_move(int direction) const {
      return !is_bounded || value != end(direction);
    }
  };

  // Times the denominator: a row's rate in a column, and the value of its variable.
  [[nodiscard]] BigInt& rate(int row, int column) { return tableau_[row * stride_ + 1 + column]; }
  [[nodiscard]] BigInt& level(int row) { return tableau_[row * stride_]; }

  [[nodiscard]] int column_of(int variable) const;
  [[nodiscard]] BigInt room(int row, int direction);
  [[nodiscard]] int violation(int variable);
  bool push(int variable, int direction, int steps_so_far, Worker& worker);
  void advance(int column, int direction, Worker& worker);
  void move(int column, Wide value);
  void pivot(int row, int column, Wide leaving_value, Worker& worker);
  void drop_if_fixed(int column);

  int forms_;
  int stride_;
  std::vector<Variable> variables_;
  std::vector<int> basics_;     // Of each row.
  std::vector<int> nonbasics_;  // Of each column. Fixed variables have none.
  std::vector<BigInt> tableau_;
  BigInt denominator_ = 1;  // Positive.
};

}  // namespace nfold::engine
