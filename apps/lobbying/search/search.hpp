// The search for one aim's cheapest plan: a greedy plan above, the dearest gap's price below, and
// the n-fold program only if those two differ.
#pragma once

#include <cstdint>
#include <optional>

#include "lobbying/search/shortfall.hpp"

namespace nfold::lobbying {

// The best plan so far and the best bound, narrowed until they answer the question.
struct Bracket {
  std::optional<std::int64_t> budget{};  // Any plan within it will do, and no other counts.
  std::int64_t bound = 0;                // Proved: no plan costs less.
  std::optional<std::int64_t> price{};
  Plan plan{};
  std::optional<Statistics> statistics{};

  [[nodiscard]] bool is_refuted() const { return bound > budget.value_or(kUnaffordable - 1); }
  [[nodiscard]] bool is_settled() const {
    return is_refuted() || (price && (budget || *price == bound));
  }
  [[nodiscard]] Status status() const;

  // Keeps the plan unless it is dearer than the best so far or the budget.
  void offer(Plan other, std::int64_t its_price);
  void offer(const Shortfall& shortfall, Selection selection);
};

// The bracket that needs no solver. A limit only makes its plan dearer.
[[nodiscard]] Bracket first_bracket(const Shortfall& shortfall, std::optional<std::int64_t> budget,
                                    const Limits& limits);

// Narrows the bracket by the n-fold program. Returns the limit that came first, if any.
[[nodiscard]] std::optional<Limit> narrow(Bracket& bracket, const Shortfall& shortfall,
                                          Options options);

}  // namespace nfold::lobbying
