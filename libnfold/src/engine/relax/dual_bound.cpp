#include "engine/relax/dual_bound.hpp"

namespace nfold::engine {
namespace {

// Leaves room below 2^127 for the few sums of this size that a bound adds up.
constexpr int kSafeBits = 123;

// The range's values whose distance from the preferred end costs at most the allowance.
Range affordable(Range range, Wide price, Wide allowance) {
  const Wide step = magnitude(price);
  if (step * range.width() <= allowance) return range;
  const Int steps = step > allowance ? 0 : static_cast<Int>(allowance / step);
  return price > 0 ? Range{range.low, range.low + steps} : Range{range.high - steps, range.high};
}

}  // namespace

void DualBound::evaluate(const Domain& domain, std::span<const double> multipliers, Costs costs) {
  const Model& model = domain.model();
  // With the cost's reach in it, the shifted costs stay within kSafeBits too.
  double size = 1 + static_cast<double>(model.cost_reach);
  for (const int k : indices(size_of(multipliers))) {
    size += std::abs(multipliers[k]) * (1 + static_cast<double>(model.reach[k].width()));
  }
  shift_ = std::isfinite(size) ? std::max(kSafeBits - 5 - std::ilogb(size), 0) : 0;
  const double one = std::ldexp(1.0, shift_);
  multipliers_.assign(model.rows.size(), 0);
  for (const int k : indices(size_of(multipliers))) {
    multipliers_[k] = to_integer(multipliers[k] * one);
  }
  cost_weight_ = costs == Costs::counted ? Wide{1} << shift_ : 0;
  add_up(domain);
}

void DualBound::refine(const Domain& domain, std::span<const double> correction) {
  for (const int k : indices(size_of(correction))) multipliers_[k] += to_integer(correction[k]);
  add_up(domain);
}

bool DualBound::is_safe(const Model& model) const {
  Wide total = 0;
  for (const int k : indices(model.row_count())) {
    const Wide size = magnitude(multipliers_[k]);
    const Int width = model.reach[k].width();
    if (bit_length(size) + bit_length(width) > kSafeBits) return false;
    total += size * width;
    if (bit_length(total) > kSafeBits) return false;
  }
  return true;
}

Wide DualBound::reduced_cost(const Model& model, int j) const {
  Wide reduced = cost_weight_ * model.costs[j];
  for (const Entry& entry : model.column(j)) reduced -= multipliers_[entry.row] * entry.value;
  return reduced;
}

void DualBound::add_up(const Domain& domain) {
  const Model& model = domain.model();
  if (!is_safe(model)) std::ranges::fill(multipliers_, 0);
  prices_.resize(model.costs.size());
  work_ = 200 + 20 * model.row_count() + model.column_count();
  bound_ = cost_weight_ * domain.decided_cost();
  for (const int k : indices(model.row_count())) {
    const Int end = multipliers_[k] > 0 ? domain.row(k).low : domain.row(k).high;
    bound_ += multipliers_[k] * (end - domain.decided_sums()[k]);
  }
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) > 0) fill_block(domain, block);
  }
}

// Gives the spare picks to the cheapest columns, and prices all against the last that gets any.
void DualBound::fill_block(const Domain& domain, int block) {
  const Model& model = domain.model();
  order_.clear();
  int last = -1;
  for (const int j : model.columns(block)) {
    if (!domain.is_free(j)) continue;
    prices_[j] = reduced_cost(model, j);
    if (last < 0 || prices_[j] < prices_[last]) last = j;
    order_.push_back(j);
    work_ += 10 + 3 * size_of(model.column(j)) / 2;
  }
  Int spare = domain.spare(block);
  if (domain.column(last).width() < spare) {
    std::ranges::sort(order_, {}, [&](int j) { return prices_[j]; });
    for (const int j : order_) {
      last = j;
      if (domain.column(j).width() >= spare) break;
      bound_ += prices_[j] * domain.column(j).width();
      spare -= domain.column(j).width();
    }
  }
  const Wide marginal = prices_[last];
  bound_ += marginal * spare;
  for (const int j : order_) prices_[j] -= marginal;
}

Int DualBound::least_cost(const Model& model, Wide extra) const {
  const Wide rounded_up = -(-(bound_ + extra) >> shift_);
  return static_cast<Int>(std::clamp<Wide>(rounded_up, 0, Wide{model.cost_reach} + 1));
}

int DualBound::fix(Domain& domain, Wide allowance) const {
  const Model& model = domain.model();
  int narrowed = 0;
  for (const int block : indices(model.block_count())) {
    if (domain.spare(block) == 0) continue;
    const int before = narrowed;
    for (const int j : model.columns(block)) {
      if (!domain.is_free(j)) continue;
      const Range range = affordable(domain.column(j), prices_[j], allowance);
      if (range == domain.column(j)) continue;
      domain.narrow(j, range);
      ++narrowed;
    }
    if (narrowed > before) domain.settle(block);
  }
  for (const int k : indices(model.row_count())) {
    domain.restrict_row(k, affordable(domain.row(k), multipliers_[k], allowance));
  }
  return narrowed;
}

}  // namespace nfold::engine
