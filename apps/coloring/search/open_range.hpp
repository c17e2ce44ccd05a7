// The numbers of colors that could still change the answer, and the record of what is known.
#pragma once

#include <cstdint>
#include <optional>
#include <set>

#include "coloring/search/solve.hpp"

namespace nfold::coloring {

class OpenRange {
 public:
  // Starts from `result.bound`. It keeps the bound, the coloring and the progress up to date.
  OpenRange(const Graph& graph, const Question& question, const Options& options, Result& result);

  [[nodiscard]] bool settled() const { return least_ > most_; }
  // Unless it is settled, neither end is ruled out.
  [[nodiscard]] std::int64_t least() const { return least_; }
  [[nodiscard]] std::int64_t most() const { return most_; }

  void add_coloring(std::optional<Coloring> coloring);
  void add_bound(LowerBound bound);
  void rule_out(std::int64_t colors);
  // At the end.
  void set_status();

 private:
  void narrow();

  const Question& question_;
  const Options& options_;
  Result& result_;
  std::int64_t least_ = 0;
  std::int64_t most_ = 0;
  std::set<std::int64_t> ruled_out_;
};

}  // namespace nfold::coloring
