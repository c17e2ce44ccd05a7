// The numbers of colors that could still change the answer, and the record of what is known.
#pragma once

#include <cstdint>
#include <optional>
#include <set>

#include "base/ledger/shared_search.hpp"
#include "coloring/search/bounds/multipartite.hpp"
#include "coloring/search/problem.hpp"
#include "coloring/search/solve.hpp"

namespace nfold::coloring {

class OpenRange {
 public:
  // It keeps the result's bound, reason and coloring, and the progress, up to date. In a long run
  // it does so for the ledger too, and starts from what that has.
  OpenRange(const Problem& problem, const Question& question, const Options& options,
            Result& result);

  [[nodiscard]] const Problem& problem() const { return problem_; }
  [[nodiscard]] bool settled() const { return least_ > most_; }
  // Unless it is settled, neither end is ruled out.
  [[nodiscard]] std::int64_t least() const { return least_; }
  [[nodiscard]] std::int64_t most() const { return most_; }
  [[nodiscard]] bool is_ruled_out(std::int64_t colors) const;

  // Its colors need not have their fixed names yet.
  void add_coloring(std::optional<Coloring> coloring);
  void add_bound(LowerBound bound);
  // Rules out every number of colors that cannot be shared among the parts.
  void add_parts(Multipartite parts);
  void rule_out(std::int64_t colors);
  // Takes over what other ranks have found. Throws InputError if a coloring is wrong.
  void take_news();
  // At the end: the status, and the obstacle if the answer is no.
  void conclude();

 private:
  void narrow();
  void hear();
  [[nodiscard]] Obstacle obstacle() const;

  const Problem& problem_;
  const Question& question_;
  const Options& options_;
  Result& result_;
  std::int64_t least_ = 0;
  std::int64_t most_ = 0;
  std::set<std::int64_t> ruled_out_;
  std::optional<Multipartite> parts_;
  std::optional<base::SharedSearch> shared_;
  std::int64_t shared_bound_ = 0;  // No allowed number below it works.
};

}  // namespace nfold::coloring
