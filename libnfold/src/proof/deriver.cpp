#include "proof/deriver.hpp"

namespace nfold::proof {

// The price of the column that takes the last pick of the cheapest filling. Every cheaper column is
// then full, and so has a high end.
Wide Deriver::marginal_price(const Node& node, const Core::Block& block) {
  Int spare = block.count;
  order_.clear();
  for (const int j : block.columns) {
    spare -= node.columns[j].low.value;
    if (!node.columns[j].is_fixed()) order_.push_back(j);
  }
  if (order_.empty()) return 0;
  const auto price_of = [&](int j) { return prices_[j]; };
  const int cheapest = std::ranges::min(order_, {}, price_of);
  if (!node.columns[cheapest].high.is_known) return prices_[cheapest];
  std::ranges::sort(order_, {}, price_of);
  for (const int j : order_) {
    const auto& [low, high] = node.columns[j];
    if (!high.is_known || high.value - low.value >= spare) return prices_[j];
    spare -= high.value - low.value;
  }
  return prices_[order_.back()];
}

Wide Deriver::evaluate(const Node& node, const Multipliers& multipliers, const Form& form,
                       Int weight) {
  const Core& core = *node.core;
  prices_.assign(core.column_count(), 0);
  for (const auto& [j, value] : form) prices_[j] = Wide{weight} * value;
  Wide bound = 0;
  for (const int k : indices(size_of(multipliers))) {
    const Int multiplier = multipliers[k];
    if (multiplier == 0) continue;
    bound = plus(bound, Wide{multiplier} * node.rows[k].toward(multiplier).value);
    for (const auto& [j, value] : core.rows[k]) {
      prices_[j] = minus(prices_[j], Wide{multiplier} * value);
    }
  }
  block_prices_.clear();
  for (const Core::Block& block : core.blocks) {
    const Wide marginal = marginal_price(node, block);
    block_prices_.push_back(marginal);
    bound = plus(bound, times(marginal, block.count));
    for (const int j : block.columns) {
      prices_[j] = minus(prices_[j], marginal);
      bound = plus(bound, times(prices_[j], node.columns[j].toward(prices_[j]).value));
    }
  }
  return bound;
}

// Spells out the last evaluation, and uses up its prices.
std::span<const Multiple> Deriver::multiples(const Node& node, const Multipliers& multipliers) {
  multiples_.clear();
  const auto use = [&](const Ends& ends, Wide weight) {
    if (weight != 0)
      multiples_.push_back({ends.toward(weight).fact, times(weight, weight > 0 ? 1 : -1)});
  };
  for (const int k : indices(size_of(multipliers))) use(node.rows[k], multipliers[k]);
  // Enough of a fixing turns the price of each of its columns to the end that has a fact.
  for (const auto& fixing : node.fixings) {
    Wide weight = 0;
    for (const auto& [j, sign] : fixing->form) weight = std::max(weight, times(prices_[j], sign));
    if (weight == 0) continue;
    multiples_.push_back({fixing->fact, weight});
    for (const auto& [j, sign] : fixing->form) prices_[j] = minus(prices_[j], weight * sign);
  }
  for (const int b : indices(size_of(node.core->blocks))) {
    const Core::Block& block = node.core->blocks[b];
    // With its slack, a block's count is an identity.
    if (!block.has_slack && block_prices_[b] != 0) {
      multiples_.push_back({{block.constraint}, block_prices_[b]});
    }
    for (const int j : block.columns) use(node.columns[j], prices_[j]);
  }
  return multiples_;
}

End Deriver::derive(const Node& node, const Multipliers& multipliers, const Form& form,
                    Int weight) {
  const int sign = weight > 0 ? 1 : -1;
  const Wide bound = evaluate(node, multipliers, form, weight);
  const Wide side = ceil_div<Wide>(bound, magnitude(weight));
  if (!fits_int(times(side, sign))) throw Overflow();
  // Two steps in integers are checked much faster than one in fractions.
  Fact fact = steps_.add_up(multiples(node, multipliers), *node.core, form, weight, bound);
  if (weight != sign) fact = steps_.round(fact, magnitude(weight), *node.core, form, sign, side);
  return {true, static_cast<Int>(side * sign), fact};
}

std::optional<Fact> Deriver::refute(const Node& node, const Multipliers& multipliers) {
  if (evaluate(node, multipliers) <= 0) return std::nullopt;
  return steps_.contradict(multiples(node, multipliers));
}

std::optional<Fact> Deriver::refute_crossed_ends(const Node& node) {
  for (const auto& [low, high] : node.rows) {
    if (low.is_known && high.is_known && low.value > high.value) {
      return steps_.contradict({{{low.fact, 1}, {high.fact, 1}}});
    }
  }
  return std::nullopt;
}

std::optional<Fact> Deriver::refute_by_one_row(const Node& node) {
  Multipliers unit(node.rows.size());
  for (const int k : indices(size_of(unit))) {
    for (const int sign : {1, -1}) {
      unit[k] = sign;
      if (!node.rows[k].toward(sign).is_known) continue;
      if (const std::optional<Fact> contradiction = refute(node, unit)) return contradiction;
    }
    unit[k] = 0;
  }
  return std::nullopt;
}

}  // namespace nfold::proof
