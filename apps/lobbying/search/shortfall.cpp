#include "lobbying/search/shortfall.hpp"

#include <algorithm>
#include <numeric>

#include "base/core/limit_check.hpp"

namespace nfold::lobbying {
namespace {

// One vote and one unit of price each: take the no voters first, since they may count twice.
std::int64_t least_voters(const Gap& gap, const Tally& bribable, const Rule& rule) {
  const std::int64_t gain = rule.kind == Rule::Kind::simple ? 2 : 1;
  const std::int64_t opponents = std::min(bribable.no, divide_up(gap.votes, gain));
  const std::int64_t abstainers = std::max<std::int64_t>(0, gap.votes - gain * opponents);
  return abstainers <= bribable.abstain ? opponents + abstainers : kUnaffordable;
}

void price_by_head(std::span<Gap> gaps, const ElectionData& election, const Question& question,
                   std::span<const Tally> tallies, const Limits& limits) {
  Plan unbribable;
  for (const std::size_t row : question.unbribable)
    unbribable.push_back({row, election.counts[row]});
  const std::vector<Tally> fixed = count_votes(election, question, unbribable, limits);
  for (Gap& gap : gaps) {
    const Tally bribable{.no = tallies[gap.goal].no - fixed[gap.goal].no,
                         .abstain = tallies[gap.goal].abstain - fixed[gap.goal].abstain};
    gap.least_price = least_voters(gap, bribable, question.rule);
  }
}

// A kind of voter, on the issues where it closes `gain`.
struct Offer {
  std::size_t kind = 0;
  std::int64_t gain = 0;
  std::int64_t price = 0;
};

std::vector<Offer> offers_by_value(const Kinds& kinds, base::LimitCheck& check) {
  std::vector<Offer> offers;
  offers.reserve(kinds.size() * kinds.layers());
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    for (std::size_t times = 1; times <= kinds.layers(); ++times) {
      offers.push_back(
          {kind, kinds[kind].weight * static_cast<std::int64_t>(times), kinds[kind].price});
    }
  }
  std::sort(offers.begin(), offers.end(), [&](const Offer& left, const Offer& right) {
    check.pass();
    return static_cast<__int128>(left.price) * right.gain <
           static_cast<__int128>(right.price) * left.gain;
  });
  return offers;
}

// Dantzig's bound for the knapsack: no plan beats buying the cheapest votes first, the last voter
// in part.
std::int64_t knapsack_bound(const Gap& gap, const Kinds& kinds, std::span<const Offer> offers) {
  std::int64_t lacking = gap.votes;
  std::int64_t price = 0;
  for (const Offer& offer : offers) {
    if (kinds.gain(offer.kind, gap.issue) != offer.gain) continue;
    const std::int64_t count = kinds[offer.kind].count;
    if (count * offer.gain >= lacking) {
      const __int128 part = static_cast<__int128>(lacking) * offer.price;
      return price + static_cast<std::int64_t>((part + offer.gain - 1) / offer.gain);
    }
    lacking -= count * offer.gain;
    price += count * offer.price;
  }
  return kUnaffordable;
}

// The goals that do not pass, unless enough others do.
std::vector<Gap> find_gaps(const Question& question, std::span<const Tally> tallies,
                           std::size_t wins) {
  std::vector<Gap> gaps;
  for (std::size_t goal = 0; goal < tallies.size(); ++goal) {
    const Tally& tally = tallies[goal];
    const bool simple = question.rule.kind == Rule::Kind::simple;
    const std::int64_t votes = (simple ? tally.no + 1 : tally.needed(question.rule)) - tally.yes;
    if (votes > 0) gaps.push_back({goal, question.goals[goal].issue, votes});
  }
  if (tallies.size() - gaps.size() >= wins) gaps.clear();
  return gaps;
}

void price_by_knapsack(std::span<Gap> gaps, const Kinds& kinds, const Limits& limits) {
  base::LimitCheck check(limits);
  const std::vector<Offer> offers = offers_by_value(kinds, check);
  std::int64_t step = 0;  // Every plan's price is a multiple of it.
  for (const Offer& offer : offers) step = std::gcd(step, offer.price);
  for (Gap& gap : gaps) {
    check.pass(offers.size());
    gap.least_price = knapsack_bound(gap, kinds, offers);
    if (step > 1 && gap.least_price != kUnaffordable) {
      gap.least_price = divide_up(gap.least_price, step) * step;
    }
  }
}

}  // namespace

Shortfall::Shortfall(const ElectionData& election, const Question& question,
                     std::span<const Tally> tallies, std::size_t wins, const Limits& limits)
    : election_(election),
      question_(question),
      gaps_(find_gaps(question, tallies, wins)),
      to_close_(gaps_.empty() ? 0 : wins - (tallies.size() - gaps_.size())),
      kinds_(std::make_shared<Kinds>(election, question, gaps_, limits)) {
  if (election.weights.given() || election.prices.given()) {
    price_by_knapsack(gaps_, *kinds_, limits);
  } else {
    price_by_head(gaps_, election, question, tallies, limits);
  }
  std::stable_sort(gaps_.begin(), gaps_.end(), [](const Gap& left, const Gap& right) {
    return left.least_price < right.least_price;
  });
}

Shortfall Shortfall::lowered(std::size_t wins) const {
  Shortfall lower = *this;
  lower.to_close_ -= std::min(wins, to_close_);
  return lower;
}

Shortfall Shortfall::affordable(std::int64_t price, const Limits& limits) const {
  Shortfall kept = *this;
  std::vector<Gap>& gaps = kept.gaps_;
  while (gaps.size() > to_close_ && gaps.back().least_price > price) gaps.pop_back();
  if (gaps.size() < gaps_.size()) {
    kept.kinds_ = std::make_shared<Kinds>(election_, question_, gaps, limits);
  }
  return kept;
}

}  // namespace nfold::lobbying
