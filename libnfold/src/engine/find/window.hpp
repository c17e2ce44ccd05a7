// A small program over a few freed picks, through which the walk searches.
//
// Each block frees some picks, and they start in its home column. A move takes any number of them
// to another column. Sums are relative to that start, so floating point serves for any counts. They
// are in units of the model's stride.
#pragma once

#include <span>
#include <vector>

#include "engine/find/neighborhood.hpp"

namespace nfold::engine {

struct Window {
  struct Pool {
    int home;  // A column.
    int picks;
    Indices moves;
  };
  struct Move {
    int pool;
    int column;
  };
  struct Row {
    double low;
    double high;
    double multiplier;  // In the relaxation; -1 for the cost.
  };

  // The rows are those that the moves are most likely to break, and last the cost, up to `target`.
  Window(const Model& model, const DualBound& dual_bound, const Neighborhood& near, Int target);

  [[nodiscard]] int row_count() const { return size_of(rows); }
  [[nodiscard]] const double* change(int move) const { return &changes[move * rows.size()]; }

  Point start;
  std::vector<Pool> pools;
  std::vector<Move> moves;
  std::vector<Row> rows;
  std::vector<double> changes;  // What one pick of each move adds to each row.
};

// The forecast takes time in the cube of the rows. With the cost they fill whole vector lanes.
inline constexpr int kMostWindowRows = 255;

}  // namespace nfold::engine
