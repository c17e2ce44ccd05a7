// What the prover knows at one place in its proof, and which constraint of the certificate says so.
//
// Every count is exact here: an `at_most` block has one more column, its slack, for the picks that
// it leaves. The certificate has no such variable, and says "count less the others" in its place.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "engine/numbers.hpp"
#include "nfold/program.hpp"

namespace nfold::proof {

using engine::Indices;
using engine::indices;
using engine::size_of;

// A constraint of the certificate. Multiplied by `sign`, it reads "... >= ...".
struct Fact {
  Int index = -1;
  int sign = 1;
};

struct Term {
  int column = 0;
  Int value = 0;

  friend bool operator==(const Term&, const Term&) = default;
};

// A sum of picks with integer coefficients, by rising column.
using Form = std::vector<Term>;

// One end of the range of a column or a row. The end that a Fixing gives has no fact of its own.
struct End {
  bool is_known = false;
  Int value = 0;
  Fact fact{};
};

struct Ends {
  End low{};
  End high{};

  [[nodiscard]] bool is_fixed() const {
    return low.is_known && high.is_known && low.value == high.value;
  }
  // The end that a multiplier of this sign uses.
  [[nodiscard]] const End& toward(Wide sign) const { return sign > 0 ? low : high; }
  [[nodiscard]] End& toward(Wide sign) { return sign > 0 ? low : high; }
};

// One fact that holds many columns at their ends: "form >= its greatest value". The form has -1 for
// a column at its low end, and 1 for one at its high end.
struct Fixing {
  Form form;
  Fact fact;
};

// The blocks and the rows of a part of the proof. The root's core is the whole program; a later one
// has only the blocks that are still open, and its rows leave out the columns that are fixed.
struct Core {
  struct Block {
    Indices columns;
    Int count = 0;
    bool has_slack = false;  // It is the last column.
    Int constraint = 0;      // The certificate's, for the count.
    int first_variable = 0;  // The certificate's, for the first column.
  };

  enum class Role : char {
    given,      // From the program.
    cut,        // Dropped once it is loose.
    thin_form,  // Only there to be split.
  };

  static constexpr int kObjective = 0;  // The first row.

  int orientation = 1;  // -1 if the objective is maximized.
  std::vector<Block> blocks;
  std::vector<int> block_of;
  std::vector<Form> rows;
  std::vector<Role> roles;  // For each row.

  [[nodiscard]] int column_count() const { return size_of(block_of); }
  void add_block(Block block, int columns);
};

// A pick goes from the first free column of an open block to another.
struct Move {
  int from = 0;
  int to = 0;
};

// Variables are numbered: the columns, then the rows. Some filling of each block fits the columns'
// ends, and every column has a low end.
struct Node {
  std::shared_ptr<const Core> core;
  std::vector<Ends> columns;
  std::vector<Ends> rows;
  std::vector<std::shared_ptr<const Fixing>> fixings{};

  [[nodiscard]] Ends& variable(int v) {
    return v < size_of(columns) ? columns[v] : rows[v - size_of(columns)];
  }
  [[nodiscard]] Form form_of(int v) const {
    return v < size_of(columns) ? Form{{v, 1}} : core->rows[v - size_of(columns)];
  }
  // The end of the objective beyond which no solution is of interest.
  [[nodiscard]] End& cutoff() { return rows[Core::kObjective].toward(-core->orientation); }
  [[nodiscard]] const End& cutoff() const {
    return rows[Core::kObjective].toward(-core->orientation);
  }
  // Whether the block has more than one filling.
  [[nodiscard]] bool is_open(const Core::Block& block) const;
  // The columns of open blocks that are not fixed.
  [[nodiscard]] int free_columns() const;
  // Any two fillings differ by an integer combination of these.
  [[nodiscard]] std::vector<Move> moves() const;
  // What each of the moves does to a row. It fits in 64 bits, as the difference of two sums.
  [[nodiscard]] std::vector<Int> changes(std::span<const Move> moves, int row) const;
};

}  // namespace nfold::proof
