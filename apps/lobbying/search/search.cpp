#include "lobbying/search/search.hpp"

#include <algorithm>
#include <new>
#include <stdexcept>
#include <utility>

#include "lobbying/search/formulation.hpp"
#include "lobbying/search/greedy.hpp"

namespace nfold::lobbying {
namespace {

// The solver starts out knowing less than the bracket does.
void report_progress_within(const Bracket& bracket, Options& options) {
  if (!options.on_progress) return;
  options.on_progress = [&bracket, tell = options.on_progress](const Progress& progress) {
    tell({progress.value ? progress.value : bracket.price,
          std::max(bracket.bound, progress.bound.value_or(0))});
  };
  options.on_progress({});
}

std::optional<Limit> solve_program(Bracket& bracket, const Shortfall& shortfall, Options options) {
  const Formulation model = formulate(shortfall, {}, options.limits);
  options.cutoff = bracket.budget;
  options.first_solution = bracket.budget.has_value();
  options.branch_first = model.switches();
  options.start.reset();
  if (bracket.price && options.method == Method::automatic) {
    options.start = model.encode(shortfall, shortfall.kinds().to_selection(bracket.plan));
  }
  report_progress_within(bracket, options);

  const Result result = nfold::solve(model.program(), options);
  bracket.statistics = result.statistics;
  if (result.best) bracket.offer(shortfall, model.decode(*result.best));
  if (result.status == Status::infeasible) bracket.bound = kUnaffordable;
  // Under a cutoff the solver's bound speaks only of the plans within the budget.
  const std::int64_t ceiling = bracket.budget ? *bracket.budget + 1 : kUnaffordable;
  if (result.bound) bracket.bound = std::max(bracket.bound, std::min(*result.bound, ceiling));
  if (bracket.price && bracket.bound > *bracket.price) {
    throw std::logic_error("a plan beats the proved bound");
  }
  return result.stopped;
}

}  // namespace

Status Bracket::status() const {
  if (is_refuted()) return Status::infeasible;
  if (!price) return Status::unknown;
  return is_settled() && !budget ? Status::optimal : Status::feasible;
}

void Bracket::offer(Plan other, std::int64_t its_price) {
  if (its_price > price.value_or(budget.value_or(its_price))) return;
  plan = std::move(other);
  price = its_price;
}

void Bracket::offer(const Shortfall& shortfall, Selection selection) {
  Plan other = shortfall.kinds().to_plan(shortfall.election(), std::move(selection));
  const std::int64_t its_price = price_of(shortfall.election(), other);
  offer(std::move(other), its_price);
}

Bracket first_bracket(const Shortfall& shortfall, std::optional<std::int64_t> budget,
                      const Limits& limits) {
  Bracket bracket{.budget = budget, .bound = shortfall.least_price()};
  if (!bracket.is_refuted()) {
    bracket.offer(shortfall, choose_greedily(shortfall.kinds(), shortfall.cheapest_gaps(), limits));
  }
  return bracket;
}

std::optional<Limit> narrow(Bracket& bracket, const Shortfall& shortfall, Options options) try {
  // The paper's method works alone: the greedy plan only stands in if a limit stops it.
  const bool alone = options.method != Method::automatic;
  if (bracket.is_refuted() || (!alone && bracket.is_settled())) return std::nullopt;
  if (const auto limit = options.limits.reached()) return limit;
  const std::int64_t dearest = bracket.price.value_or(bracket.budget.value_or(kUnaffordable - 1));
  const Shortfall kept = shortfall.affordable(alone ? kUnaffordable - 1 : dearest, options.limits);
  return solve_program(bracket, kept, std::move(options));
} catch (const Stopped& stop) {
  return stop.limit();
} catch (const std::bad_alloc&) {
  return Limit::memory;  // The greedy plan still stands.
}

}  // namespace nfold::lobbying
