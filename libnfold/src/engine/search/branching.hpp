// Reliability branching (Achterberg, Koch and Martin, 2005): pseudo-costs, first learned by strong
// branching.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "engine/model/branch.hpp"
#include "engine/relax/simplex.hpp"

namespace nfold::engine {

class Brancher {
 public:
  explicit Brancher(const Model& model) : history_(model.costs.size()) {}

  // Nothing is returned if the simplex's point has no fraction. The simplex ends as it began.
  [[nodiscard]] std::optional<Branch> on_fraction(const Domain& domain, Simplex& simplex,
                                                  Worker& worker);

  // Taking one side of the branch has raised the relaxation's cost by `gain`.
  void record(const Branch& branch, int side, double gain);

 private:
  struct Mean {
    double total = 0;
    int count = 0;
  };

  [[nodiscard]] double expected_gain(const Branch& branch, int side) const;
  [[nodiscard]] double try_side(const Domain& domain, Simplex& simplex, const Branch& branch,
                                int side, Worker& worker);

  std::vector<std::array<Mean, 2>> history_;
  std::array<Mean, 2> overall_{};
  Simplex::State saved_;
  std::optional<Domain> trial_;
};

// The variable must not be fixed.
[[nodiscard]] Branch bisect(const Domain& domain, int variable);

// For when the relaxation is no guide: halves the column that can move the sums the most, as it is
// such columns that drown the others in floating point. Nothing if all columns are fixed.
[[nodiscard]] std::optional<Branch> bisect_weightiest(const Domain& domain);

}  // namespace nfold::engine
