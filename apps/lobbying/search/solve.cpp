// The public `solve` and `verify`: the steps of an answer, in order.

#include <chrono>
#include <new>
#include <tuple>
#include <utility>

#include "base/core/limit_check.hpp"
#include "lobbying/search/curve.hpp"
#include "lobbying/search/essential.hpp"
#include "lobbying/search/recount.hpp"

namespace nfold::lobbying {
namespace {

using Clock = std::chrono::steady_clock;

// Finishing a plan, recounting it and printing it take about two passes over the voters. Throws
// Stopped if that would overrun the deadline by more than a user would notice.
Limits keeping_time_for_answer(const Limits& limits, Clock::duration one_pass) {
  constexpr std::chrono::milliseconds kTolerance{150};
  const Clock::duration needed = 2 * one_pass;
  if (needed > kTolerance) {
    base::heed(base::keeping_back({.deadline = limits.deadline}, needed - kTolerance));
  }
  return base::keeping_back(limits, needed);
}

std::vector<IssueOutcome> outcomes_before(std::span<const Tally> tallies,
                                          std::span<const Gap> gaps) {
  std::vector<IssueOutcome> issues;
  issues.reserve(tallies.size());
  for (const Tally& tally : tallies) issues.push_back({.before = tally, .after = tally});
  for (const Gap& gap : gaps) {
    issues[gap.goal].least_price =
        gap.least_price == kUnaffordable ? std::nullopt : std::optional(gap.least_price);
  }
  return issues;
}

// An optional part of the answer: a limit leaves it open, and the rest stands.
template <class Part>
void attempt(Answer& answer, Part part) {
  try {
    part();
  } catch (const Stopped& stop) {
    answer.stopped = stop.limit();
  } catch (const std::bad_alloc&) {
    answer.stopped = Limit::memory;
  }
}

class Campaign {
 public:
  // The first passes over the voters. Throws Stopped at a limit.
  Campaign(const ElectionData& election, const Question& question, Options options)
      : election_(election),
        question_(question),
        options_(std::move(options)),
        tallies_(count_votes(election, question, options_.limits)),
        shortfall_(election, question, tallies_, wins_needed(question), options_.limits) {
    options_.limits = keeping_time_for_answer(options_.limits, Clock::now() - start_);
  }

  Answer answer() && {
    answer_.issues = outcomes_before(tallies_, shortfall_.gaps());
    best_ = first_bracket(shortfall_, question_.budget, options_.limits);
    if (question_.curve) {
      attempt(answer_, [&] { search_with_curve(); });
    } else {
      search();
    }
    answer_.status = best_.status();
    answer_.statistics = best_.statistics;
    answer_.value = best_.price;
    if (!best_.is_refuted()) answer_.bound = best_.bound;
    answer_.plan = std::move(best_.plan);
    if (question_.essential && answer_.status == Status::optimal) {
      attempt(answer_, [&] { list_essential(); });
    }
    recount(election_, question_, answer_.plan, answer_.issues);
    check_answer(election_, question_, tallies_, answer_);
    return std::move(answer_);
  }

 private:
  void search() {
    const std::optional<Limit> stopped = narrow(best_, shortfall_, options_);
    if (!best_.is_settled()) answer_.stopped = stopped;
  }

  // Without a budget the question is one of the curve's points. A budget is easier, and goes first.
  void search_with_curve() {
    const std::size_t wins = wins_needed(question_);
    Curve curve(election_, question_, tallies_, options_.limits);
    if (question_.budget) search();
    curve.learn(wins, best_);
    const std::optional<Limit> stopped = curve.prove(options_);
    if (!best_.is_settled()) {
      const Bracket& point = curve.at(wins);
      best_.bound = point.bound;
      best_.statistics = point.statistics;
      if (point.price) best_.offer(point.plan, *point.price);
    }
    answer_.stopped = stopped;
    answer_.curve = std::move(curve).points();
  }

  void list_essential() {
    answer_.essential = find_essential(shortfall_, answer_.plan, options_, [&](const Plan& other) {
      require(count_wins(election_, question_, tallies_, other) >= wins_needed(question_) &&
                  price_of(election_, other) == answer_.value,
              "a plan that spares a voter is not a cheapest one");
    });
  }

  Clock::time_point start_ = Clock::now();
  const ElectionData& election_;
  const Question& question_;
  Options options_;
  std::vector<Tally> tallies_;
  Shortfall shortfall_;
  Bracket best_;
  Answer answer_;
};

bool are_equal(const Tally& a, const Tally& b) {
  return std::tie(a.yes, a.no, a.abstain) == std::tie(b.yes, b.no, b.abstain);
}

}  // namespace

Answer solve(const Election& election, const Question& question, const Options& options) {
  const Question whole = completed(election.data(), question);
  Answer answer;
  attempt(answer, [&] { answer = Campaign(election.data(), whole, options).answer(); });
  return answer;
}

void verify(const Election& election, const Question& question, const Answer& answer) {
  if (answer.status == Status::unknown && answer.issues.empty() && !answer.value) return;
  const Question whole = completed(election.data(), question);
  const std::vector<Tally> tallies = count_votes(election.data(), whole, Limits{});
  require(answer.issues.size() == tallies.size(), "the answer lacks a tally for each goal");
  std::vector<IssueOutcome> issues = outcomes_before(tallies, {});
  recount(election.data(), whole, answer.plan, issues);
  for (std::size_t goal = 0; goal < issues.size(); ++goal) {
    const IssueOutcome& claimed = answer.issues[goal];
    require(are_equal(claimed.before, issues[goal].before) &&
                are_equal(claimed.after, issues[goal].after) && claimed.tight == issues[goal].tight,
            "a tally is not that of the ballots");
  }
  check_answer(election.data(), whole, tallies, answer);
}

}  // namespace nfold::lobbying
