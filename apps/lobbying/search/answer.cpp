#include "lobbying/search/answer.hpp"

#include <algorithm>
#include <chrono>
#include <new>
#include <stdexcept>
#include <utility>

#include "base/core/limit_check.hpp"
#include "lobbying/search/formulation.hpp"
#include "lobbying/search/greedy.hpp"
#include "lobbying/search/recount.hpp"
#include "lobbying/search/shortfall.hpp"

namespace nfold::lobbying {
namespace {

using Clock = std::chrono::steady_clock;

// Finishing a plan, recounting it and printing it take about two passes over the voters.
void keep_time_for_answer(Clock::duration one_pass, nfold::Limits& limits) {
  constexpr std::chrono::milliseconds kTolerance{150};
  if (!limits.deadline) return;
  const Clock::duration left = std::max(*limits.deadline - Clock::now(), Clock::duration{});
  const Clock::duration needed = 2 * one_pass;
  if (needed > left + kTolerance) throw Stopped(nfold::Limit::time);
  *limits.deadline -= needed;
}

// The best plan so far and the best bound, narrowed until they answer the question.
class Search {
 public:
  Search(const Election& election, const Question& question, Shortfall& shortfall,
         nfold::Options options)
      : election_(election),
        budget_(question.budget),
        shortfall_(shortfall),
        options_(std::move(options)),
        bound_(shortfall.least_price()) {}

  void run() {
    if (is_refuted()) return;
    offer(choose_greedily(shortfall_.kinds(), shortfall_.cheapest_gaps(), options_.limits));
    // The paper's method works alone: the greedy plan only stands in if a limit stops it.
    const bool alone = options_.method != nfold::Method::automatic;
    if (!alone && is_settled()) return;
    stopped_ = options_.limits.reached();
    if (stopped_) return;
    try {
      const std::int64_t dearest = price_.value_or(budget_.value_or(kUnaffordable - 1));
      shortfall_.keep_affordable(alone ? kUnaffordable - 1 : dearest);
      if (!options_.limits.has_room_for(program_bytes())) throw std::bad_alloc();
      solve_program();
    } catch (const Stopped& stop) {
      stopped_ = stop.limit();
    } catch (const std::bad_alloc&) {
      stopped_ = nfold::Limit::memory;  // The greedy plan still stands.
    }
  }

  void conclude(Answer& answer) && {
    answer.statistics = statistics_;
    if (is_refuted()) {
      answer.status = nfold::Status::infeasible;
      return;
    }
    answer.value = price_;
    answer.bound = bound_;
    answer.plan = std::move(plan_);
    if (!is_settled()) answer.stopped = stopped_;
    if (price_) {
      answer.status = is_settled() && !budget_ ? nfold::Status::optimal : nfold::Status::feasible;
    }
  }

 private:
  [[nodiscard]] bool is_refuted() const { return bound_ > budget_.value_or(kUnaffordable - 1); }
  [[nodiscard]] bool is_settled() const { return price_ && (budget_ || *price_ == bound_); }

  [[nodiscard]] std::size_t program_bytes() const {
    constexpr std::size_t kOverhead = sizeof(nfold::Block) + sizeof(nfold::Column) + 48;
    const std::size_t gaps = shortfall_.gaps().size();
    const std::size_t switches = shortfall_.to_close() < gaps ? gaps : 0;
    return (shortfall_.kinds().size() + switches) * (kOverhead + gaps * sizeof(std::int64_t));
  }

  void offer(Selection selection) {
    Plan plan = shortfall_.kinds().to_plan(election_, std::move(selection));
    const std::int64_t price = price_of(election_, plan);
    if (price > price_.value_or(budget_.value_or(price))) return;
    plan_ = std::move(plan);
    price_ = price;
  }

  // No limit interrupts the checks of a program and of its solution, or its freeing. Together they
  // take about as long as building it.
  [[nodiscard]] Formulation formulate() {
    const auto start = Clock::now();
    std::optional<Clock::time_point>& deadline = options_.limits.deadline;
    nfold::Limits building = options_.limits;
    if (deadline) building.deadline = start + (*deadline - start) / 2;
    Formulation model(shortfall_.kinds(), shortfall_.gaps(), shortfall_.to_close(), building);
    if (deadline) *deadline -= (Clock::now() - start) / 2;
    return model;
  }

  void solve_program() {
    const Formulation model = formulate();
    options_.cutoff = budget_;
    options_.first_solution = budget_.has_value();
    options_.branch_first = model.switches();
    if (price_ && options_.method == nfold::Method::automatic) {
      options_.start = model.encode(shortfall_.kinds().to_selection(plan_));
    }
    if (options_.on_progress) {
      // The solver starts out knowing less than is known here.
      options_.on_progress = [this, tell = options_.on_progress](const nfold::Progress& progress) {
        tell({progress.value ? progress.value : price_,
              std::max(bound_, progress.bound.value_or(0))});
      };
      options_.on_progress({});
    }
    const nfold::Result result = nfold::solve(model.program(), options_);
    stopped_ = result.stopped;
    statistics_ = result.statistics;
    if (result.best) offer(model.decode(*result.best));
    if (result.status == nfold::Status::infeasible) bound_ = kUnaffordable;
    // Under a cutoff the solver's bound speaks only of the plans within the budget.
    if (result.bound) bound_ = std::max(bound_, std::min(*result.bound, ceiling()));
    if (price_ && bound_ > *price_) throw std::logic_error("a plan beats the proved bound");
  }

  [[nodiscard]] std::int64_t ceiling() const { return budget_ ? *budget_ + 1 : kUnaffordable; }

  const Election& election_;
  std::optional<std::int64_t> budget_;
  Shortfall& shortfall_;
  nfold::Options options_;
  std::int64_t bound_;
  Plan plan_;
  std::optional<std::int64_t> price_;
  std::optional<nfold::Limit> stopped_;
  std::optional<nfold::Statistics> statistics_;
};

}  // namespace

Answer find_answer(const Election& election, const Question& question, nfold::Options options,
                   const std::function<void()>& on_search) {
  const auto start = Clock::now();
  const std::vector<Tally> tallies = count_votes(election, question);
  Shortfall shortfall(election, question, tallies);
  Answer answer;
  for (const Tally& tally : tallies) answer.issues.push_back({.before = tally, .after = tally});
  for (const Gap& gap : shortfall.gaps()) {
    answer.issues[gap.goal].least_price =
        gap.least_price == kUnaffordable ? std::nullopt : std::optional(gap.least_price);
  }
  keep_time_for_answer(Clock::now() - start, options.limits);
  if (on_search) on_search();
  Search search(election, question, shortfall, std::move(options));
  search.run();
  std::move(search).conclude(answer);
  if (answer.value) recount(election, question, answer);
  return answer;
}

}  // namespace nfold::lobbying
