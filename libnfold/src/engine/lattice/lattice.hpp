// A domain's points as a lattice, and its constraints as a box.
//
// A form is a sum of picks with integer coefficients. A point is given by the values of these
// forms: the free columns, the row sums, and last the cost. The points that meet the counts are
// then the origin plus the integer combinations of a basis, and the solutions are those within a
// box.
#pragma once

#include <vector>

#include "engine/lattice/big_int.hpp"
#include "engine/model/domain.hpp"

namespace nfold::engine {

using FormValues = std::vector<Wide>;  // Each is below 2^125.

struct Lattice {
  FormValues origin;
  std::vector<FormValues> basis;

  [[nodiscard]] int dimension() const { return size_of(basis); }
  [[nodiscard]] int form_count() const { return size_of(origin); }
};

// target += factor * source. Throws Overflow.
void add_multiple(FormValues& target, Wide factor, const FormValues& source);

class Embedding {
 public:
  // The dimension that the domain's lattice would have.
  [[nodiscard]] static int dimension_of(const Domain& domain);

  // The domain's model must outlive the embedding.
  explicit Embedding(const Domain& domain);

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const Lattice& lattice() const { return lattice_; }
  [[nodiscard]] const std::vector<Range>& box() const { return box_; }
  // The forms before the rows.
  [[nodiscard]] int column_forms() const { return size_of(columns_); }

  // The columns' values must be within the box.
  [[nodiscard]] Point point_at(const FormValues& values) const;

 private:
  const Model* model_;
  // A block's first free column is its key, which takes the picks that the others leave.
  std::vector<int> keys_;
  std::vector<int> columns_;  // Of the first forms. A key with only one other column needs none.
  Point start_;               // The origin's picks.
  Lattice lattice_;
  std::vector<Range> box_;
};

}  // namespace nfold::engine
