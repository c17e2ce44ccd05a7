// A model's entries row by row in floating point: the simplex's one pass over all columns.
#pragma once

#include <span>
#include <vector>

#include "engine/model/model.hpp"

namespace nfold::engine {

class RowMatrix {
 public:
  explicit RowMatrix(const Model& model);

  // A power of two that brings the row's largest entry close to 1.
  [[nodiscard]] double scale(int row) const { return rows_[row].scale; }
  // About the median of the costs that are not 0, or 1.
  [[nodiscard]] double typical_cost() const { return typical_cost_; }

  // Adds weights[k] times row k to `sums`, for all k. Returns the work.
  Int add_rows(std::span<const double> weights, double* sums) const;

 private:
  template <class Number>
  struct Term {
    int column;
    Number value;
  };
  // One of its three forms is used.
  struct Row {
    double scale = 1;
    std::vector<float> dense;
    std::vector<Term<float>> sparse;
    std::vector<Term<double>> large;  // If single precision would round its entries.
  };

  int columns_;
  std::vector<Row> rows_;
  double typical_cost_ = 1;
};

}  // namespace nfold::engine
