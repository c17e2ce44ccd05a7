#include "lobbying/search/shortfall.hpp"

#include <algorithm>
#include <numeric>

namespace nfold::lobbying {
namespace {

// One vote and one unit of price each: take the no voters first, since they may count twice.
std::int64_t least_voters(const Gap& gap, const Tally& tally, const Rule& rule) {
  if (tally.eligible() == 0) return kUnaffordable;
  if (rule.kind != Rule::Kind::simple) return gap.votes;
  const std::int64_t opponents = std::min(tally.no, divide_up(gap.votes, 2));
  return opponents + std::max<std::int64_t>(0, gap.votes - 2 * opponents);
}

// A kind of voter, on the issues where it closes `gain`.
struct Offer {
  std::size_t kind = 0;
  std::int64_t gain = 0;
  std::int64_t price = 0;
};

std::vector<Offer> offers_by_value(const Kinds& kinds) {
  std::vector<Offer> offers;
  offers.reserve(kinds.size() * kinds.layers());
  for (std::size_t kind = 0; kind < kinds.size(); ++kind) {
    for (std::size_t times = 1; times <= kinds.layers(); ++times) {
      offers.push_back(
          {kind, kinds[kind].weight * static_cast<std::int64_t>(times), kinds[kind].price});
    }
  }
  std::sort(offers.begin(), offers.end(), [](const Offer& left, const Offer& right) {
    return static_cast<__int128>(left.price) * right.gain <
           static_cast<__int128>(right.price) * left.gain;
  });
  return offers;
}

// The fractional knapsack: no plan beats buying the cheapest votes first, the last voter in part.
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
std::vector<Gap> find_gaps(const Question& question, std::span<const Tally> tallies) {
  std::vector<Gap> gaps;
  for (std::size_t goal = 0; goal < tallies.size(); ++goal) {
    const Tally& tally = tallies[goal];
    const bool simple = question.rule.kind == Rule::Kind::simple;
    const std::int64_t votes = (simple ? tally.no + 1 : tally.needed(question.rule)) - tally.yes;
    if (votes > 0) gaps.push_back({goal, question.goals[goal].issue, votes});
  }
  if (tallies.size() - gaps.size() >= question.to_win) gaps.clear();
  return gaps;
}

void price_gaps(std::span<Gap> gaps, const Election& election, const Question& question,
                std::span<const Tally> tallies, const Kinds& kinds) {
  if (!election.weights.given() && !election.prices.given()) {
    for (Gap& gap : gaps) gap.least_price = least_voters(gap, tallies[gap.goal], question.rule);
    return;
  }
  const std::vector<Offer> offers = offers_by_value(kinds);
  std::int64_t step = 0;  // Every plan's price is a multiple of it.
  for (const Offer& offer : offers) step = std::gcd(step, offer.price);
  for (Gap& gap : gaps) {
    gap.least_price = knapsack_bound(gap, kinds, offers);
    if (step > 1 && gap.least_price != kUnaffordable) {
      gap.least_price = divide_up(gap.least_price, step) * step;
    }
  }
}

}  // namespace

Shortfall::Shortfall(const Election& election, const Question& question,
                     std::span<const Tally> tallies)
    : election_(election),
      question_(question),
      gaps_(find_gaps(question, tallies)),
      to_close_(gaps_.empty() ? 0 : question.to_win - (tallies.size() - gaps_.size())),
      kinds_(election, question, gaps_) {
  price_gaps(gaps_, election, question, tallies, kinds_);
  std::stable_sort(gaps_.begin(), gaps_.end(), [](const Gap& left, const Gap& right) {
    return left.least_price < right.least_price;
  });
}

void Shortfall::keep_affordable(std::int64_t price) {
  const std::size_t before = gaps_.size();
  while (gaps_.size() > to_close_ && gaps_.back().least_price > price) gaps_.pop_back();
  if (gaps_.size() < before) kinds_ = Kinds(election_, question_, gaps_);
}

}  // namespace nfold::lobbying
